// The layers of each item, as its state calls for. Their classes are animated in scene.styles.ts.
import { isFloor, step } from '@playleaf/core/grid';
import type { Paint } from '@playleaf/shell/art/paint';
import { html, nothing, type TemplateResult } from 'lit';
import type { Expedition } from '../rules/expedition.ts';
import { REACH } from '../rules/ground.ts';
import {
  isActor,
  isEffect,
  isTrigger,
  type Actor,
  type Effect,
  type PuzzleItem,
  type Trigger,
} from '../rules/level.ts';
import { isChasm } from '../rules/purpose.ts';
import * as actors from './art/actors.ts';
import type { Look } from './art/look.ts';
import * as props from './art/props.ts';
import type { Sprites } from './sprites.ts';

export interface Figure {
  expedition: Expedition;
  look: Look;
  tint: string;
  /** The quarter turns clockwise from up, counted on so that a turn takes the short way round. */
  quarters: number;
  layer(name: string, paint: Paint, options?: Layering): TemplateResult;
}

interface Layering {
  /** How it comes and goes, or moves while it stays. */
  motion?: string;
  shown?: boolean;
  tiles?: number;
  style?: string;
}

export function layersFor(sprites: Sprites, owner: string): Figure['layer'] {
  return (name, paint, { motion = '', shown = true, tiles, style = '' } = {}) =>
    html`<div class="layer ${motion} ${shown ? '' : 'gone'}" .style=${style}>
      ${sprites.centred(`${owner} ${name}`, paint, tiles)}
    </div>`;
}

/** Levers whose positions are words for a side lean to that side. */
function leanOf({ positions = [] }: Actor, setting: number): number {
  const position = positions[setting];
  if (position === 'left' || position === 'right') return position === 'left' ? -42 : 42;
  return -42 + (84 * setting) / (positions.length - 1);
}

function actorFigure(actor: Actor, { expedition, look, tint, quarters, layer }: Figure): unknown {
  const { puzzle, world } = expedition;
  const pose = world.poses.get(actor.name)!;
  const floats = isChasm(puzzle, pose);
  const turned = `rotate: ${quarters * 90}deg`;
  switch (actor.kind) {
    case 'block':
    case 'moving-block':
      return [false, true].map((low) =>
        layer(`low ${low}`, (pen) => actors.paintBlock(pen, actor, tint, low), {
          motion: 'late',
          shown: low === floats,
        }),
      );
    case 'l-block':
      return layer('arms', (pen) => actors.paintL(pen, tint, floats), {
        tiles: 3.25,
        style: turned,
      });
    case 'statue': {
      const wall = [1, REACH].find(
        (tiles) => !isFloor(puzzle.rows, step(pose, pose.facing, tiles)),
      );
      const style = `${turned}; scale: 1 ${wall ? (wall - 0.4) / (REACH + 0.2) : 1}`;
      return [
        layer('beam', (pen) => actors.paintBeam(pen, actor, tint), {
          motion: 'beam',
          tiles: 4.5,
          style,
        }),
        layer(pose.facing, (pen) => actors.paintStatue(pen, actor, tint, pose.facing)),
      ];
    }
    case 'door': {
      const leaf: Paint = (pen) =>
        actor.hidden
          ? props.paintSecretWall(pen, look, tint)
          : actors.paintDoorLeaf(pen, look.palette.wood, tint);
      return [
        layer('leaf', leaf, { motion: actor.hidden ? 'sinks' : 'swings', shown: !pose.done }),
        layer('frame', (pen) => actors.paintDoorFrame(pen, tint), {
          shown: !actor.hidden || pose.done,
        }),
      ];
    }
    case 'lever':
      return [
        layer('handle', actors.paintLeverHandle, {
          motion: 'handle',
          style: `rotate: ${leanOf(actor, pose.setting)}deg`,
        }),
        layer('base', (pen) => actors.paintLeverBase(pen, tint)),
      ];
  }
}

function triggerFigure(trigger: Trigger, { expedition, tint, layer }: Figure): unknown {
  const isOn = expedition.active.has(trigger.name);
  if (trigger.kind === 'fire-pit') {
    return [
      layer('pit', (pen) => props.paintFirePit(pen, tint)),
      layer('flame', props.paintFlame, {
        motion: 'late pops flickers',
        shown: trigger.burning !== isOn,
      }),
    ];
  }
  const paint = trigger.kind === 'plate' ? props.paintPlate : props.paintCrystal;
  return [
    layer('off', (pen) => paint(pen, tint, false)),
    layer('on', (pen) => paint(pen, tint, true), { motion: 'late', shown: isOn }),
  ];
}

function effectFigure(effect: Effect, { expedition, look, tint, layer }: Figure): unknown {
  const isOn = expedition.active.has(effect.trigger);
  const barrier = (paint: Paint): TemplateResult =>
    layer('barrier', paint, { motion: 'late sinks', shown: !isOn });
  const ghost = (path: string): TemplateResult =>
    layer('ghost', (pen) => props.paintGhost(pen, tint, path), { motion: 'late', shown: !isOn });
  const slab: Paint = (pen) => props.paintSlab(pen, look, tint);
  switch (effect.kind) {
    case 'gate':
      return [
        barrier((pen) => props.paintGateBars(pen, tint)),
        layer('posts', (pen) => props.paintGatePosts(pen, tint)),
      ];
    case 'hidden-door':
      return barrier((pen) => props.paintSecretWall(pen, look, tint));
    case 'raised-block':
      return [layer('sunk', slab), barrier((pen) => props.paintPillar(pen, tint))];
    case 'hidden-block':
      return [ghost(props.SLAB), layer('risen', slab, { motion: 'late pops', shown: isOn })];
    case 'hidden-key': {
      const shown = isOn && !expedition.collected.has(effect);
      return [
        ghost(props.KEY),
        layer('key', (pen) => props.paintKey(pen, look), { motion: 'pops hovers', shown }),
      ];
    }
  }
}

export function figureOf(item: PuzzleItem, figure: Figure): unknown {
  if (isActor(item)) return actorFigure(item, figure);
  if (isTrigger(item)) return triggerFigure(item, figure);
  if (isEffect(item)) return effectFigure(item, figure);
  const { expedition, look, layer } = figure;
  if (item.kind === 'chasm') return nothing;
  if (item.kind === 'coding-tile') return layer('tile', (pen) => props.paintCodingTile(pen, look));
  const paint: Paint = item.kind === 'gem' ? props.paintGem : (pen) => props.paintKey(pen, look);
  return layer('reward', paint, { motion: 'pops hovers', shown: !expedition.collected.has(item) });
}

/** Whether the avatar would be drawn over it from any side. */
export function isFlat(item: PuzzleItem, { puzzle, world, active }: Expedition): boolean {
  if (isActor(item)) return item.kind === 'l-block' || isChasm(puzzle, world.poses.get(item.name)!);
  if (item.kind === 'raised-block') return active.has(item.trigger);
  return item.kind === 'plate' || item.kind === 'coding-tile' || item.kind === 'hidden-block';
}
