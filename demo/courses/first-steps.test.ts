// The sample course is playable, and what it says about Python is what Python does.
import { readFileSync } from 'node:fs';
import { outputOf } from '@playleaf/code/sandbox/recording';
import { startPython } from '@playleaf/code/testing/node-python';
import { readSettings } from '@playleaf/core/settings';
import { localReferee } from '@playleaf/referee/local';
import { expect, test } from 'vitest';
import { games } from '../../lti/games.ts';
import { FIRST_STEPS } from './first-steps.ts';
import { SOLUTIONS } from './testing/solutions.ts';

const run = await startPython();
const game = games.get('course');
const prepare = (course) => game.prepare(readSettings(game.schema, { course }), []);
const { course } = await prepare(FIRST_STEPS);

const plain = (markup) =>
  markup
    .replace(/<br ?\/?>/g, '\n')
    .replace(/<[^>]+>/g, '')
    .replaceAll('&lt;', '<')
    .replaceAll('&gt;', '>')
    .replaceAll('&quot;', '"')
    .replaceAll('&amp;', '&');

async function started(activity) {
  const referee = localReferee({
    activity,
    loadGame: async (kind) => games.get(kind),
    storageKey: undefined,
    activityIri: 'https://school.example/a',
  });
  await referee.start();
  return referee;
}

test('every game deals all of its tasks', async () => {
  const activities = course.skills.flatMap(({ theory, practice }) => [
    theory.activity,
    practice.activity,
  ]);
  expect(activities).toHaveLength(14);
  for (const activity of activities) {
    const referee = await started(activity);
    expect(referee.slots.length).toBe(activity.settings.count ?? 1);
    for (const slot of referee.slots.keys()) expect((await referee.deal(slot)).shown).toBeTruthy();
  }
});

test('the key of each question on what a program prints is what it prints', () => {
  const asked = course.skills
    .flatMap(({ theory }) => theory.activity.bank.map(({ spec }) => spec))
    .filter(({ prompt }) => prompt.text.includes('does this print'));
  expect(asked.length).toBeGreaterThan(25);
  for (const { prompt, options, answers } of asked) {
    const source = plain(/<pre[^]*<\/pre>/.exec(prompt.text)[0]);
    const key = options
      ? plain(options.find(({ credit }) => credit === 1).text.text)
      : String(answers[0].value);
    expect(outputOf(run({ source })).trimEnd(), source).toBe(key);
  }
});

test.each(course.skills.filter(({ practice }) => practice.settings.mode === 'exercise'))(
  'the exercise of $name can be solved, but not by its starter code',
  async ({ id, practice }) => {
    const referee = await started(practice.activity);
    const { cases } = (await referee.deal(0)).shown;
    const handIn = async (source) => {
      const outputs = cases.map(({ input, call }) =>
        outputOf(run({ source, call, answers: input?.split('\n').map((text) => ({ text })) })),
      );
      return (await referee.answer(0, { source, outputs })).credit;
    };
    expect(await handIn(practice.settings.starter)).toBeLessThan(0.6);
    expect(await handIn(SOLUTIONS[id])).toBe(1);
  },
);

test('the course that opens docs/course.md is playable', async () => {
  const page = readFileSync(new URL('../../docs/course.md', import.meta.url), 'utf8');
  const settings = await prepare(/<pre data-course>([^]*?)<\/pre/.exec(page)[1]);
  const referee = await started({ game: 'course', settings, bank: [] });
  expect(referee.standing.settings.heading).toBe('Number island');
  expect((await referee.child('doubles-theory').start()).attempt.slots).toHaveLength(2);
});
