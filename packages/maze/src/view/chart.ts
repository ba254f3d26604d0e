import type { Chart, Marker } from '@playleaf/shell/hud/minimap';
import type { Maze } from '../generate/maze.ts';
import { hasSeen } from '../rules/sight.ts';
import type { MazeState } from '../rules/state.ts';

const MARKS = {
  key: { shape: 'diamond', colour: '#ffd24d' },
  treasure: { shape: 'square', colour: '#f0964a' },
  enemy: { shape: 'triangle', colour: '#ff6478' },
} as const;

/** What the minimap shows: the floor that has been seen, and what still waits on it. */
export function chartOf(maze: Maze, state: MazeState): Chart {
  const markers: Marker[] = state.triggers.flatMap(({ x, y, known, status }, slot) =>
    known && status === 'waiting' ? [{ x, y, ...MARKS[maze.items[slot]!.kind] }] : [],
  );
  if (hasSeen(maze, state, maze.exit))
    markers.push({ ...maze.exit, shape: 'dot', colour: '#62e6c8' });
  return {
    width: maze.rows.length,
    height: maze.rows.length,
    tile: (x, y) =>
      maze.rows[y]![x] === '.' && hasSeen(maze, state, { x, y }) ? '#a9b0d0' : undefined,
    player: state.at,
    markers,
    span: 45,
  };
}
