import { WAYS, type Board } from './board.ts';

/** The board as rows of tiles: 2n+1 across, with cells on the odd tiles. */
export function tileRows(board: Board): string[] {
  const { size } = board;
  const width = 2 * size + 1;
  const [WALL, FLOOR] = ['#'.charCodeAt(0), '.'.charCodeAt(0)];
  const tiles = new Uint8Array(width * width).fill(WALL);
  const offsets = [-width, 1, width, -1];
  for (const cell of board.cells) {
    if (cell === board.centre) continue;
    const { x, y } = board.tileOf(cell);
    tiles[y * width + x] = FLOOR;
    for (const way of WAYS)
      if (board.isOpen(cell, way)) tiles[y * width + x + offsets[way]!] = FLOOR;
  }
  // A tile is in the plaza when every cell that it touches is.
  const reach = 2 * board.plaza;
  const centre = board.tileOf(board.centre);
  for (let y = centre.y - reach; y <= centre.y + reach; y++) {
    for (let x = centre.x - reach; x <= centre.x + reach; x++) {
      const isInside = [(y - 1) >> 1, y >> 1].every((row) =>
        [(x - 1) >> 1, x >> 1].every((column) => board.isInPlaza(column, row)),
      );
      if (isInside) tiles[y * width + x] = FLOOR;
    }
  }
  const text = new TextDecoder().decode(tiles);
  return Array.from({ length: width }, (_, y) => text.slice(y * width, (y + 1) * width));
}
