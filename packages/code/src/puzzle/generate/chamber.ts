// Takes one object through the grammar, the undoing and the carving.
import { DIRECTIONS, turn } from '@playleaf/core/grid';
import type { Random } from '@playleaf/core/random';
import type { Command } from '../../rules/program.ts';
import { carveHall } from './carve-hall.ts';
import { carvePath, widenPath } from './carve-maze.ts';
import { addEffect, EFFECTS } from './effects.ts';
import type { Grammar } from './grammar.ts';
import {
  bareSketch,
  mechanismsFor,
  type Brief,
  type Mechanism,
  type Sketch,
} from './mechanisms.ts';
import { keyOf, ORIGIN, type MiniMap } from './mini-map.ts';
import { displacement, MAX_TRACK, netTurns, type Role } from './rehearsal.ts';
import { undoActions } from './undo.ts';
import { widenTrack } from './widen-track.ts';

/** One object's finished mini-map. */
export interface Chamber {
  map: MiniMap;
  /** What its far side holds. Unset, it may be the way to the exit, or else holds a gem. */
  prize?: 'key' | 'nothing';
}

export interface Workshop {
  random: Random;
  grammar: Grammar;
  name: Brief['name'];
}

function finish({ map, actor, trigger, prize }: Sketch): Chamber {
  // The order of a sliding actor's tiles would spell out the solution.
  if (actor.takes === 'move') actor.track!.sort((a, b) => keyOf(a) - keyOf(b));
  map.items.push(actor, ...(trigger ? [trigger] : []));
  return { map, prize };
}

function carve(sketch: Sketch, role: Role, { random, grammar }: Workshop): Chamber | undefined {
  const { map, actor, trigger } = sketch;
  // A position names one tile only on a track with no choice of route.
  const widens = role.takes === 'move' && role.position === undefined && sketch.passage !== 'trail';
  if (!sketch.passage) {
    if (widens) widenTrack(sketch, random);
    carveHall(map, [ORIGIN, actor, ...(trigger ? [trigger] : [])], random);
    if (trigger) grammar.expand(EFFECTS, (rule) => addEffect(map, rule, trigger.name, random));
    return finish(sketch);
  }
  // The avatar would step over a kerb, and so past the obstacle.
  if (sketch.passage === 'trail' && actor.kerbs) return undefined;
  const passage = sketch.passage === 'trail' ? actor.track!.slice(0, -1) : sketch.passage;
  const landings = carvePath(map, passage, random);
  if (!landings) return undefined;
  if (widens) widenTrack(sketch, random);
  widenPath(map, passage, landings, random);
  return finish(sketch);
}

function apply(draw: Mechanism['draw'], role: Role, workshop: Workshop): Chamber | undefined {
  const { random, name } = workshop;
  const facings = role.facing
    ? [turn(role.facing, netTurns(role.commands))]
    : random.shuffle(DIRECTIONS);
  for (const facing of facings) {
    const sketch = draw({ role, facing, name });
    sketch.actor.goal = { ...ORIGIN, ...(sketch.actor.facing ? { facing } : {}) };
    if (undoActions(sketch, role, random.pick(['right', 'right', 'left', 'down', 'up'] as const))) {
      return carve(sketch, role, workshop);
    }
  }
  return undefined;
}

export function buildChamber(role: Role, workshop: Workshop): Chamber | undefined {
  return workshop.grammar.expand(mechanismsFor(role), ({ draw }) => apply(draw, role, workshop));
}

/** The moves up to the first that returns to a tile. */
function untangled(moves: readonly Command[]): Command[] {
  const tiles = [[], ...moves.slice(0, MAX_TRACK).map((_, last) => moves.slice(0, last + 1))].map(
    (some) => keyOf(displacement(some)),
  );
  const back = tiles.findIndex((tile, index) => tiles.indexOf(tile) < index);
  return moves.slice(0, (back < 0 ? tiles.length : back) - 1);
}

/** A room for an object that opens nothing: a door to an empty closet, or a block with space to move. */
export function buildDecoy(decoy: Role, workshop: Workshop): Chamber | undefined {
  const role = {
    ...decoy,
    commands: decoy.takes === 'move' ? untangled(decoy.commands) : decoy.commands,
  };
  const isPlain = role.family !== 'door' && !role.plate;
  const draw = (brief: Brief): Sketch => {
    const { trigger, ...sketch } = isPlain
      ? bareSketch(brief)
      : mechanismsFor(role)[0]!.draw(brief);
    // A plate that is only an item sets nothing off.
    if (trigger) sketch.map.items.push(trigger);
    return sketch;
  };
  const chamber = apply(draw, role, workshop);
  for (const item of chamber?.map.items ?? []) if ('goal' in item) delete item.goal;
  return chamber && { ...chamber, prize: 'nothing' };
}
