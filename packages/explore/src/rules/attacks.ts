import { DIRECTIONS, samePoint, step, type Direction, type Point } from '@playleaf/core/grid';
import { squaredDistance } from '../generate/level.ts';
import type { Robot, State } from './state.ts';
import type { World } from './world.ts';

/** Beats from a signal to its attack. In turns, that is how many moves the hero has. */
export const WARNING_BEATS = 2;

const BEAM_LENGTH = 7;
const PULSE_RANGE = 4.5;
/** Only a ranged guard outreaches the hero, and its beam takes one step to dodge. */
const REACH = { close: 1.5, ranged: 5.8, area: PULSE_RANGE };

function around(world: World, { x, y }: Point): Point[] {
  return [-1, 0, 1]
    .flatMap((dy) => [-1, 0, 1].map((dx) => ({ x: x + dx, y: y + dy })))
    .filter((tile) => world.isFloor(tile.x, tile.y));
}

/**
 * The tiles that a robot would attack, or undefined if the hero is out of its reach. A close guard
 * sweeps the tiles around itself, a ranged one a line, and an area one those around the hero.
 */
export function aim(world: World, robot: Robot, hero: Point): Point[] | undefined {
  const reach = REACH[robot.type];
  if (squaredDistance(robot, hero) > reach * reach || !world.isClear(robot, hero)) return undefined;
  if (robot.type === 'ranged') return world.ray(robot, hero, BEAM_LENGTH);
  return around(world, robot.type === 'close' ? robot : hero);
}

export function isThreatened(robots: readonly Robot[], tile: Point): boolean {
  return robots.some(({ attack }) => attack?.tiles.some((one) => samePoint(one, tile)));
}

/** Whether the hero or a robot can step here. Guards at their posts are in the way too. */
export function isFree(world: World, state: State, tile: Point): boolean {
  const isPosted = ({ id, kind }: { id: number; kind: string }): boolean =>
    kind === 'guard' && !state.done.includes(id) && !state.robots.some((robot) => robot.id === id);
  return (
    world.isFloor(tile.x, tile.y) &&
    !state.robots.some((robot) => samePoint(robot, tile)) &&
    !world.near(tile, 0).some(isPosted)
  );
}

/** The fewest steps, none diagonal, that take the hero off every signalled tile in time. */
export function findEscape(world: World, state: State): Direction[] | undefined {
  const moves = Math.min(
    WARNING_BEATS,
    ...state.robots.map(({ attack }) => attack?.beats ?? Infinity),
  );
  const ways = [{ at: state.hero, steps: [] as Direction[] }];
  for (const { at, steps } of ways) {
    if (!isThreatened(state.robots, at)) return steps;
    if (steps.length === moves) continue;
    for (const direction of DIRECTIONS) {
      const next = step(at, direction);
      if (isFree(world, state, next)) ways.push({ at: next, steps: [...steps, direction] });
    }
  }
  return undefined;
}

/** The hero's pulse aims itself at the nearest robot in sight, so it needs no second thumb. */
export function findTarget(world: World, { hero, robots }: State): Robot | undefined {
  const range = PULSE_RANGE + world.power / 2;
  return robots
    .filter((robot) => squaredDistance(robot, hero) <= range * range && world.isClear(hero, robot))
    .sort((a, b) => squaredDistance(a, hero) - squaredDistance(b, hero))[0];
}
