import { generatePuzzle } from '@playleaf/code/puzzle/generate/puzzle';
import { SAMPLES } from '@playleaf/code/puzzle/study/samples';
import { medianMs, ms, type Row } from './measure.ts';

const TARGET_MS = 5;

export function measure(): Row[] {
  const medians = SAMPLES.map((sample) =>
    medianMs(300, (run) => generatePuzzle({ ...sample, seed: String(run) })),
  );
  const written = medianMs(300, (run) =>
    generatePuzzle({ concepts: 'sequence for if while', difficulty: 'hard', seed: String(run) }),
  );
  const slowest = Math.max(...medians);
  const target = `under ${TARGET_MS} ms`;
  return [
    {
      measure: 'Puzzle from a solution, median of the slowest of eight',
      result: ms(slowest),
      target,
      met: slowest < TARGET_MS,
    },
    {
      measure: 'Hard puzzle from four concepts, median',
      result: ms(written),
      target,
      met: written < TARGET_MS,
    },
  ];
}
