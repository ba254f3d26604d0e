import { checkAdventure } from '@playleaf/adventure/rules/check';
import { solve } from '@playleaf/adventure/testing/solver';
import { expect, it } from 'vitest';
import { SILENT_BELL } from './silent-bell.ts';

it('The silent bell has no fault, and can be won and lost', () => {
  const { win, lose, stuck, neverHappen } = solve(SILENT_BELL);
  expect(checkAdventure(SILENT_BELL)).toEqual([]);
  expect([win?.at(-1)?.event, lose?.at(-1)?.event, stuck, neverHappen]).toEqual([
    'noon',
    'spoiled',
    0,
    [],
  ]);
});
