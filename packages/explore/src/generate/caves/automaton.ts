import type { Random } from '@playleaf/core/random';
import { Tiles } from '../tiles.ts';

export const PASSES = 5;

/** Makes `fill` percent of the inner tiles rock, at random. */
export function scatterRock(width: number, height: number, fill: number, random: Random): Tiles {
  const tiles = new Tiles(width, height);
  const { cells } = tiles;
  const threshold = Math.round((fill / 100) * 1024);
  // One random number gives ten bits to each of three tiles. The sign bit is the comparison.
  for (let tile = width; tile < cells.length - width; tile += 3) {
    const bits = (random.next() * 0x40000000) | 0;
    cells[tile] = ((bits & 1023) - threshold) >>> 31;
    cells[tile + 1] = (((bits >> 10) & 1023) - threshold) >>> 31;
    cells[tile + 2] = ((bits >> 20) - threshold) >>> 31;
  }
  tiles.closeRim();
  return tiles;
}

/**
 * Rock with 4 or more rock neighbours stays, and floor with 5 or more becomes rock. Both come to
 * "5 or more of the 9". No sum outgrows its byte, so each addition counts for four tiles at once.
 */
export function smooth(tiles: Tiles, passes: number): void {
  const { width } = tiles;
  const cells = new DataView(tiles.cells.buffer);
  const columns = new DataView(new ArrayBuffer(cells.byteLength));
  const end = tiles.cells.length - width - 1;
  for (let pass = 0; pass < passes; pass++) {
    for (let tile = width; tile <= end; tile += 4) {
      const sums =
        cells.getInt32(tile - width, true) +
        cells.getInt32(tile, true) +
        cells.getInt32(tile + width, true);
      columns.setInt32(tile, sums, true);
    }
    for (let tile = width + 1; tile < end; tile += 4) {
      const sums =
        columns.getInt32(tile - 1, true) +
        columns.getInt32(tile, true) +
        columns.getInt32(tile + 1, true);
      cells.setInt32(tile, ((sums + 0x03030303) >> 3) & 0x01010101, true);
    }
    tiles.closeRim();
  }
}
