import fc from 'fast-check';
import { parse } from 'gift-pegjs';
import { expect, test } from 'vitest';
import { readQuestions } from '../read.ts';
import { SAMPLE_BANK } from '../sample.ts';
import { banks, runs } from '../testing/arbitraries.ts';
import { giftCaveats, toGift } from './gift.ts';
import { toJson } from './json.ts';

test.each([
  ['JSON', toJson],
  ['GIFT', toGift],
])('any bank comes back unchanged from %s', async (_, write) => {
  const property = fc.asyncProperty(banks, async (questions) => {
    expect((await readQuestions(write(questions))).questions).toEqual(questions);
  });
  await fc.assert(property, runs(300));
});

test('another GIFT parser reads an export as the same types and keys', async () => {
  const { questions } = await readQuestions(SAMPLE_BANK);
  const theirs = parse(toGift(questions)).filter(({ type }) => type !== 'Category');
  const names = {
    single: 'MC',
    multiple: 'MC',
    truefalse: 'TF',
    short: 'Short',
    numeric: 'Numerical',
    matching: 'Matching',
  };
  expect(theirs.map(({ type }) => type)).toEqual(questions.map(({ type }) => names[type]));
  expect(
    theirs[0].choices.filter(({ isCorrect }) => isCorrect).map(({ text }) => text.text),
  ).toEqual(['Mars']);
});

test('what GIFT cannot carry is said', async () => {
  const { questions } = await readQuestions([
    { prompt: '[[1]]', gaps: [{ correct: 'a' }] },
    { prompt: 'Two?', correct: 2, feedbackIfRight: 'Yes' },
  ]);
  expect(giftCaveats(questions)).toEqual([
    expect.stringContaining('cloze'),
    expect.stringContaining('feedback of 1'),
  ]);
  expect(giftCaveats((await readQuestions(SAMPLE_BANK)).questions)).toEqual([]);
});
