// Launches in a real browser: with and without cookies, in each manner, and by each kind of embed.
import { mkdir, readFile, writeFile } from 'node:fs/promises';
import { expect, mergeTests } from '@playwright/test';
import { violations } from './support/axe.ts';
import { findChromium } from '../scripts/chromium.mjs';
import { test as lmsTest } from './support/lms.ts';
import { answerQuestion, bankOf, skipToQuestions } from './support/questions.ts';
import { test as siteTest } from './support/site.ts';

const test = mergeTests(lmsTest, siteTest);
const BANK = 'What is 2 + 2? {=4 ~3 ~5}';
const MAZE = { game: 'maze', title: 'Sums', bank: BANK };
const button = (scope, name) => scope.getByRole('button', { name, exact: true });

/** Skips the maze and answers its one question, which is what the grade measures. */
async function finish(scope, right = true) {
  await skipToQuestions(scope);
  await answerQuestion(scope, await bankOf(BANK), { right });
  await button(scope, 'Continue').click();
}

/** As a browser that lets no frame of this page set a cookie. Other windows are left alone. */
function blockCookiesInFrames(page, { url }) {
  return page.route(`${url}/lti/login`, async (route) => {
    const body = new URLSearchParams(route.request().postData());
    const reply = await fetch(route.request().url(), { method: 'POST', body, redirect: 'manual' });
    const headers = Object.fromEntries(
      [...reply.headers].filter(([name]) => name !== 'set-cookie'),
    );
    await route.fulfill({ status: reply.status, headers, body: await reply.text() });
  });
}

test('two tabs stay independent, a reloaded frame resumes, and nothing breaks the policy or calls out', async ({
  context,
  page,
  lms,
}) => {
  const hosts = new Set();
  const complaints = [];
  context.on(
    'request',
    (request) => request.url().startsWith('http') && hosts.add(new URL(request.url()).origin),
  );
  context.on(
    'console',
    (message) => /Content Security Policy/.test(message.text()) && complaints.push(message.text()),
  );
  const link = await lms.addActivity(MAZE);
  const first = await lms.launch(page, link, 'ada');
  await button(first, 'Start').click();
  await expect(first.getByRole('application')).toBeVisible();

  const other = await context.newPage();
  await expect(button(await lms.launch(other, link, 'ben'), 'Start')).toBeVisible();
  await page.bringToFront();
  expect(page.frame('tool').url()).toBe(`${lms.url}/lti/play`);
  await page.frame('tool').evaluate(() => location.reload());
  await expect(first.getByText('You will carry on where you left off.')).toBeVisible();
  await button(first, 'Start').click();
  await finish(first);

  await expect(first.getByText('Your grade was sent to the gradebook.')).toBeVisible();
  await expect(page.getByText('100 / 100')).toBeVisible();
  expect([lms.grade(link, 'ada'), lms.grade(link, 'ben')]).toEqual([100, null]);
  expect((await lms.statements(link)).map(({ verb }) => verb.id.split('/').pop())).toContain(
    'passed',
  );
  expect([[...hosts].sort(), complaints]).toEqual([[lms.url, lms.school.url], []]);
});

test('the closing time is told at the start, and play that it cuts off ends on the result', async ({
  context,
  page,
  lms,
}) => {
  const link = await lms.addActivity({
    ...MAZE,
    policy: { closesAt: '2999-06-15T12:00:00Z', counts: 'last' },
  });
  const game = await lms.launch(page, link, 'ada');
  await expect(game.getByText('Your last attempt counts, even if')).toBeVisible();
  await expect(game.getByText('This activity closes on June 15, 2999')).toBeVisible();
  await button(game, 'Start').click();
  await button(game, 'Pause and help').click();

  const teacher = await lms.launch(await context.newPage(), link, 'teacher');
  await button(teacher, 'Edit').press('Enter');
  await teacher.getByText('Grading and dates').click();
  await teacher.getByLabel('Closes').fill('2020-06-15T12:00');
  await expect(teacher.getByRole('alert')).toContainText('This time has passed');
  await button(teacher, 'Save changes').click();
  await expect(teacher.locator('play-studio')).toHaveCount(0);

  await page.bringToFront();
  await game.getByRole('dialog').press('Escape');
  await skipToQuestions(game);
  await expect(game.locator('play-result')).toContainText('This activity is closed.');
  await expect(game.getByRole('dialog')).toHaveCount(0);
  await expect.poll(() => lms.grade(link)).toBe(0);
});

test('with no cookies and no platform storage, the game opens in a new window', async ({
  page,
  lms,
}) => {
  await blockCookiesInFrames(page, lms);
  const frame = await lms.launch(page, await lms.addActivity(MAZE));
  await expect(
    frame.getByRole('heading', { name: 'This game needs its own window' }),
  ).toBeVisible();
  expect(await violations(page.frame('tool'))).toEqual([]);
  const [window] = await Promise.all([
    page.waitForEvent('popup'),
    button(frame, 'Open in a new window').click(),
  ]);
  await expect(button(window, 'Start')).toBeVisible();
  await window.reload();
  await expect(button(window, 'Start')).toBeVisible();
});

