import type { Random } from '@playleaf/core/random';
import type { Cell } from './matrix.ts';
import { columns } from './meter.ts';
import { rowsOf, type Scale } from './scales.ts';

/** Each level adds length, range, wider leaps or rests. `leap` counts rows. */
const LEVELS = [
  { steps: 3, rows: 3, leap: 1, rests: 0 },
  { steps: 4, rows: 3, leap: 2, rests: 0 },
  { steps: 4, rows: 5, leap: 2, rests: 0 },
  { steps: 5, rows: 5, leap: 2, rests: 0 },
  { steps: 6, rows: 5, leap: 3, rests: 1 },
  { steps: 6, rows: 6, leap: 3, rests: 0 },
  { steps: 7, rows: 7, leap: 3, rests: 1 },
  { steps: 8, rows: 7, leap: 4, rests: 1 },
  { steps: 8, rows: 7, leap: 5, rests: 1 },
  { steps: 8, rows: 7, leap: 6, rests: 0 },
] as const;

export const TOP_LEVEL = LEVELS.length - 1;

/** A short tune to rebuild by ear, on the lowest `rows` rows of a scale. */
export type Phrase = { steps: number; rows: number; cells: Cell[] };

/** `level` runs from 0 to `TOP_LEVEL`. The first and the last column always have a note. */
export function generatePhrase(random: Random, scale: Scale, level: number): Phrase {
  const { steps, rows, leap, rests } = LEVELS[level]!;
  const silent = random.shuffle(columns(steps).slice(1, -1)).slice(0, rests);
  const onsets = columns(steps).filter((step) => !silent.includes(step));
  const line = [random.pick([0, 2, 4].filter((row) => row < rows))];
  while (line.length < onsets.length) {
    const from = line.at(-1)!;
    // A repeated note is a real thing to hear, but a phrase never opens with one or has two.
    const mayRepeat = line.length > 1 && from !== line.at(-2);
    const near = columns(rows).filter((row) => Math.abs(row - from) <= leap);
    line.push(
      random.weighted(near, (row) => {
        if (row === from) return mayRepeat ? 1 : 0;
        return Math.abs(row - from) === 1 ? 3 : 2;
      }),
    );
  }
  const pitches = rowsOf(scale);
  return { steps, rows, cells: onsets.map((step, i) => ({ step, pitch: pitches[line[i]!]! })) };
}
