import type { Layers, Perlin } from '../perlin.ts';
import type { Tiles } from '../tiles.ts';

export const HIGHEST = 6;
const TILES_ACROSS_A_HILL = 11;

/**
 * A height for each tile: 0 on the floor, and on rock what the noise says, cut back so that the
 * ground never rises by more than one step from a tile to the next.
 */
export function raiseHills(tiles: Tiles, noise: Perlin, layers: Layers): Uint8Array {
  const { cells, width } = tiles;
  const heights = tiles.blank();
  const lastRow = cells.length - width;
  heights.set(cells);
  heights.fill(HIGHEST, 0, width).fill(HIGHEST, lastRow);
  // Rock beside the floor is always one step high, so only the rock behind it needs noise.
  const inland = tiles.queue;
  let count = 0;
  for (let row = width; row < lastRow; row += width) {
    heights[row] = heights[row + width - 1] = HIGHEST;
    for (let tile = row + 1; tile < row + width - 1; tile++) {
      inland[count] = tile;
      const across = cells[tile - 1]! & cells[tile]! & cells[tile + 1]!;
      count += across & cells[tile - width]! & cells[tile + width]!;
    }
  }
  for (let at = 0; at < count; at++) {
    const tile = inland[at]!;
    const x = (tile % width) / TILES_ACROSS_A_HILL;
    const y = Math.floor(tile / width) / TILES_ACROSS_A_HILL;
    const wanted = Math.max(1, Math.floor(4 + noise.layered(x, y, layers) * 8));
    heights[tile] = Math.min(HIGHEST, wanted, heights[tile - 1]! + 1, heights[tile - width]! + 1);
  }
  for (let at = count - 1; at >= 0; at--) {
    const tile = inland[at]!;
    heights[tile] = Math.min(heights[tile]!, heights[tile + 1]! + 1, heights[tile + width]! + 1);
  }
  // The rim has held nothing down so far. Now it takes the height of the tiles inside it.
  for (let row = width; row < lastRow; row += width) {
    heights[row] = Math.max(1, heights[row + 1]!);
    heights[row + width - 1] = Math.max(1, heights[row + width - 2]!);
  }
  for (let x = 0; x < width; x++) {
    heights[x] = Math.max(1, heights[x + width]!);
    heights[lastRow + x] = Math.max(1, heights[lastRow + x - width]!);
  }
  return heights;
}
