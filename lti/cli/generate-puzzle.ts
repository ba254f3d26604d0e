import { generatePuzzle, puzzleOptions } from '@playleaf/code/puzzle/generate/puzzle';
import { puzzleToSvg } from '@playleaf/code/puzzle/plan-svg';
import { generator } from './generator.ts';

export const puzzleGenerator = generator({
  kind: 'puzzle',
  help: 'A level that a Python solution solves, with its trace',
  schema: puzzleOptions,
  generate: generatePuzzle,
  outputs: { svg: { help: 'A plan to print', render: puzzleToSvg } },
});
