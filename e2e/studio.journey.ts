// The studio as the picker inside an LMS, and as a page that makes embed code.
import { randomBytes } from 'node:crypto';
import { readFile } from 'node:fs/promises';
import { expect, mergeTests } from '@playwright/test';
import { workbook } from '../packages/questions/src/testing/files.ts';
import { violations } from './support/axe.ts';
import { isolatedTest as lmsTest } from './support/lms.ts';
import { button } from './support/maze.ts';
import { answerQuestion, bankOf, skipToQuestions } from './support/questions.ts';
import { test as siteTest } from './support/site.ts';

const test = mergeTests(lmsTest, siteTest);
const SUM = 'What is 2 + 2? {=4 ~3 ~5}';
const answers = [1, 2, 3, 4].map((number) => `Answer ${number} - max 75 characters`);
// prettier-ignore
const KAHOOT = workbook({
  Sheet1: [
    [],
    ['', 'Quiz template'],
    ['', 'Question - max 120 characters', ...answers, 'Time limit (sec) – 5, 10, 20', 'Correct answer(s) - choose at least one'],
    [1, 'Which part of a cell holds its DNA?', 'Nucleus', 'Membrane', 'Vacuole', 'Wall', 20, 1],
    [2, 'Where does photosynthesis happen?', 'Ribosome', 'Chloroplast', 'Nucleus', 'Cytoplasm', 20, 2],
    [3, 'What do mitochondria release?', 'Light', 'Starch', 'Energy', 'Oxygen', 20, 7],
    [4, 'Which do only plant cells have?', 'Cell wall', 'Nucleus', 'Chloroplasts', 'Membrane', 30, '1,3'],
    [5, 'What makes proteins?', 'Vacuoles', 'Lysosomes', 'Walls', 'Ribosomes', 20, 4],
  ],
});

/** Skips the maze and answers its questions, which is what the grade measures. */
async function answerAll(scope, bank, rights: boolean[]) {
  await button(scope, 'Start').click();
  await skipToQuestions(scope);
  for (const right of rights) {
    await answerQuestion(scope, bank, { right });
    await button(scope, 'Continue').click();
  }
}

async function expectAccessible(frame) {
  expect.soft(await violations(frame)).toEqual([]);
  const overflow = await frame
    .locator('play-studio .middle')
    .evaluate((area) => area.scrollWidth - area.clientWidth);
  expect.soft(overflow).toBe(0);
}

async function paste(scope, text) {
  await button(scope, 'Paste text').click();
  await scope.getByLabel('Paste or type questions').fill(text);
  await button(scope, 'Add these questions').click();
}

test('a new teacher goes from a Kahoot sheet to a graded game in four clicks, and edits it later', async ({
  page,
  lms,
}) => {
  const course = lms.school.addCourse('Sample course');
  const studio = await lms.pick(page, course);
  // The size of Moodle's "Select content" frame.
  await page.addStyleTag({ content: 'iframe.tool { inline-size: 767px; block-size: 572px }' });
  await expect(button(studio, 'The maze')).toBeVisible();
  await expectAccessible(page.frame('tool'));
  let clicks = 0;
  await page.exposeFunction('countClick', () => clicks++);
  await page
    .frame('tool')
    .evaluate(() => addEventListener('pointerdown', () => window.countClick(), true));

  await button(studio, 'The maze').click();
  const [chooser] = await Promise.all([
    page.waitForEvent('filechooser'),
    button(studio, 'Choose a file').click(),
  ]);
  await chooser.setFiles({
    name: 'cell_biology.xlsx',
    mimeType: 'application/octet-stream',
    buffer: Buffer.from(KAHOOT),
  });
  await expect(studio.getByRole('heading', { name: '4 questions' })).toBeFocused();
  const items = studio.locator('.items > li');
  await expect(items.nth(1).locator('.right')).toHaveText(/Chloroplast/);
  await expect(items.nth(2)).toContainText('Line 6: The key "7" names none of the options');
  await expectAccessible(page.frame('tool'));
  await button(studio, 'Next').click();
  await expect(studio.getByRole('region', { name: 'Preview' })).toContainText('Cell biology');
  await expect(studio.getByText('learners see only whether an answer was right')).toBeInViewport();
  await expect(studio.getByText('1 question is left out')).toBeInViewport();
  await expectAccessible(page.frame('tool'));
  await button(studio, 'Add to course').click();
  await page.waitForURL((url) => !url.pathname.endsWith('/pick'));
  expect(clicks).toBe(4);

  const [link] = lms.school.links.filter(({ courseId }) => courseId === course.id);
  expect(link).toMatchObject({ title: 'Cell biology', maxPoints: 100 });
  await answerAll(await lms.launch(page, link, 'ada'), await bankOf(KAHOOT), [
    true,
    true,
    true,
    true,
  ]);
  await expect.poll(() => lms.grade(link)).toBe(100);

  const teacher = await lms.launch(page, link, 'teacher');
  await teacher.getByRole('button', { name: /^Edit/ }).click();
  await teacher.getByText('Grading and dates').click();
  await teacher.getByLabel('Attempts allowed').fill('2');
  await teacher.getByRole('radio', { name: 'Space' }).check();
  await button(teacher, 'Save changes').click();
  await expect(teacher.locator('play-studio')).toHaveCount(0);
  const { api } = await lms.session(link);
  const [{ id }, ...others] = (await api('GET', 'activities')).filter(
    ({ inThisCourse }) => inThisCourse,
  );
  const saved = await api('GET', `activities/${id}`);
  expect([
    others,
    saved.settings.theme,
    saved.grading.attemptLimit,
    saved.questions.length,
  ]).toEqual([[], 'space', 2, 4]);
});

