import { FLOOR, ROCK, type Tiles } from '../tiles.ts';
import { Groups } from './groups.ts';

/** Pockets of floor and lumps of rock smaller than these are specks. */
const SMALLEST = { [FLOOR]: 9, [ROCK]: 4 };

/**
 * A run is a stretch of like tiles in one row, from its start up to but not including its end.
 * `regions.find(run)` is the first run that a run is connected with.
 */
export type Runs = { starts: Int32Array; ends: Int32Array; regions: Groups };

/** The result holds until the next call. */
export function findRuns({ cells, width, runs }: Tiles, kind: number): Runs {
  const { starts, ends, parents } = runs;
  const regions = new Groups(parents);
  let above = 0;
  for (let row = 0; row < cells.length; row += width) {
    for (let tile = row, end = row + width; tile < end; tile++) {
      if (cells[tile] !== kind) continue;
      const start = tile;
      while (tile < end && cells[tile] === kind) tile++;
      const run = regions.add();
      starts[run] = start;
      ends[run] = tile;
      while (ends[above]! <= start - width) above++;
      for (let other = above; starts[other]! < tile - width; other++) regions.join(other, run);
    }
  }
  return { starts: starts.subarray(0, regions.size), ends, regions };
}

/** Turns each speck of this kind into what surrounds it. */
export function removeSpecks(tiles: Tiles, kind: typeof FLOOR | typeof ROCK): void {
  const { starts, ends, regions } = findRuns(tiles, kind);
  const sizes = tiles.marks.fill(0, 0, starts.length);
  const smallest = SMALLEST[kind];
  const surroundings = kind === FLOOR ? ROCK : FLOOR;
  for (let run = 0; run < starts.length; run++)
    sizes[regions.find(run)]! += ends[run]! - starts[run]!;
  for (let run = 0; run < starts.length; run++) {
    if (sizes[regions.find(run)]! < smallest)
      tiles.cells.fill(surroundings, starts[run], ends[run]);
  }
}
