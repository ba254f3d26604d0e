import { samePoint, type Point } from '@playleaf/core/grid';
import { findTarget, isFree } from './attacks.ts';
import { earn, ENERGY } from './energy.ts';
import { moveGuards, wakeGuards } from './guards.ts';
import { disksFound, type Action, type Occurrence, type State, type Turn } from './state.ts';
import { tilesApart, type World } from './world.ts';

/** Where a step ends. A diagonal never cuts a corner, and slides along what it meets. */
function landing({ world, state }: Turn, { x, y }: Point): Point | undefined {
  const { hero } = state;
  const across = { x: hero.x + x, y: hero.y };
  const down = { x: hero.x, y: hero.y + y };
  const open = [across, down].filter(
    (tile) => !samePoint(tile, hero) && isFree(world, state, tile),
  );
  const diagonal = { x: hero.x + x, y: hero.y + y };
  return open.length === 2 && isFree(world, state, diagonal) ? diagonal : open[0];
}

/** Things are picked up from the next tile too, as a thumb on a joystick is seldom exact. */
function pickUp({ world, state, occurred }: Turn): void {
  for (const thing of world.near(state.hero, 1)) {
    const { id } = thing;
    if (thing.kind === 'guard' || state.done.includes(id)) continue;
    state.done.push(id);
    if (thing.kind === 'disk') {
      state.checkpoint = state.hero;
      const found = disksFound(world, state);
      occurred.push({ type: 'disk', id, found, energy: earn(state, ENERGY.disk) });
    } else {
      const { loot } = thing;
      const hearts = { common: 0, uncommon: 1, rare: world.hearts }[loot];
      const healed = hearts > 0 && state.hearts < world.hearts;
      state.hearts = Math.min(world.hearts, state.hearts + hearts);
      occurred.push({ type: 'chest', id, loot, healed, energy: earn(state, ENERGY.chest[loot]) });
    }
  }
}

/** The gate is wider than its tile. */
export function isAtExit(world: World, tile: Point): boolean {
  return tilesApart(tile, world.level.exit) <= 1;
}

function walk(turn: Turn, by: Point): void {
  const { world, state, occurred } = turn;
  const tile = landing(turn, by);
  occurred.push({ type: tile ? 'stepped' : 'bumped' });
  if (!tile) return;
  const from = state.hero;
  state.hero = tile;
  pickUp(turn);
  wakeGuards(turn);
  const { exit } = world.level;
  const arrives = samePoint(tile, exit) || (isAtExit(world, tile) && !isAtExit(world, from));
  if (!arrives || occurred.some(({ type }) => type === 'disk')) return;
  const missing = world.disks.length - disksFound(world, state);
  occurred.push(missing > 0 ? { type: 'exit-shut', missing } : { type: 'finished' });
}

function fire({ world, state, occurred }: Turn): void {
  const robot = findTarget(world, state);
  if (!robot) occurred.push({ type: 'no-target' });
  else if (--robot.charge > 0) occurred.push({ type: 'pulsed', robot });
  else {
    state.robots = state.robots.filter((other) => other !== robot);
    state.done.push(robot.id);
    occurred.push({ type: 'switched-off', robot, energy: earn(state, ENERGY.guard) });
  }
}

/** The rules: the state after an action, and what it brought about. */
export function play(
  world: World,
  before: State,
  action: Action,
): { state: State; occurred: Occurrence[] } {
  const state = {
    ...before,
    done: [...before.done],
    dodged: [...before.dodged],
    robots: before.robots.map((robot) => ({
      ...robot,
      ...(robot.attack && { attack: { ...robot.attack } }),
    })),
  };
  const turn: Turn = { world, state, occurred: [] };
  if (action.type === 'step') walk(turn, action);
  else if (action.type === 'fire') fire(turn);
  else moveGuards(turn);
  return { state, occurred: turn.occurred };
}
