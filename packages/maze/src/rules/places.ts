// Where the player can ask to be taken, and where the compass points.
import {
  DIRECTIONS,
  isFloor,
  samePoint,
  step,
  type Direction,
  type Point,
} from '@playleaf/core/grid';
import { findPath, UNREACHED, walkingDistances } from '@playleaf/core/paths';
import type { RoomKind } from '../generate/features.ts';
import type { Maze } from '../generate/maze.ts';
import { isExitOpen } from './progress.ts';
import { hasSeen, tileIndex } from './sight.ts';
import type { MazeState } from './state.ts';

export type Destination =
  | { type: 'unexplored' | 'exit' | 'centre' }
  | { type: 'trigger'; slot: number }
  | { type: 'room'; kind: RoomKind }
  | { type: 'tile'; at: Point };

function nearest(maze: Maze, from: Point, points: readonly Point[]): Point | undefined {
  const distances = walkingDistances(maze.rows, from);
  const distanceTo = (point: Point): number => distances[tileIndex(maze, point)]!;
  const reached = points.filter((point) => distanceTo(point) !== UNREACHED);
  return reached.length > 0
    ? reached.reduce((a, b) => (distanceTo(b) < distanceTo(a) ? b : a))
    : undefined;
}

/** The nearest floor that is still dark. */
function nearestUnseen(maze: Maze, state: MazeState): Point | undefined {
  const queue = [state.at];
  const queued = new Set([tileIndex(maze, state.at)]);
  for (const tile of queue) {
    if (!hasSeen(maze, state, tile)) return tile;
    for (const next of DIRECTIONS.map((direction) => step(tile, direction))) {
      if (!isFloor(maze.rows, next) || queued.has(tileIndex(maze, next))) continue;
      queued.add(tileIndex(maze, next));
      queue.push(next);
    }
  }
  return undefined;
}

export function pointOf(maze: Maze, state: MazeState, to: Destination): Point | undefined {
  switch (to.type) {
    case 'unexplored':
      return nearestUnseen(maze, state);
    case 'exit':
      return maze.exit;
    case 'centre':
      return maze.start;
    case 'trigger':
      return state.triggers[to.slot];
    case 'tile':
      return to.at;
    case 'room': {
      const { x, y } = maze.rooms.find(({ kind }) => kind === to.kind)!;
      return { x: x - 1, y: y - 1 };
    }
  }
}

/** The walk there. To something underfoot it is a step away and back, which meets it again. */
export function pathTo(maze: Maze, state: MazeState, to: Destination): Direction[] | undefined {
  const point = pointOf(maze, state, to);
  if (!point) return undefined;
  if (!samePoint(point, state.at) || (to.type !== 'trigger' && to.type !== 'exit'))
    return findPath(maze.rows, state.at, point);
  const away = DIRECTIONS.find((direction) => isFloor(maze.rows, step(point, direction)))!;
  return [away, ...findPath(maze.rows, step(point, away), point)!];
}

export function knownPlaces(maze: Maze, state: MazeState): Destination[] {
  return [
    ...state.triggers.flatMap(({ known, status }, slot) =>
      known && status === 'waiting' ? [{ type: 'trigger', slot } as const] : [],
    ),
    { type: 'unexplored' },
    ...(hasSeen(maze, state, maze.exit) ? [{ type: 'exit' } as const] : []),
    ...maze.rooms
      .filter((room) => hasSeen(maze, state, room))
      .map(({ kind }) => ({ type: 'room', kind }) as const),
    { type: 'centre' },
  ];
}

/** The way to the nearest key, then to the nearest other question, then to the exit. */
export function compassPath(maze: Maze, state: MazeState): Direction[] {
  const wantsKey = !isExitOpen(maze, state);
  const waiting = state.triggers.filter(
    ({ status }, slot) => status === 'waiting' && (!wantsKey || maze.items[slot]!.kind === 'key'),
  );
  return findPath(maze.rows, state.at, nearest(maze, state.at, waiting) ?? maze.exit) ?? [];
}
