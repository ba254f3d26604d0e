import type { Random } from '@playleaf/core/random';
import { NONE, type Board } from '../board.ts';

/** Joins each cell by a random walk with its loops erased. Every possible maze is equally likely. */
export function wilson(board: Board, random: Random): void {
  const joined = new Uint8Array(board.openings.length);
  // Keeping only the last way out of each cell is what erases the loops.
  const lastWay = new Uint8Array(board.openings.length);
  joined[board.centre] = 1;
  for (const first of board.cells) {
    for (let cell = first; !joined[cell];) {
      const way = random.int(0, 3);
      const next = board.neighbour(cell, way);
      if (next === NONE) continue;
      lastWay[cell] = way;
      cell = next;
    }
    for (let cell = first; !joined[cell]; cell = board.open(cell, lastWay[cell]!)) joined[cell] = 1;
  }
}
