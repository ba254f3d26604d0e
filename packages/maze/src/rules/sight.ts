import { isFloor, type Point } from '@playleaf/core/grid';
import type { Room } from '../generate/features.ts';
import type { Maze } from '../generate/maze.ts';
import type { MazeState, World } from './state.ts';

const SIGHT = { easy: 6, medium: 5, hard: 4 };

export function tileIndex(maze: Maze, { x, y }: Point): number {
  return y * maze.rows.length + x;
}

export function hasSeen(maze: Maze, state: MazeState, { x, y }: Point): boolean {
  const size = maze.rows.length;
  const tile = y * size + x;
  return (
    x >= 0 && y >= 0 && x < size && y < size && (state.seen[tile >> 5]! & (1 << (tile & 31))) !== 0
  );
}

export function roomAt(maze: Maze, { x, y }: Point): Room | undefined {
  return maze.rooms.find((room) => Math.abs(room.x - x) <= 1 && Math.abs(room.y - y) <= 1);
}

export function isInPlaza({ start, plaza }: Maze, { x, y }: Point): boolean {
  const [dx, dy] = [Math.ceil(Math.abs(x - start.x) / 2), Math.ceil(Math.abs(y - start.y) / 2)];
  return dx * dx + dy * dy <= plaza * (plaza + 1);
}

/** How far the torch reaches, in tiles. */
export function sightRadius({ difficulty, extraLight }: World, state: MazeState): number {
  return SIGHT[difficulty] + extraLight + 2 * state.skills.light;
}

/**
 * The tiles that the torch lights, with the steps that its light takes to each. Light runs down
 * corridors and loses more at each corner, so a little shows round a bend and nothing through a wall.
 */
export function litTiles(world: World, state: MazeState): Map<number, number> {
  const { maze } = world;
  const radius = sightRadius(world, state);
  const size = maze.rows.length;
  const lit = new Map<number, number>();
  const spent = new Map<number, number>();
  const queue = [{ ...state.at, dx: 0, dy: 0, cost: 0 }];
  for (const { x, y, dx, dy, cost } of queue) {
    if (cost >= (spent.get(y * size + x) ?? Infinity)) continue;
    spent.set(y * size + x, cost);
    for (let ny = y - 1; ny <= y + 1; ny++) {
      for (let nx = x - 1; nx <= x + 1; nx++) {
        const [next, tile] = [{ x: nx, y: ny }, ny * size + nx];
        const isHere = nx === x && ny === y;
        const isClear = isFloor(maze.rows, next) || roomAt(maze, next) !== undefined;
        if (isHere || !isClear)
          lit.set(tile, Math.min(lit.get(tile) ?? Infinity, cost + (isHere ? 0 : 0.5)));
        if (isHere || !isClear || (nx !== x && ny !== y)) continue;
        const isOpenSpace = isInPlaza(maze, next) || roomAt(maze, next) !== undefined;
        const turns = cost > 0 && !isOpenSpace && (nx - x !== dx || ny - y !== dy);
        const total = cost + (isOpenSpace ? 0.6 : 1) + (turns ? 0.5 : 0);
        if (total <= radius) queue.push({ ...next, dx: nx - x, dy: ny - y, cost: total });
      }
    }
  }
  return lit;
}
