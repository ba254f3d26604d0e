import { FLOOR, ROCK, type Tiles } from '../tiles.ts';
import { Groups } from './groups.ts';

/** Pockets of floor and lumps of rock smaller than these are specks. */
const SMALLEST = { [FLOOR]: 9, [ROCK]: 4 };

/** A stretch of like tiles in one row, from the index `from` up to but not including `to`. */
export type Run = { from: number; to: number; region: number };

/** The runs of one kind of tile. Runs that are connected have the same `region`. */
export function findRegions({ cells, width }: Tiles, kind: number): Run[] {
  const runs: Run[] = [];
  const groups = new Groups();
  let above = 0;
  for (let row = 0; row < cells.length; row += width) {
    for (let tile = row, end = row + width; tile < end; tile++) {
      if (cells[tile] !== kind) continue;
      const from = tile;
      while (tile < end && cells[tile] === kind) tile++;
      const region = groups.add();
      runs.push({ from, to: tile, region });
      while (runs[above]!.to <= from - width) above++;
      for (let run = above; runs[run]!.from < tile - width; run++) groups.join(run, region);
    }
  }
  for (const run of runs) run.region = groups.find(run.region);
  return runs;
}

/** Turns each speck of this kind into what surrounds it. */
export function removeSpecks(tiles: Tiles, kind: typeof FLOOR | typeof ROCK): void {
  const runs = findRegions(tiles, kind);
  const sizes = new Int32Array(runs.length);
  for (const { from, to, region } of runs) sizes[region]! += to - from;
  for (const { from, to, region } of runs) {
    if (sizes[region]! < SMALLEST[kind]) tiles.cells.fill(kind === FLOOR ? ROCK : FLOOR, from, to);
  }
}
