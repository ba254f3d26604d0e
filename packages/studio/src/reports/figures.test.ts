import { expect, it } from 'vitest';
import { classList } from './class-list.ts';
import { gradeBands, median } from './figures.ts';

it.each([
  [[], null],
  [[5], 5],
  [[9, 1], 5],
  [[10, 1, 2], 2],
])('takes the median of %j', (values, middle) => {
  expect(median(values)).toBe(middle);
});

it('puts a grade on a boundary in the higher band', () => {
  expect(gradeBands([0, 0.19, 0.2, 0.7 + 0.1, 1])).toEqual([2, 1, 0, 0, 2]);
});

it('adds active learners who have not played, and marks players who have left', () => {
  const member = (subject, more = {}) => ({
    learnerId: null,
    subject,
    name: subject,
    role: 'learner',
    active: true,
    ...more,
  });
  const members = [
    member('ada', { active: false }),
    member('ben'),
    member('cleo', { active: false }),
    member('tom', { role: 'teacher' }),
  ];
  expect(
    classList([{ id: '1', subject: 'ada', name: null, status: 'finished' }], members),
  ).toMatchObject([
    { name: 'ada', status: 'finished', hasLeft: true },
    { name: 'ben', status: 'not-started', id: null },
  ]);
});
