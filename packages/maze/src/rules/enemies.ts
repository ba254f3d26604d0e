import {
  DIRECTIONS,
  isFloor,
  samePoint,
  step,
  turn,
  type Direction,
  type Point,
} from '@playleaf/core/grid';
import { Random } from '@playleaf/core/random';
import { isInPlaza } from './sight.ts';
import type { MazeState, TriggerState, World } from './state.ts';

/** How far down a straight corridor an enemy notices the player. */
const ALERTNESS = { easy: 0, medium: 3, hard: 6 };
/** How far an enemy strays from its dead end, across and down. */
const LEASH = 6;

function wayToPlayer(
  { maze, difficulty }: World,
  from: Point,
  player: Point,
): Direction | undefined {
  return DIRECTIONS.find((direction) => {
    for (let tiles = 1; tiles <= ALERTNESS[difficulty]; tiles++) {
      const tile = step(from, direction, tiles);
      if (!isFloor(maze.rows, tile)) return false;
      if (samePoint(tile, player)) return true;
    }
    return false;
  });
}

/** Each enemy takes one step. They keep out of the plaza and off the exit and other triggers. */
export function moveEnemies(world: World, state: MazeState): MazeState {
  const { maze } = world;
  const random = new Random(state.random);
  const triggers = [...state.triggers];
  const roam = (enemy: TriggerState, home: Point): TriggerState => {
    if (enemy.dazed > 0) return { ...enemy, dazed: enemy.dazed - 1 };
    const ways = DIRECTIONS.filter((direction) => {
      const to = step(enemy, direction);
      const isNearHome = Math.max(Math.abs(to.x - home.x), Math.abs(to.y - home.y)) <= LEASH;
      if (!isFloor(maze.rows, to) || !isNearHome || isInPlaza(maze, to) || samePoint(to, maze.exit))
        return false;
      return !triggers.some((other) => other.status === 'waiting' && samePoint(other, to));
    });
    if (ways.length === 0) return enemy;
    const chase = wayToPlayer(world, enemy, state.at);
    const onward = ways.filter((way) => way !== turn(enemy.facing, 2));
    const facing =
      chase && ways.includes(chase) ? chase : random.pick(onward.length > 0 ? onward : ways);
    return { ...enemy, ...step(enemy, facing), facing };
  };
  maze.items.forEach((item, slot) => {
    if (item.kind === 'enemy' && triggers[slot]!.status === 'waiting')
      triggers[slot] = roam(triggers[slot]!, item);
  });
  return { ...state, triggers, random: random.state() };
}
