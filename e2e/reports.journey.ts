// What a teacher sees, and does, after a class has played.
import { readFile } from 'node:fs/promises';
import { smallStory } from '@playleaf/adventure/testing/stories';
import { Referee } from '@playleaf/referee/referee';
import { expect, type Locator, type Page } from '@playwright/test';
import Papa from 'papaparse';
import { violations } from './support/axe.ts';
import { isolatedTest as test } from './support/lms.ts';
import { button } from './support/maze.ts';
import { notesOnGrid, typeTune } from './support/music.ts';
import { answerQuestion, bankOf, skipToQuestions } from './support/questions.ts';

const TRUTH = `$CATEGORY: Times

What is 7 × 8? {=56 ~54 ~64}

What is 6 × 9? {=54 ~45 ~63}

$CATEGORY: Sums

What is 9 + 8? {=17 ~16 ~18}

What is 5 + 7? {=12 ~11 ~13}`;
const FLAWED = TRUTH.replace('=56 ~54', '~56 =54');

/** Ada plays in the browser, and gives the true answer to all four. */
const OTHERS = {
  ben: { '7 × 8': '56', '6 × 9': '45', '9 + 8': '17', '5 + 7': '12' },
  cleo: { '7 × 8': '56', '6 × 9': '45', '9 + 8': '16', '5 + 7': '12' },
};

async function started(lms, link, who: string) {
  const { api } = await lms.session(link, who);
  const referee = new Referee({ send: (request) => api('POST', 'referee', request) });
  await referee.start();
  return referee;
}

async function playByApi(referee, choices: Record<string, string>) {
  for (const slot of referee.slots.keys()) {
    const { prompt, options } = (await referee.deal(slot)).shown;
    const choice = choices[prompt.text.slice('What is '.length, -1)];
    await referee.answer(slot, options.find(({ text }) => text.text === choice).id, 6);
  }
  await referee.finish({ outcome: 'left' });
}

async function playInBrowser(frame) {
  await button(frame, 'Start').click();
  await skipToQuestions(frame);
  const bank = await bankOf(TRUTH);
  for (let left = bank.length; left > 0; left--) {
    await answerQuestion(frame, bank);
    await button(frame, 'Continue').click();
  }
}

const row = (scope, name: string): Locator => scope.getByRole('row').filter({ hasText: name });
const tile = (scope, name: string): Locator =>
  scope.locator('.tile', { hasText: name }).locator('b');

async function expectAccessible(page: Page) {
  const frame = page.frames().find((one) => one.url().endsWith('/lti/teacher'));
  expect(await violations(frame)).toEqual([]);
  expect(
    await frame.evaluate(() => document.documentElement.scrollWidth - innerWidth),
  ).toBeLessThanOrEqual(0);
}

