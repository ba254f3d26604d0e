import { samePoint, step, type Point } from '@playleaf/core/grid';
import { UNREACHED, walkingDistances } from '@playleaf/core/paths';
import {
  isActor,
  isReward,
  isTrigger,
  type Puzzle,
  type PuzzleItem,
  type Trigger,
} from './level.ts';
import { footprint } from './motion.ts';
import type { World } from './world.ts';

/** How many tiles ahead of a statue its gaze or its breath lands. */
export const REACH = 2;

function isSetOff(puzzle: Puzzle, world: World, trigger: Trigger): boolean {
  return puzzle.items.some((actor) => {
    if (!isActor(actor)) return false;
    const pose = world.poses.get(actor.name)!;
    if (trigger.kind === 'plate') {
      return samePoint(pose, trigger) && (actor.takes !== 'stop' || pose.done);
    }
    const needed = trigger.kind === 'crystal' ? undefined : trigger.burning ? 'wind' : 'fire';
    const aims = actor.kind === 'statue' && samePoint(step(pose, pose.facing, REACH), trigger);
    return aims && actor.breath === needed;
  });
}

/** The names of the plates that are pressed, the crystals that shine and the fire pits that have changed. */
export function activeTriggers(puzzle: Puzzle, world: World): Set<string> {
  const triggers = puzzle.items.filter(isTrigger);
  return new Set(triggers.filter((one) => isSetOff(puzzle, world, one)).map(({ name }) => name));
}

/** The puzzle's rows, with `#` wherever the avatar cannot stand now. */
export function walkableRows(puzzle: Puzzle, world: World): string[] {
  const tiles = puzzle.rows.map((row) => row.split(''));
  const active = activeTriggers(puzzle, world);
  const set = ({ x, y }: Point, open: boolean): void => {
    tiles[y]![x] = open ? '.' : '#';
  };
  for (const item of puzzle.items) if (item.kind === 'chasm') set(item, false);
  for (const item of puzzle.items) {
    if (item.kind === 'crystal') set(item, false);
    else if (item.kind === 'fire-pit') set(item, item.burning === active.has(item.name));
    else if ('trigger' in item && item.kind !== 'hidden-key') set(item, active.has(item.trigger));
    else if (isActor(item)) {
      const pose = world.poses.get(item.name)!;
      if (item.kind === 'door') set(item, pose.done);
      // A block floats level with the floor over a chasm, and is in the way anywhere else.
      else if (item.takes !== 'stop' || pose.done) {
        for (const tile of footprint(item, pose)) set(tile, tiles[tile.y]![tile.x] === '#');
      }
    }
  }
  return tiles.map((row) => row.join(''));
}

export function isHidden(item: PuzzleItem, active: ReadonlySet<string>): boolean {
  return item.kind === 'hidden-key' && !active.has(item.trigger);
}

/** What the avatar can walk to from the entry. */
export type Reach = { exit: boolean; rewards: number; rewardsInAll: number };

export function reachIn(puzzle: Puzzle, world: World): Reach {
  const distances = walkingDistances(walkableRows(puzzle, world), puzzle.start);
  const width = puzzle.rows[0]!.length;
  const reaches = ({ x, y }: Point): boolean => distances[y * width + x] !== UNREACHED;
  const active = activeTriggers(puzzle, world);
  const rewards = puzzle.items.filter(isReward);
  return {
    exit: reaches(puzzle.exit),
    rewards: rewards.filter((reward) => reaches(reward) && !isHidden(reward, active)).length,
    rewardsInAll: rewards.length,
  };
}

export function isWayOpen(puzzle: Puzzle, world: World): boolean {
  if (world.fault) return false;
  const { exit, rewards, rewardsInAll } = reachIn(puzzle, world);
  return exit && rewards === rewardsInAll;
}
