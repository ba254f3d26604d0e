import type { Random } from '@playleaf/core/random';
import { NONE, WAYS, type Board } from '../board.ts';

/**
 * Walks until stuck, then hunts from the centre outward for the next place to start. Each step takes
 * the first free direction of the next entry in a repeating key, which gives corridors their rhythm.
 */
export function huntAndKill(board: Board, random: Random): void {
  const key = Array.from({ length: board.size }, () => random.shuffle(WAYS));
  const visited = new Uint8Array(board.openings.length);
  let place = 0;

  const stepFrom = (cell: number): number => {
    const way = key[place++ % key.length]!.find((one) => visited[board.neighbour(cell, one)] === 0);
    if (way === undefined) return NONE;
    const next = board.open(cell, way);
    visited[next] = 1;
    return next;
  };

  // The four walks out of the centre take turns. One after another, the first would wall the rest in.
  let walkers = WAYS.map((way) => board.open(board.centre, way));
  for (const cell of [board.centre, ...walkers]) visited[cell] = 1;
  while (walkers.length > 0) walkers = walkers.map(stepFrom).filter((cell) => cell !== NONE);

  for (let nearest = 0, hunt = 0; hunt < board.cells.length; hunt++) {
    let cell = board.cells[hunt]!;
    if (visited[cell] && hunt === nearest) nearest++;
    if (visited[cell]) continue;
    const ways = board.waysTo(cell, visited, 1);
    if (ways.length === 0) continue;
    board.open(cell, random.pick(ways));
    visited[cell] = 1;
    while (cell !== NONE) cell = stepFrom(cell);
    hunt = nearest - 1;
  }
}