test('the library reuses, copies, exports and deletes, and a graded key is not published unwarned', async ({
  page,
  lms,
}) => {
  const link = await lms.addActivity({ game: 'maze', title: 'Sums', bank: SUM });
  const { api } = await lms.session(link);
  const studio = await lms.pick(page, link.course);
  await button(studio, 'Library').click();
  const rows = studio.locator('.shelved').filter({ hasText: /sums/i });
  const activities = async () =>
    (await api('GET', 'activities')).filter(({ inThisCourse }) => inThisCourse);
  const [file] = await Promise.all([
    page.waitForEvent('download'),
    button(studio, 'Export Sums').click(),
  ]);
  await studio.locator('input[type=file]').setInputFiles(await file.path());
  await expect(rows).toHaveCount(2);
  await button(rows.first(), 'Copy Sums').click();
  await expect(rows).toHaveCount(3);
  await expectAccessible(page.frame('tool'));
  await button(studio, 'Delete Sums (copy)').click();
  await button(studio, 'Delete').click();
  await expect(rows).toHaveCount(2);

  await button(rows.first(), 'Use Sums').click();
  await studio.getByLabel('Name').fill('Practice sums');
  await page.frame('tool').evaluate(() => location.reload());
  await expect(studio.getByText('Your draft is as you left it.')).toBeVisible();
  await button(studio, 'Questions').click();
  await button(studio, 'Save as a bank').click();
  await expect(studio.getByLabel('From your library')).toContainText('Practice sums');
  await button(studio, 'Next').click();
  await button(studio, 'Embed code').click();
  await button(studio, 'Publish for practice').click();
  await expect(studio.getByRole('alertdialog')).toContainText(
    '"Sums" is graded and has the same answers',
  );
  expect(await activities()).toHaveLength(2);
  await button(studio, 'Go ahead anyway').click();
  await studio.getByRole('radio', { name: 'Canvas' }).check();
  const shared = (await activities()).filter(({ isPublic }) => isPublic);
  expect(shared).toMatchObject([{ title: 'Practice sums', graded: false }]);
  await expect(studio.getByRole('textbox', { name: 'Embed code' })).toHaveValue(
    new RegExp(`^<iframe src="${lms.url}/embed/${shared[0].id}"`),
  );

  await button(studio, 'Library').click();
  await button(studio, 'Stop sharing').click();
  await expect(studio.getByText('is no longer public')).toBeVisible();
  await studio.getByRole('radio', { name: 'Question banks' }).check();
  await button(studio, 'Edit Practice sums').click();
  await paste(studio, 'Is 3 odd? {T}');
  await button(studio, 'Save bank').click();
  await expect(rows).toContainText('2 questions');
});

