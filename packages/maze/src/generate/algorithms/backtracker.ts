import type { Random } from '@playleaf/core/random';
import type { Board } from '../board.ts';

/** Walks until stuck, then backs up to the last cell with a way on. */
export function backtracker(board: Board, random: Random): void {
  const visited = new Uint8Array(board.openings.length);
  const trail = [board.centre];
  while (trail.length > 0) {
    const cell = trail.at(-1)!;
    visited[cell] = 1;
    const ways = board.waysTo(cell, visited, 0);
    if (ways.length > 0) trail.push(board.open(cell, random.pick(ways)));
    else trail.pop();
  }
}