test("with all cookies blocked, Canvas's platform storage carries the launch, and the frame is resized", async ({
  playwright,
  launchOptions,
  canvas,
}, testInfo) => {
  const profile = testInfo.outputPath('profile');
  await mkdir(`${profile}/Default`, { recursive: true });
  const blocked = { profile: { default_content_setting_values: { cookies: 2 } } };
  await writeFile(`${profile}/Default/Preferences`, JSON.stringify(blocked));
  const viewport = { width: 900, height: 500 };
  const context = await playwright.chromium.launchPersistentContext(profile, {
    ...launchOptions,
    executablePath: await findChromium(),
    viewport,
  });
  try {
    const [page] = context.pages();
    const confirmed = page.waitForResponse(`${canvas.url}/lti/launch/confirm`);
    const frame = await canvas.launch(page, await canvas.addActivity(MAZE));
    expect((await confirmed).status()).toBe(200);
    await button(frame, 'Start').click();
    await expect(frame.getByRole('application')).toBeVisible();
    expect(await context.cookies()).toEqual([]);
    await expect.poll(() => page.frame('tool').evaluate(() => innerHeight)).toBe(640);
  } finally {
    await context.close();
  }
});

test('where offered storage never answers, a cookie takes over', async ({ page, canvas }) => {
  const link = await canvas.addActivity(MAZE);
  await page.goto(`${canvas.school.url}/links/${link.id}/launch?as=ada`);
  await expect(button(page, 'Start')).toBeVisible();
});

test('launch= is graded, while activity= and /embed/ are anonymous practice of a shared activity', async ({
  page,
  lms,
  site,
}) => {
  const link = await lms.addActivity(MAZE);
  const { api } = await lms.session(link);
  const shared = await api('POST', `activities/${link.activityId}/share`, { confirmed: true });
  const body = `<script type="module" src="${lms.url}/sdk/playleaf.js"></script>
    <play-maze id="graded" launch="${lms.school.url}/links/${link.id}/launch?as=cleo"></play-maze>
    <play-maze id="public" activity="${shared.id}"></play-maze>
    <play-maze id="private" activity="${link.activityId}"></play-maze>
    <iframe id="embed" title="Sums" width="700" height="600" src="${lms.url}/embed/${shared.id}"></iframe>`;
  await page.goto(site.page(body, { loader: false }));
  await expect(page.locator('#private')).toContainText('This activity is not public.');
  await expect(button(page.frameLocator('#embed'), 'Start')).toBeVisible();

  await button(page.locator('#public'), 'Start').click();
  await finish(page.locator('#public'));
  const verbs = async () =>
    (await lms.statements({ activityId: shared.id })).map(({ verb }) => verb.id.split('/').pop());
  await expect.poll(verbs).toContain('completed');

  const graded = page.frameLocator('#graded iframe');
  await button(graded, 'Start').click();
  await finish(graded, false);
  await expect.poll(() => lms.grade(link, 'cleo')).toBe(0);
});

test("the admin's pages, a refusal and the practice LMS have no accessibility violation at 320 px", async ({
  page,
  lms,
}) => {
  const link = await lms.addActivity(MAZE);
  await page.setViewportSize({ width: 320, height: 640 });
  const check = async () => {
    for (const colorScheme of ['light', 'dark']) {
      await page.emulateMedia({ colorScheme });
      expect(await violations(page), page.url()).toEqual([]);
    }
    expect(await page.evaluate(() => document.documentElement.scrollWidth), page.url()).toBe(320);
  };
  const course = `${lms.school.url}/courses/${link.courseId}`;
  for (const url of [
    `${course}?as=teacher`,
    `${course}/grades?as=teacher`,
    `${lms.url}/lti/launch`,
    `${lms.url}/admin`,
  ]) {
    await page.goto(url);
    await check();
  }
  await page
    .getByLabel('Admin secret')
    .fill((await readFile(`${lms.dataFolder}/admin-secret`, 'utf8')).trim());
  await button(page, 'Sign in').click();
  await expect(page.getByRole('region', { name: 'Refusals' })).toContainText('launch/not-from-lms');
  await page.getByText('Add a platform by hand').click();
  await check();
  await button(page, 'Make a registration link').click();
  await expect(page.getByLabel('Registration link')).toHaveValue(/\/lti\/register\?invite=\w{40}$/);
});

test('the opening examples of the Moodle and Canvas pages play', async ({ page, lms, site }) => {
  const link = await lms.addActivity({ ...MAZE, graded: false });
  const { api } = await lms.session(link);
  await api('POST', `activities/${link.activityId}/share`, { confirmed: true });
  const example = async (name) =>
    /```html\n([^`]+)```/
      .exec(await readFile(`docs/${name}.md`, 'utf8'))[1]
      .replace('https://games.example.edu', lms.url)
      .replace('ACTIVITY_ID', link.activityId);
  await page.goto(
    site.page((await example('moodle')) + (await example('canvas')), { loader: false }),
  );
  for (const scope of [page, page.frameLocator('iframe')]) {
    await button(scope, 'Start').click();
    await expect(scope.getByRole('application')).toBeVisible();
  }
});
