import type { Point } from '@playleaf/core/grid';
import type { GuardType, Loot } from '../generate/level.ts';
import type { World } from './world.ts';

/** An attack that has been signalled. It lands on `tiles` when `beats` have passed. */
export type Attack = { tiles: Point[]; beats: number };

/** A guard that has noticed the hero. The rest stand at their posts and cost nothing. */
export type Robot = Point & {
  id: number;
  type: GuardType;
  /** How many more pulses switch it off. */
  charge: number;
  /** Beats until it can signal again. */
  rest: number;
  attack?: Attack;
};

export type State = {
  /** Counts the maps of this attempt from 0. */
  round: number;
  hero: Point;
  /** Where the hero comes back with no hearts: the start, or the last disk. */
  checkpoint: Point;
  hearts: number;
  /** Buys further tries at a question. */
  energy: number;
  score: number;
  /** The ids of the disks found, the chests opened and the guards switched off on this map. */
  done: number[];
  /** The ids of the guards whose attack has been dodged. */
  dodged: number[];
  robots: Robot[];
};

export type Action =
  /** One tile, with `x` and `y` each -1, 0 or 1. */
  | { type: 'step'; x: number; y: number }
  | { type: 'fire' }
  /** The guards' turn. A clock sends it in live play, and each move in turns. */
  | { type: 'beat' };

/** What an action brought about, for the picture, the narration and the sound. */
export type Occurrence =
  | { type: 'stepped' | 'bumped' | 'no-target' | 'rescued' | 'finished' }
  | { type: 'exit-shut'; missing: number }
  | { type: 'disk'; id: number; found: number; energy: number }
  | { type: 'chest'; id: number; loot: Loot; energy: number; healed: boolean }
  | { type: 'noticed' | 'signalled' | 'pulsed'; robot: Robot }
  | { type: 'switched-off'; robot: Robot; energy: number }
  | { type: 'struck'; robot: Robot; tiles: Point[]; hit: boolean; energy: number };

/** A state that an action is changing, and what has occurred so far. */
export type Turn = { world: World; state: State; occurred: Occurrence[] };

/** Energy and score carry over from the map before. */
export function startState(world: World, before?: State): State {
  const { start } = world.level;
  return {
    round: before ? before.round + 1 : 0,
    hero: start,
    checkpoint: start,
    hearts: world.hearts,
    energy: before?.energy ?? 0,
    score: before?.score ?? 0,
    done: [],
    dodged: [],
    robots: [],
  };
}

export function disksFound(world: World, state: State): number {
  return world.disks.filter(({ id }) => state.done.includes(id)).length;
}
