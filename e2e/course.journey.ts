import { expect } from '@playwright/test';
import { rm } from 'node:fs/promises';
import { FIRST_STEPS } from '../demo/courses/first-steps.ts';
import { SOLUTIONS } from '../demo/courses/testing/solutions.ts';
import { writeDoors } from '../lti/testing/doors.ts';
import { pasteProgram } from './support/code.ts';
import { startLms, test } from './support/lms.ts';
import { answerQuestion, bankOf, skipToQuestions } from './support/questions.ts';

const button = (scope, name) =>
  scope.getByRole('button', { name, exact: typeof name === 'string' });

/** Takes the way through a theory game that needs no walking: its questions, asked plainly. */
async function passTheory(frame, { name, theory }, answers) {
  const bank = await bankOf(theory.questions);
  await button(frame, `Next: ${name}, Learn`).press('Enter');
  await expect(frame.locator('play-explore-view canvas').first()).toBeAttached();
  await expect(frame.locator('[part=bar]')).toHaveCount(1);
  await skipToQuestions(frame);
  for (const right of answers) {
    await answerQuestion(frame, bank, { right });
    await button(frame, 'Continue').click();
  }
  await button(frame.locator('play-result'), 'Back to the map').click();
}

async function passPractice(frame, { id, name }) {
  await button(frame, `Next: ${name}, Practise`).press('Enter');
  await expect(button(frame, 'Run')).toBeVisible();
  await expect(frame.locator('.loading')).toHaveCount(0, { timeout: 180_000 });
  await pasteProgram(frame, SOLUTIONS[id]);
  await button(frame, 'Hand in').click();
  await expect(frame.locator('[part=notice]')).toContainText(/(\d) of \1 tests? passed/);
  await button(frame, 'Finish').click();
  await button(frame.locator('play-result'), 'Back to the map').click();
  await expect(frame.getByRole('dialog', { name: `${name}: passed!` })).toBeVisible();
}

test('two skills of the sample course are passed, and a bought hat is there on a new launch', async ({
  page,
  browser,
  lms,
}) => {
  // A busy test machine must not pass for an endless loop.
  const course = structuredClone(FIRST_STEPS);
  for (const { practice } of course.skills) practice.settings.timeLimit = 30;
  const [output, variables] = course.skills;
  const link = await lms.addActivity({
    game: 'course',
    settings: { course, leaderboard: true, pace: 'turns' },
  });
  const bodies = [];
  page.on('response', (response) => {
    if (response.url().endsWith('/api/referee')) bodies.push(response.text().catch(() => ''));
  });

  const frame = await lms.launch(page, link);
  await button(frame, 'Start').click();
  await frame.locator('body').evaluate(() => {
    window.completions = 0;
    addEventListener('play-complete', () => window.completions++, true);
  });
  await expect(button(frame, 'Variables: locked. First pass Output.')).toBeVisible();

  await passTheory(frame, output, [true, true, true, false]);
  await passPractice(frame, output);
  await expect(frame.getByRole('dialog')).toContainText('Now open: Variables.');
  await button(frame, 'Onward').press('Enter');
  await passTheory(frame, variables, [true, true, true, true]);
  await passPractice(frame, variables);
  await expect(frame.getByRole('dialog')).toContainText('Now open: If and else and For loops.');
  await button(frame, 'Onward').press('Enter');
  expect(await frame.locator('body').evaluate(() => window.completions)).toBe(0);

  // Output has 87.5% and Variables 100%, of 40 coins each and of a total weight of 8.
  await expect.poll(() => lms.grade(link)).toBeCloseTo((100 * 1.875) / 8, 1);
  await button(frame, 'Shop, 75 coins').click();
  await button(frame, 'Helmet: Buy, 50 coins').click();
  await expect(frame.getByRole('log')).toContainText(
    'Helmet bought and put on. You have 25 coins left.',
  );
  await page.keyboard.press('Escape');
  await button(frame, /^Your hero/).click();
  await frame.getByLabel('Name').fill('Pixel');
  await button(frame, 'Done').click();
  await expect(button(frame, /Pixel/)).toBeVisible();

  const heard = (await Promise.all(bodies)).join('\n');
  expect(heard).toContain('Buns: 27');
  expect(heard).not.toMatch(/Buns: 95|Multiplying comes first|The new value replaces|Roar!/);
  const answered = (await lms.statements(link)).filter(({ verb }) => verb.id.endsWith('/answered'));
  const groups = answered.map(({ context }) =>
    context.contextActivities.grouping.flatMap(({ definition }) =>
      Object.values(definition?.name ?? {}),
    ),
  );
  expect(groups).toEqual(
    ['Output', 'Variables'].flatMap((name) =>
      Array(5).fill(expect.arrayContaining([name, 'First steps in Python'])),
    ),
  );

  const later = await browser.newPage({ reducedMotion: 'reduce' });
  const again = await lms.launch(later, link);
  await button(again, 'Start').click();
  await expect(button(again, 'Output: passed, 2 of 3 stars.')).toBeVisible();
  await expect(button(again, /Pixel.*Level 2/)).toBeVisible();
  await button(again, 'Shop, 25 coins').click();
  await expect(button(again, 'Helmet: Take off')).toBeVisible();
  await later.keyboard.press('Escape');
  await button(again, 'Leaderboard').click();
  await expect(again.getByRole('dialog').getByRole('listitem')).toHaveText(/\(you\)\s+188 XP/);
  await later.keyboard.press('Escape');
  await button(again, 'Next: If and else, Learn').click();
  expect(await again.locator('play-explore-view').evaluate((view) => view.player)).toMatchObject({
    avatar: { name: 'Pixel', hat: 'helmet' },
    boosts: { health: 1 },
  });
  await later.close();
});

