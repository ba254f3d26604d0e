// The picture of a puzzle. One tile is 1em, so the font size is the zoom.
import { DIRECTIONS, type Direction, type Point } from '@playleaf/core/grid';
import { HERO_SIZE, paintHero, WALK_FRAMES } from '@playleaf/shell/art/hero';
import { paintCanvas } from '@playleaf/shell/art/paint';
import type { Avatar } from '@playleaf/shell/player';
import { html, nothing, svg, type TemplateResult } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import type { Expedition } from '../rules/expedition.ts';
import { isActor, isTrigger, type Actor, type PuzzleItem } from '../rules/level.ts';
import { railPosition } from '../rules/motion.ts';
import { effectsOf } from '../rules/purpose.ts';
import { paintGround } from './art/ground.ts';
import type { Look } from './art/look.ts';
import { paintExit } from './art/props.ts';
import { figureOf, isFlat, layersFor } from './figures.ts';
import { Sprites } from './sprites.ts';
import { tagSide } from './tag-side.ts';
import { literal } from './survey.ts';

const SPARKS = 12;

/** What the picture shows beyond the rules' own state. */
export interface Moment {
  avatar: Avatar;
  facing: Direction;
  mood: 'still' | 'walking' | 'leaving';
  /** The tick of the run under way. Between runs, moving blocks go at their own pace. */
  tick?: number;
  /** The object whose command failed. */
  jammed?: string;
  sparks?: Point & { colour: string };
}

const placed = ({ x, y }: Point, depth = y + 2): string =>
  `--x: ${x}; --y: ${y}; z-index: ${depth};`;

export class Scene {
  readonly #expedition: Expedition;
  readonly #look: Look;
  readonly #namesPlates: boolean;
  readonly #sprites = new Sprites();
  readonly #quarters = new Map<Actor, number>();

  /** A plate's name is only clutter unless code has a use for its position. */
  constructor(expedition: Expedition, look: Look, namesPlates: boolean) {
    this.#namesPlates = namesPlates;
    this.#expedition = expedition;
    this.#look = look;
  }

  render(moment: Moment): TemplateResult {
    const { puzzle, opening, rewardsLeft } = this.#expedition;
    const exit = layersFor(this.#sprites, 'exit');
    const isOpen = opening !== undefined && rewardsLeft.length === 0;
    return html`
      <div class="ground">
        ${this.#sprites.keep('ground', () => paintGround(puzzle, this.#look))}
      </div>
      ${this.#wires()}
      ${puzzle.items.map((item, index) => (item.kind === 'chasm' ? nothing : this.#item(item, index, moment)))}
      <div class="thing" .style=${placed(puzzle.exit)}>
        ${exit('shut', (pen) => paintExit(pen, this.#look, false))}
        ${exit('open', (pen) => paintExit(pen, this.#look, true), { shown: isOpen })}
      </div>
      ${this.#hero(moment)} ${this.#sparks(moment)}
    `;
  }

  #item(item: PuzzleItem, index: number, { tick, jammed }: Moment): TemplateResult {
    const expedition = this.#expedition;
    const tint = this.#look.tintOf(item);
    const pose = isActor(item) ? expedition.world.poses.get(item.name)! : undefined;
    const rail = item.kind === 'moving-block' ? item.track! : [];
    const isMoving = rail.length > 0 && !pose!.done;
    const at = isMoving ? rail[railPosition(rail.length, tick ?? 0)]! : (pose ?? item);
    const end = rail.at(-1) ?? at;
    const shuttle = `--end-x: ${end.x}; --end-y: ${end.y}; --tiles-long: ${rail.length - 1}; --tint: ${tint};`;
    const motion =
      isMoving && tick === undefined
        ? 'shuttles'
        : 'name' in item && item.name === jammed
          ? 'jammed'
          : '';
    const layer = layersFor(this.#sprites, String(index));
    const quarters = isActor(item) ? this.#quartersOf(item) : 0;
    const setting =
      item.kind === 'lever' ? html`<b>${literal(item.positions![pose!.setting]!)}</b>` : nothing;
    const isNamed = isActor(item) || (item.kind === 'plate' && this.#namesPlates);
    const depth = isFlat(item, expedition) ? 1 : at.y + 2;
    return html`
      ${rail.map((tile, position) => html`<div class="thing" .style=${placed(tile, 0)}><i class="number">${position}</i></div>`)}
      <div class="thing ${motion}" .style=${placed(at, depth) + shuttle}>
        ${figureOf(item, { expedition, look: this.#look, tint, quarters, layer })}
      </div>
      ${
        isNamed
          ? html`<div
              class="thing ${motion}"
              .style=${placed(at, isActor(item) ? 901 : 900) + shuttle}
            >
              <span
                class="tag ${item.kind} ${tagSide(expedition.puzzle, item, isMoving ? item : at)}"
                >${item.name}${setting}</span
              >
            </div>`
          : nothing
      }
    `;
  }

  #quartersOf(actor: Actor): number {
    const now = DIRECTIONS.indexOf(this.#expedition.world.poses.get(actor.name)!.facing);
    const before = this.#quarters.get(actor) ?? now;
    const quarters = before + ((now - before + 1) & 3) - 1;
    this.#quarters.set(actor, quarters);
    return quarters;
  }

  #wires(): TemplateResult {
    const { puzzle, active } = this.#expedition;
    const wires = puzzle.items.filter(isTrigger).flatMap((trigger) => {
      const [effect] = effectsOf(puzzle, trigger);
      if (!effect) return [];
      // A slack cable, so that nobody takes it for a route along the tiles.
      const [across, down] = [effect.x - trigger.x, effect.y - trigger.y];
      const path = `M${trigger.x} ${trigger.y}q${across / 2 + down / 4} ${down / 2 + Math.abs(across) / 4} ${across} ${down}`;
      const state = active.has(trigger.name) ? 'live' : 'idle';
      return svg`<path class="casing" d=${path} /><path class=${state} d=${path} stroke=${this.#look.tintOf(trigger)} />`;
    });
    return html`<svg
      class="wires"
      viewBox="-0.5 -0.5 ${puzzle.rows[0]!.length} ${puzzle.rows.length}"
    >
      ${wires}
    </svg>`;
  }

  #hero({ avatar, facing, mood }: Moment): TemplateResult {
    const { width, height } = HERO_SIZE;
    const strip = this.#sprites.keep(`hero ${facing} ${JSON.stringify(avatar)}`, () =>
      paintCanvas(
        width * WALK_FRAMES,
        height,
        (pen) => {
          for (let frame = 0; frame < WALK_FRAMES; frame++) {
            paintHero(pen, { avatar, theme: this.#look.theme, facing, frame });
            pen.translate(width, 0);
          }
        },
        2,
      ),
    );
    const { at } = this.#expedition;
    return html`<div class="thing hero ${mood}" .style=${placed(at)}>
      <div class="frames">${strip}</div>
    </div>`;
  }

  #sparks({ sparks }: Moment): unknown {
    if (!sparks) return nothing;
    const pieces = Array.from(
      { length: SPARKS },
      (_, index) =>
        html`<i
          .style=${`--turn: ${index / SPARKS}turn; --reach: ${0.7 + (index % 3) * 0.3}em`}
        ></i>`,
    );
    return keyed(
      sparks,
      html`<div class="thing sparks" .style=${`${placed(sparks, 800)} color: ${sparks.colour}`}>
        ${pieces}
      </div>`,
    );
  }
}
