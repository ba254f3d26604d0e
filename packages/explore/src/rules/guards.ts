import { DIRECTIONS, samePoint, step, type Point } from '@playleaf/core/grid';
import { squaredDistance, type GuardType } from '../generate/level.ts';
import { aim, findEscape, isFree, WARNING_BEATS } from './attacks.ts';
import { earn, ENERGY } from './energy.ts';
import type { Robot, Turn } from './state.ts';
import { tilesApart, type World } from './world.ts';

const NOTICE_RANGE = 6;
/** A robot that is left this far behind goes back to its post. */
const GIVE_UP_RANGE = 13;
const CHARGE = { close: 4, ranged: 3, area: 4 };
/** Tiles a beat. */
const SPEED = { close: 2, ranged: 1, area: 1 };
const TUNING = {
  easy: { charge: -1, lull: 4, atOnce: 1 },
  medium: { charge: 0, lull: 3, atOnce: 2 },
  hard: { charge: 1, lull: 3, atOnce: 3 },
};

export function fullCharge(world: World, type: GuardType): number {
  return Math.max(1, CHARGE[type] + TUNING[world.difficulty].charge - Math.floor(world.power / 2));
}

/** Wakes the guards that can see the hero. */
export function wakeGuards({ world, state, occurred }: Turn): void {
  const { hero, done, robots } = state;
  const range = NOTICE_RANGE + world.power / 2;
  for (const guard of world.near(hero, range)) {
    if (guard.kind !== 'guard' || squaredDistance(guard, hero) > range * range) continue;
    const { id, x, y, type } = guard;
    if (done.includes(id) || robots.some((robot) => robot.id === id)) continue;
    if (!world.isClear(guard, hero)) continue;
    const robot = { id, x, y, type, charge: fullCharge(world, type), rest: 0 };
    robots.push(robot);
    occurred.push({ type: 'noticed', robot });
  }
}

const keyOf = ({ x, y }: Point): number => y * 4096 + x;

/** Steps to the hero from the tiles near by. */
function scentOf(world: World, hero: Point): Map<number, number> {
  const scent = new Map([[keyOf(hero), 0]]);
  const queue = [hero];
  for (const tile of queue) {
    const steps = scent.get(keyOf(tile))! + 1;
    if (steps > GIVE_UP_RANGE) break;
    for (const direction of DIRECTIONS) {
      const next = step(tile, direction);
      if (!world.isFloor(next.x, next.y) || scent.has(keyOf(next))) continue;
      scent.set(keyOf(next), steps);
      queue.push(next);
    }
  }
  return scent;
}

function approach({ world, state }: Turn, robot: Robot, scent: Map<number, number>): void {
  const steps = scent.get(keyOf(robot)) ?? 0;
  const [next] = DIRECTIONS.map((direction) => step(robot, direction))
    .filter((tile) => scent.get(keyOf(tile)) === steps - 1)
    .filter((tile) => isFree(world, state, tile) && !samePoint(tile, state.hero))
    .sort((a, b) => squaredDistance(a, state.hero) - squaredDistance(b, state.hero));
  Object.assign(robot, next);
}

/** Attacks that land together cost one heart between them. */
function landAttacks({ world, state, occurred }: Turn): void {
  let isHit = false;
  for (const robot of state.robots) {
    if (!robot.attack || --robot.attack.beats > 0) continue;
    const { tiles } = robot.attack;
    delete robot.attack;
    const hit = tiles.some((tile) => samePoint(tile, state.hero));
    // Each guard pays for one dodge, so that dancing round it earns nothing.
    const pays = !hit && !state.dodged.includes(robot.id);
    if (pays) state.dodged.push(robot.id);
    occurred.push({
      type: 'struck',
      robot,
      tiles,
      hit,
      energy: earn(state, pays ? ENERGY.dodge : 0),
    });
    isHit ||= hit;
  }
  if (isHit) state.hearts--;
  if (!occurred.some(({ type }) => type === 'struck')) return;
  // A lull leaves the hero time to answer, however many robots there are.
  const { lull } = TUNING[world.difficulty];
  for (const robot of state.robots) robot.rest = lull;
}

function rescue({ world, state, occurred }: Turn): void {
  state.hero = state.checkpoint;
  state.hearts = world.hearts;
  state.energy = Math.max(0, state.energy - ENERGY.rescue);
  state.robots = [];
  occurred.push({ type: 'rescued' });
}

/**
 * The guards' turn. Every attack can be dodged: none is signalled unless the hero has a way out
 * of all of them, and while one is on its way no robot steps where it could block that way.
 */
export function moveGuards(turn: Turn): void {
  const { world, state, occurred } = turn;
  landAttacks(turn);
  if (state.hearts <= 0) return rescue(turn);
  state.robots = state.robots.filter((robot) => tilesApart(robot, state.hero) < GIVE_UP_RANGE);
  wakeGuards(turn);

  const signals = (): number => state.robots.filter(({ attack }) => attack).length;
  const isVolleyUnderWay = signals() > 0;
  let scent: Map<number, number> | undefined;
  for (const robot of state.robots) {
    if (robot.attack) continue;
    if (robot.rest > 0) {
      robot.rest--;
      continue;
    }
    const tiles = aim(world, robot, state.hero);
    if (!tiles) {
      for (let steps = 0; steps < SPEED[robot.type] && !aim(world, robot, state.hero); steps++) {
        if (signals() > 0 && tilesApart(robot, state.hero) <= WARNING_BEATS + 1) break;
        approach(turn, robot, (scent ??= scentOf(world, state.hero)));
      }
    } else if (!isVolleyUnderWay && signals() < TUNING[world.difficulty].atOnce) {
      robot.attack = { tiles, beats: WARNING_BEATS };
      if (findEscape(world, state)) occurred.push({ type: 'signalled', robot });
      else delete robot.attack;
    }
  }
}