test("a teacher builds a course around another author's game, and the server grades it", async ({
  page,
}) => {
  const folder = await writeDoors();
  const lms = await startLms('moodle', '--game', folder);
  try {
    const questions = 'Double 4? {#8}\n\nDouble 15? {#30}\n\nDouble 26? {#52}';
    const studio = await lms.pick(page, lms.school.addCourse('Sample course'));
    await button(studio, 'Doors').click();
    await button(studio, 'Paste text').click();
    await studio.getByLabel('Paste or type questions').fill(questions);
    await button(studio, 'Add these questions').click();
    await button(studio, 'Next').click();
    await button(studio.getByRole('region', { name: 'Preview' }), 'Start').click();
    await expect(button(studio, 'Door 3')).toBeVisible();

    await button(studio, 'Game').click();
    await button(studio, 'Course').click();
    await studio.getByRole('radio', { name: 'Build my own' }).check();
    await studio.getByLabel('Skill name').fill('Doubles');
    await studio.getByText('Theory game').click();
    await studio.locator('#theory').getByRole('combobox', { name: /^Game/ }).selectOption('Doors');
    await expect(studio.locator('#theory > summary')).toContainText('Doors');
    await button(studio, 'Next').click();
    await button(studio, 'Add to course').click();
    await page.waitForURL((url) => !url.pathname.endsWith('/pick'));

    const [link] = lms.school.links;
    const frame = await lms.launch(page, link);
    await button(frame, 'Start').click();
    await button(frame, 'Doubles: open.').click();
    await expect(frame.getByRole('dialog')).toContainText('Learn · Doors');
    await page.keyboard.press('Enter');
    for (const [turn, door] of [1, 1, 2, 3].entries()) {
      await button(frame, `Door ${door}`).click();
      await answerQuestion(frame, await bankOf(questions), { right: turn > 0 });
      await button(frame, 'Continue').click();
    }
    await button(frame.locator('play-result'), 'Back to the map').click();
    await button(frame, 'Onward').click();
    await expect.poll(() => lms.grade(link)).toBeCloseTo(200 / 3, 1);
    await button(frame, 'Finish the course').click();
    await button(frame.getByRole('dialog'), 'Finish the course').click();
    await expect(frame.getByText('Your grade was sent to the gradebook.')).toBeVisible();
  } finally {
    await lms.close();
    await rm(folder, { recursive: true });
  }
});