test('three learners play, the figures add up, and a corrected key reaches the gradebook', async ({
  page,
  context,
  lms,
}) => {
  const course = lms.school.addCourse('Sample course');
  course.people.push({ id: 'dev', name: '=Dev Sample', role: 'learner' });
  const link = await lms.addActivity({
    game: 'maze',
    title: 'Tables',
    bank: FLAWED,
    policy: { attemptLimit: 1 },
    course,
  });
  const grades = () => ['ada', 'ben', 'cleo'].map((who) => lms.grade(link, who));
  const report = await lms.launch(page, link, 'teacher');
  await expect(report.getByText('Nobody has started yet')).toBeVisible();

  const adasPage = await context.newPage();
  await playInBrowser(await lms.launch(adasPage, link, 'ada'));
  for (const [who, choices] of Object.entries(OTHERS))
    await playByApi(await started(lms, link, who), choices);
  await expect.poll(grades).toEqual([75, 50, 25]);
  await adasPage.close();

  // The page was not reloaded.
  await expect(tile(report, 'Finished').first()).toHaveText('3 of 4');
  await expect(tile(report, 'Average grade')).toHaveText('50%');
  for (const [name, grade] of [
    ['Ada', 75],
    ['Ben', 50],
    ['Cleo', 25],
  ])
    await expect(row(report, `${name} Sample`)).toContainText(
      new RegExp(`Finished\\s+${grade}%\\s+1 of 1.+Sent`, 's'),
    );
  await expect(row(report, 'Dev Sample')).toContainText('Not started');
  await report.getByText('Show as a table').first().click();
  await expect(report.getByRole('table', { name: 'Grades' }).getByRole('cell')).toHaveText([
    '0',
    '1',
    '1',
    '1',
    '0',
  ]);
  await expectAccessible(page);

  await button(report, 'Questions').click();
  await expect(report.locator('tbody .meter')).toHaveText(['0%', '33%', '67%', '100%']);
  await expect(row(report, '6 × 9').getByRole('cell').nth(1)).toContainText('2 times');
  await expect(row(report, '6 × 9').getByText('45', { exact: true })).toBeVisible();
  await expect(report.getByText('Key looks wrong')).toHaveCount(1);
  await button(report, 'Skills').click();
  await expect(report.getByRole('table', { name: 'Skills' }).locator('.meter')).toHaveText([
    '17%',
    '83%',
  ]);
  await expectAccessible(page);

  await button(report, 'Class').click();
  await expect(report.getByText('3 of 3 answers say “56”, but the key says “54”.')).toBeVisible();
  await button(report, 'Check the key').click();
  await report.getByRole('checkbox', { name: '56' }).check();
  await report.getByRole('checkbox', { name: '54' }).uncheck();
  await expectAccessible(page);
  await button(report, 'Save and mark again').click();
  await expect(report.getByText('3 attempts were marked again')).toBeVisible();
  await expect.poll(grades).toEqual([100, 75, 50]);
  await button(report, 'Class').click();
  await expect(tile(report, 'Average grade')).toHaveText('75%');
  await expect(report.getByText('Key looks wrong')).toHaveCount(0);

  await button(row(report, 'Cleo Sample'), 'Grant an attempt').click();
  await expect(row(report, 'Cleo Sample')).toContainText('1 of 2');
  await page.setViewportSize({ width: 360, height: 700 });
  await page.emulateMedia({ colorScheme: 'dark' });
  await expectAccessible(page);
  await button(report, 'Cleo Sample').click();
  await expect(report.locator('.sign.wrong')).toHaveCount(2);
  await expectAccessible(page);

  await button(report, 'Export').click();
  const [file] = await Promise.all([
    page.waitForEvent('download'),
    button(report, 'Download learners').click(),
  ]);
  const csv = await readFile(await file.path(), 'utf8');
  const { data } = Papa.parse(csv, { header: true, skipEmptyLines: true });
  expect(csv[0]).toBe('\ufeff');
  expect(Object.fromEntries(data.map((line) => [line.name, line.grade_percent]))).toEqual({
    'Ada Sample': '100',
    'Ben Sample': '75',
    'Cleo Sample': '50',
    "'=Dev Sample": '',
  });

  await button(report, 'Share').click();
  await button(report, 'Make a public link').click();
  await button(report, 'Share anyway').click();
  await expect(report.getByLabel('Public link')).toHaveValue(/\/embed\/\w+$/);
  await button(report, 'Preview').click();
  await expect(button(report, 'Start')).toBeVisible();
});

test("a learner's adventure is played from the report and shared", async ({ page, lms }) => {
  const link = await lms.addActivity({ game: 'adventure', settings: { mode: 'make' } });
  const ada = await started(lms, link, 'ada');
  await ada.deal(0);
  await ada.answer(0, smallStory());
  const report = await lms.launch(page, link, 'teacher');
  await button(report, 'Ada Sample').click();
  await button(report, 'Play the adventure').click();
  await expect(
    report.locator('play-adventure').getByRole('heading', { name: smallStory().title }),
  ).toBeVisible();
  await button(report, 'Share with the class').click();
  await page.goto(await report.getByLabel('Public link').inputValue());
  await expect(page.getByRole('heading', { name: smallStory().title })).toBeVisible();
});

test("a learner's tune opens on the grid as it was handed in", async ({ page, lms }) => {
  const link = await lms.addActivity({
    game: 'music',
    settings: { mode: 'compose', goals: 'notes 4' },
  });
  const frame = await lms.launch(page, link, 'ada');
  await button(frame, 'Start').click();
  await typeTune(page, frame, ['C', 'E', 'G', 'E']);
  await button(frame, 'Hand in').press('Enter');
  await button(frame, 'Yes, hand in').press('Enter');
  await expect.poll(() => lms.grade(link)).toBe(100);
  const report = await lms.launch(page, link, 'teacher');
  for (const name of ['Ada Sample', 'Hear the tune', 'Start']) await button(report, name).click();
  await expect.poll(() => notesOnGrid(report)).toBe('C1 E2 G3 E4');
});
