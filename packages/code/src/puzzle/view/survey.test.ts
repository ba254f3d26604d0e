import { translator } from '@playleaf/core/messages';
import { describe, expect, it } from 'vitest';
import { generatePuzzle } from '../generate/puzzle.ts';
import german from '../messages/de.ts';
import { english } from '../messages/en.ts';
import spanish from '../messages/es.ts';
import { isActor } from '../rules/level.ts';
import { isPuzzleSolved, traceOf } from '../rules/solved.ts';
import { SAMPLES } from '../study/samples.ts';
import { solveFromWords } from '../testing/solve-from-words.ts';
import { Survey } from './survey.ts';

const MORE = [
  'block1.move_up()\nblock1.move_right()\nblock1.move_down()\ndoor1.open()',
  'statue1.move_right()\nstatue1.move_up()\nstatue1.move_up()\nstatue1.move_left()\nblock1.stop()',
  'for i in range(3):\n  statue1.rotate("left")\n  block1.rotate("right")',
].map((solution) => ({ title: JSON.stringify(solution), solution }));

describe('the puzzle in words', () => {
  it.each([...SAMPLES.filter(({ locked }) => !locked), ...MORE])(
    'is enough to solve $title',
    (sample) => {
      for (let seed = 0; seed < 25; seed++) {
        const level = generatePuzzle({ ...sample, seed: String(seed) });
        const survey = new Survey(level, translator(english), 'en');
        const words = level.items.filter(isActor).map((actor) => survey.describe(actor));
        expect(
          isPuzzleSolved(level, traceOf(level, solveFromWords(words), [])),
          words.join('\n'),
        ).toBe(true);
      }
    },
  );

  it.each([german, spanish])('has the same placeholders in each language', (messages) => {
    const placeholders = (all) =>
      Object.entries(all).map(([key, message]) => [
        key,
        [...new Set(JSON.stringify(message).match(/\{\w+\}/g))].sort(),
      ]);
    expect(placeholders(messages)).toEqual(placeholders(english));
  });
});
