import { describe, expect, it } from 'vitest';
import { tune } from '../testing/recipes.ts';
import { checkGoals, readGoals, rowsFor } from './goals.ts';

const grid = { steps: 16, scale: 'major' };

describe('reading goals', () => {
  it('takes commas or spaces, and gives a missing number its usual value', () => {
    expect(readGoals('In-Scale pitches: 4; motif,max-leap=5', grid)).toEqual([
      { name: 'in-scale', count: 0 },
      { name: 'pitches', count: 4 },
      { name: 'motif', count: 3 },
      { name: 'max-leap', count: 5 },
    ]);
    expect(readGoals('none', grid)).toEqual([]);
  });

  it.each([
    ['rhyme', 'not "rhyme"'],
    ['constructor', 'not "constructor"'],
    [',', 'not ","'],
    ['pitches 8', 'pitches takes a number from 2 to 7 here'],
    ['motif 9', 'motif takes a number from 2 to 8 here'],
    ['end-on-tonic 2', 'end-on-tonic takes no number'],
    ['notes 14, rests 4', 'need 18 columns'],
  ])('refuses %s', (text, message) => {
    expect(() => readGoals(text, grid)).toThrow(message);
  });

  it('offers wrong notes only where the goal is to avoid them', () => {
    expect(rowsFor(readGoals('in-scale', grid), tune([]))).toHaveLength(13);
    expect(rowsFor(readGoals('motif', grid), tune([]))).toEqual([0, 2, 4, 5, 7, 9, 11]);
    expect(rowsFor([], tune([3, 12]))).toEqual([0, 2, 3, 4, 5, 7, 9, 11, 12]);
  });
});

it.each([
  ['in-scale', [0, 2, 4, 12], true],
  ['in-scale', [0, 2, 3, 12], false],
  ['in-scale', [0, 2, 4], false],
  ['start-on-tonic', [null, 0, 2, 4, 5], true],
  ['start-on-tonic', [2, 0, 2, 0], false],
  ['end-on-tonic', [4, 2, 11, 12, null], true],
  ['end-on-tonic', [0, 0, 0, 2], false],
  ['end-on-tonic', [], false],
  ['pitches 3', [0, 2, 4, 0], true],
  ['pitches 4', [0, 2, 4, 0], false],
  ['notes 5', [0, 2, 4, 0, null, 0], true],
  ['notes 5', [0, 2, 4, null, 0], false],
  ['rests 2', [0, null, 2, null, 4, 0], true],
  ['rests 2', [null, 0, null, 2, 4, 0, null], false],
  ['max-leap 4', [0, 4, 7, 4], true],
  ['max-leap 4', [0, 4, 7, 2], false],
  ['motif 3', [0, 4, 2, 11, 0, 4, 2], true],
  ['motif 3', [0, 2, 4, 2, 4, 5], true],
  ['motif 3', [0, 1, 3, 5, 6, 8], true],
  ['motif 3', [0, 2, 4, 5, 7], false],
  ['motif 3', [0, 2, 4, 4, 2, 0], false],
  ['motif 3', [7, 7, 7, 7, 7, 7], false],
  ['own 1', [0, 2, 4, 5], false],
])('%s for %j is %s', (text, pitches, met) => {
  expect(checkGoals(readGoals(text, grid), tune(pitches))[0].met).toBe(met);
});
