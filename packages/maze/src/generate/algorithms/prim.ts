import type { Random } from '@playleaf/core/random';
import type { Board } from '../board.ts';

const [OUTSIDE, FRONTIER, INSIDE] = [0, 1, 2];

/** Grows the maze by one random cell of its frontier at a time. */
export function prim(board: Board, random: Random): void {
  const marks = new Uint8Array(board.openings.length);
  const frontier: number[] = [];
  const take = (cell: number): void => {
    marks[cell] = INSIDE;
    for (const way of board.waysTo(cell, marks, OUTSIDE)) {
      const next = board.neighbour(cell, way);
      marks[next] = FRONTIER;
      frontier.push(next);
    }
  };
  take(board.centre);
  while (frontier.length > 0) {
    const [cell] = frontier.splice(random.int(0, frontier.length - 1), 1) as [number];
    board.open(cell, random.pick(board.waysTo(cell, marks, INSIDE)));
    take(cell);
  }
}
