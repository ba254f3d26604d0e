import { expect, it } from 'vitest';
import { attributeMeant, warningOf } from './misspelling.ts';

const REAL = ['difficulty', 'pass-mark', 'seed', 'theme', 'time', 'questions', 'config'];

it.each([
  ['dificulty', 'difficulty'],
  ['passmark', 'pass-mark'],
  ['question-file', 'questions'],
  ['data-dificulty', 'data-difficulty'],
  ['data-thmee', 'data-theme'],
])('takes %s for %s', (written, meant) => {
  expect(attributeMeant(written, REAL)).toBe(meant);
});

it.each([
  'title',
  'tabindex',
  'onclick',
  'aria-label',
  '_ngcontent-c1',
  'data-title',
  'data-region',
  'data-v-7ba5bd90',
])('leaves %s to the page', (written) => {
  expect(attributeMeant(written, REAL)).toBeUndefined();
});

it('does not take a common attribute that a game has no use for as a slip', () => {
  expect(warningOf('play-music', 'pace', REAL)).toBe(
    '"pace" has no effect on <play-music>, though other games use it.',
  );
});