test('a link with no game is set up in place, and a Canvas page is said to have no grade', async ({
  page,
  lms,
  canvas,
}) => {
  const course = lms.school.addCourse('Sample course');
  const link = lms.school.addLink(course, { title: 'Week 3', maxPoints: 10 });
  const bare = await lms.launch(page, link, 'teacher');
  await button(bare, 'The maze').click();
  await paste(bare, SUM);
  await button(bare, 'Next').click();
  await expect(bare.getByLabel('Name')).toHaveValue('Week 3');
  await button(bare, 'Add to course').click();
  await expect(bare.locator('play-studio')).toHaveCount(0);
  await expect(button(await lms.launch(page, link, 'ada'), 'Start')).toBeVisible();

  const { id } = canvas.school.addCourse('Sample course');
  await page.goto(
    `${canvas.school.url}/courses/${id}/pick/launch?placement=editor_button&as=teacher`,
  );
  await button(page, 'Music maker').click();
  await expect(page.getByText('is recorded but has no grade')).toBeVisible();
});

test('without a login, embed code for each place plays there and opens again for editing', async ({
  page,
  context,
  site,
}) => {
  const [, example] = /```html\n([^`]+)```/.exec(await readFile('docs/studio.md', 'utf8'));
  await page.goto(
    site.page(example.replace('https://games.example.edu/sdk', site.sdk), { loader: false }),
  );
  await page.setViewportSize({ width: 320, height: 640 });
  await page.emulateMedia({ colorScheme: 'dark' });
  await button(page, 'The maze').click();
  await paste(page, SUM);
  await button(page, 'Edit question 1').click();
  await page.getByRole('textbox', { name: 'Question', exact: true }).fill('Is <b> & f(n) 2 + 3?');
  await page.getByLabel('Answer 3 is right').check();
  await expectAccessible(page);
  await page.reload();
  await button(page, 'Next').click();
  await page.getByLabel('Name').fill('"Sums" & more');
  await expectAccessible(page);
  await button(page, 'Get embed code').click();

  const field = page.getByRole('textbox', { name: 'Embed code' });
  const codes = [];
  for (const [place, form] of [
    ['Moodle', /<div data-play/],
    ['Canvas', /^<iframe/],
    ['Any web page', /<play-maze/],
  ]) {
    await page.getByRole('radio', { name: place }).check();
    await expect(field).toHaveValue(form);
    codes.push(await field.inputValue());
  }
  await expectAccessible(page);
  const course = await context.newPage();
  await course.goto(site.page(codes.join(''), { loader: false }));
  for (const scope of [
    course.locator('[data-play]'),
    course.frameLocator('iframe'),
    course.locator('main > play-maze'),
  ]) {
    await expect(scope.getByRole('heading', { name: '"Sums" & more' })).toBeVisible();
  }
  await answerAll(
    course.frameLocator('iframe'),
    await bankOf([
      {
        type: 'single',
        prompt: 'Is <b> & f(n) 2 + 3?',
        options: ['4', '3', '5'].map((text) => ({ text, credit: Number(text === '5') })),
      },
    ]),
    [true],
  );
  await expect(course.frameLocator('iframe').locator('play-result')).toContainText('100');
  await course.close();

  await button(page, 'Start over').click();
  await button(page, 'Discard').click();
  await button(page, 'Edit embed code').click();
  await page.getByLabel('Paste the embed code').fill(codes[1]);
  await button(page, 'Open it').click();
  await expect(page.getByLabel('Name')).toHaveValue('"Sums" & more');
  await button(page, 'Back').click();
  await expect(page.locator('.items > li')).toContainText('Is <b> & f(n) 2 + 3?');
  await expect(page.locator('.items .right')).toHaveText(/5/);

  await paste(page, `Type ${randomBytes(50_000).toString('hex')} {T}`);
  await button(page, 'Next').click();
  await button(page, 'Get embed code').click();
  await page.getByRole('radio', { name: 'Moodle' }).check();
  await expect(page.getByRole('alert')).toContainText('too large to paste into an LMS page');
  await expect(field).toHaveCount(0);
});
