import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { readGoals } from './rules/goals.ts';
import { readPiece } from './rules/piece.ts';
import { measureStyle } from './testing/measures.ts';
import { recipe } from './testing/recipes.ts';

const page = readFileSync('docs/music.md', 'utf8');

/** The rows of the table whose first column has this heading. */
function table(heading) {
  const text = page.slice(page.indexOf(`| ${heading} `)).split('\n\n')[0];
  return text
    .split('\n')
    .slice(2)
    .map((line) => line.split(/\s*\|\s*/).slice(1, -1));
}

it.each([
  ['musical', 1],
  ['random', 2],
])('gives the measured figures of the %s style', (style, column) => {
  const found = measureStyle(recipe({ style }), 1000);
  const percent = (share) => `${Math.round(share * 100)}%`;
  expect(table('Measure').map((row) => row[column])).toEqual([
    percent(found.chordTones),
    found.meanLeap.toFixed(1),
    percent(found.stepwise),
    percent(found.motifReturns),
    percent(found.endsOnTonic),
    String(found.repeatedTunes),
    String(found.repeatedPassages),
  ]);
});

it('lists goals and a piece that can be read', () => {
  const goals = table('Goal').map(([goal]) => goal.replaceAll('`', ''));
  expect(readGoals(goals.join(', '), { steps: 16, scale: 'major' })).toHaveLength(9);
  const piece = JSON.parse(/```json\n([^`]+)```/.exec(page)[1]);
  expect(readPiece(piece, 'piece')).toEqual(piece);
});
