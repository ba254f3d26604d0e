import { OFFSETS, samePoint, step, type Direction, type Point } from '@playleaf/core/grid';
import { define } from '@playleaf/shell/define';
import { html, LitElement, nothing, svg, type TemplateResult } from 'lit';
import { guard } from 'lit/directives/guard.js';
import { styleMap } from 'lit/directives/style-map.js';
import type { RobotBoard } from '../../generate/robot-board.ts';
import type { Words } from '../../messages/catalogue.ts';
import type { Command } from '../../rules/program.ts';
import { directionOf, obstacleAt } from '../../rules/robot.ts';
import type { LevelHost } from '../mode-view.ts';
import { burst } from './burst.ts';
import { disk, diskPad, robot } from './figures.ts';
import { frameOf, scenery, TILE } from './scenery.ts';
import { sceneStyles } from './scene.styles.ts';

/** How far the robot gets towards the tile that it crashes into. */
const BUMP = 0.22;
const centreOf = ({ x, y }: Point): Point => ({ x: (x + 0.5) * TILE, y: (y + 0.5) * TILE });

/** The picture of a robot board, and the robot's drive across it. */
export class RobotScene extends LitElement {
  static override styles = sceneStyles;

  board!: RobotBoard;
  host!: LevelHost;
  t!: Words;
  summary = '';

  /** The tiles driven to, after the start. */
  #trail: Point[] = [];
  #facing?: Direction;
  #mood: 'idle' | 'driving' | 'crashed' | 'won' | 'puzzled' = 'idle';
  #ms = 0;

  get #at(): Point {
    return this.#trail.at(-1) ?? this.board.start;
  }

  reset(): void {
    this.#trail = [];
    this.#facing = undefined;
    this.#mood = 'idle';
    this.#ms = 0;
    this.requestUpdate();
  }

  async play(command: Command, ms: number): Promise<void> {
    const way = directionOf(command);
    if (!way || this.#mood === 'crashed') return;
    const to = step(this.#at, way);
    const crashes = obstacleAt(this.board, to) !== undefined;
    this.#facing = way;
    this.#mood = crashes ? 'crashed' : 'driving';
    this.#ms = crashes ? ms * BUMP : ms;
    this.requestUpdate();
    if (crashes) {
      this.host.shake();
      this.host.sound.effect('hit');
    } else this.#trail.push(to);
    if (ms === 0) return;
    if (!crashes) {
      this.host.sound.effect('step');
      this.host.narrate(this.t('moved', { way: this.t(way), x: to.x + 1, y: to.y + 1 }));
    }
    await new Promise((resolve) => setTimeout(resolve, ms));
    if (this.#mood !== 'driving' || this.#at !== to) return;
    this.#mood = 'idle';
    this.requestUpdate();
  }

  settle(): void {
    if (this.#mood === 'crashed') return;
    this.#mood = samePoint(this.#at, this.board.exit) ? 'won' : 'puzzled';
    this.#facing = undefined;
    if (this.#mood === 'won') this.host.sound.effect('pickup');
    this.requestUpdate();
  }

  crashInWords(): string[] {
    if (this.#mood !== 'crashed') return [];
    return [
      this.t('crashPlace', { way: this.t(this.#facing!), x: this.#at.x + 1, y: this.#at.y + 1 }),
    ];
  }

  protected override render(): TemplateResult {
    const { board, host } = this;
    const look = this.#facing ? OFFSETS[this.#facing] : { x: 0, y: 0 };
    const reach = this.#mood === 'crashed' ? BUMP : 0;
    const place = centreOf({ x: this.#at.x + look.x * reach, y: this.#at.y + look.y * reach });
    const goal = centreOf(board.exit);
    // The trail ends a tile behind a robot that is still on its way.
    const driven = [board.start, ...this.#trail].slice(
      0,
      this.#mood === 'driving' ? -1 : undefined,
    );
    const points = driven.map(centreOf).map(({ x, y }) => `${x},${y + 8}`);
    const motion = {
      transform: `translate(${place.x}px, ${place.y}px)`,
      '--ms': `${this.#ms}ms`,
      '--dx': look.x,
      '--dy': look.y,
    };
    return html`<svg
      class="${host.theme} ${this.#mood}"
      viewBox=${frameOf(board)}
      role="img"
      aria-label=${this.summary}
    >
      ${guard([board], () => scenery(board, host.theme))}
      <polyline class="trail" points=${points.join(' ')} />
      <g transform="translate(${goal.x} ${goal.y})">
        ${diskPad} ${this.#mood === 'won' ? nothing : disk}
      </g>
      <g class="robot" style=${styleMap(motion)}>
        ${robot}
        ${this.#mood === 'won' ? svg`<g transform="translate(0 -52) scale(.85)">${disk}</g>${burst('confetti', 26)}` : nothing}
        ${this.#mood === 'crashed' ? svg`<g transform="translate(${look.x * 26} ${look.y * 22})">${burst('sparks', 10)}</g>` : nothing}
      </g>
    </svg>`;
  }
}

define('play-code-robot', RobotScene);
