import { expect, mergeTests } from '@playwright/test';
import { readFileSync } from 'node:fs';
import { violations } from './support/axe.ts';
import { test as lmsTest } from './support/lms.ts';
import {
  answerNext,
  button,
  followNarration,
  seek,
  startMaze,
  walkToExit,
} from './support/maze.ts';
import { answerQuestion, bankOf } from './support/questions.ts';
import { test as siteTest } from './support/site.ts';

const test = mergeTests(lmsTest, siteTest);

/** Every word that gives an answer away starts with "secret". */
const SECRETS = `
::secretname1:: Which word opens gate one? {=secretalpha#secretpraise ####secretnote}

::secretname2:: Which word opens gate two? {=secretbeta ####secretnote}

::secretname3:: How many gates are there? {#918273:0 ####secretnote}

::secretname4:: Which metal rusts? {=Iron#secretpraise ~Gold#secretblame ~Tin}

::secretname5:: Ice floats on water. {T#secretblame#secretpraise}
`;

test('a learner wins from the LMS, with a reload halfway, and the grade and statements arrive', async ({
  page,
  lms,
}) => {
  const bank = await bankOf(SECRETS);
  const settings = { seed: 'journey', size: 7, pace: 'turns', reveal: 'after-close' };
  const link = await lms.addActivity({ game: 'maze', title: 'Gates', settings, bank: SECRETS });
  const received = [];
  await page.route(`${lms.url}/{api,lti}/**`, async (route) => {
    if (route.request().isNavigationRequest()) return route.continue();
    const response = await route.fetch();
    received.push({ sent: route.request().postData() ?? '', body: await response.text() });
    await route.fulfill({ response });
  });

  const game = await lms.launch(page, link);
  await startMaze(game);
  received.push({ sent: '', body: await game.locator('html').innerHTML() });
  expect(await followNarration(page, game)).toMatch(/steps? (up|down|left|right)/);
  const asked = [await answerNext(page, game, bank), await answerNext(page, game, bank)];
  const objectives = await game.getByRole('list', { name: 'Objectives' }).innerText();

  await page.reload();
  await expect(game.getByText('You will carry on where you left off.')).toBeVisible();
  await startMaze(game);
  await expect(game.getByRole('img', { name: '2 of 5 answered' })).toBeVisible();
  expect(await game.getByRole('list', { name: 'Objectives' }).innerText()).toBe(objectives);
  asked.push(await answerNext(page, game, bank, false));
  await expect(game.getByRole('img', { name: '4 of 5 hearts' })).toBeVisible();
  const isDone = async () =>
    (await game.getByRole('img', { name: '5 of 5 answered' }).count()) +
      (await game.getByText('Keys 2/2').count()) ===
    2;
  while (!(await isDone())) asked.push(await answerNext(page, game, bank));
  await walkToExit(page, game);

  await expect(game.getByRole('heading', { name: 'You won!' })).toBeFocused();
  await expect(game.getByText('4 of 5 points')).toBeVisible();
  await expect(game.getByText('Your grade was sent to the gradebook.')).toBeVisible();
  expect(lms.grade(link)).toBe(80);
  const statements = await lms.statements(link);
  const withVerb = (verb) =>
    statements.filter((statement) => statement.verb.id.endsWith(`/${verb}`));
  expect(withVerb('answered').map(({ result }) => result.success)).toEqual(
    asked.map((_, i) => i !== 2),
  );
  expect(['initialized', 'completed', 'passed'].map((verb) => withVerb(verb).length)).toEqual([
    1, 1, 1,
  ]);
  expect(new Set(statements.map(({ context }) => context.registration)).size).toBe(1);

  // A reply may repeat only what the learner has already sent.
  let sentSoFar = '';
  const leaks = received.flatMap(({ sent, body }) => {
    sentSoFar += sent;
    return (
      body.match(
        /secret(?:alpha|beta|name|praise|blame|note)|\b918273\b|correctResponsesPattern/g,
      ) ?? []
    ).filter((word) => !sentSoFar.includes(word));
  });
  expect(received.some(({ body }) => body.includes('Which metal rusts?'))).toBe(true);
  expect(leaks).toEqual([]);
});

const HOSTILE = `
  <script>window.defined = []; window.define = Object.assign((...args) => defined.push(args), { amd: {} });</script>
  <style>
    html { font-size: 5px }
    body * { color: red !important; font: italic 60px/4 serif !important; letter-spacing: 1em; text-transform: uppercase; text-indent: 9em; white-space: nowrap }
    button, canvas, p, h2, label { display: none !important }
  </style>`;

test('both tag forms play in a page with RequireJS and hostile styles', async ({ page, site }) => {
  const question = 'What is 2 + 2? {=4 ~3 ~5}';
  const hosts = new Set();
  page.on('request', (request) => hosts.add(new URL(request.url()).origin));
  const address = site.page(
    `<play-maze seed="week-3" count="1" size="7" questions="sums.gift"></play-maze>
     <div data-play="maze" data-size="7"><pre>${question}</pre></div>`,
    { head: HOSTILE, files: { 'sums.gift': question } },
  );
  await page.goto(address);
  await page.evaluate(() => {
    window.heard = [];
    document.addEventListener('play-complete', ({ target, detail }) =>
      window.heard.push([target.parentElement.localName, detail.points]),
    );
  });
  for (const game of [page.locator('main > play-maze'), page.locator('[data-play]')]) {
    await expect(button(game, 'Start')).toHaveCSS('font-size', '20px');
    await expect(button(game, 'Start')).toHaveCSS('text-transform', 'none');
    await startMaze(game);
    await expect(game.locator('.stage canvas')).toBeVisible();
    await answerNext(page, game, await bankOf(question));
    await expect(game.getByText('The exit is open!').first()).toBeVisible();
    await walkToExit(page, game);
    await expect(game.getByText('This was practice. It is not graded here.')).toBeVisible();
  }
  expect(await page.evaluate(() => [window.heard, window.defined])).toEqual([
    [
      ['main', 1],
      ['div', 1],
    ],
    [],
  ]);
  expect(hosts).toEqual(new Set([new URL(address).origin, new URL(site.sdk).origin]));
});

test('a lost game offers the remaining questions, which still count', async ({ page, site }) => {
  const bank = await bankOf(readFileSync('demo/banks/cells.gift'));
  await page.goto(
    site.page(
      '<play-maze seed="a" count="3" size="7" hearts="1" questions="cells.gift"></play-maze>',
    ),
  );
  await startMaze(page);
  await answerNext(page, page, bank, false);
  await expect(page.getByText('2 questions are unanswered')).toBeVisible();
  await page.reload();
  await button(page, 'Start').click();
  await button(page, 'Answer the questions').click();
  for (const number of [1, 2]) {
    await expect(page.getByRole('heading', { name: `Question ${number} of 2` })).toBeVisible();
    await answerQuestion(page, bank);
    expect(await violations(page)).toEqual([]);
    await button(page, 'Continue').click();
  }
  await expect(page.getByRole('heading', { name: 'Game over' })).toBeVisible();
  await expect(page.getByText('2 of 3 points')).toBeVisible();
  await expect(page.getByText('Right answer')).toBeVisible();
  expect(await violations(page)).toEqual([]);
  await button(page, 'Play again').click();
  await expect(page.getByRole('img', { name: '0 of 3 answered' })).toBeVisible();
});

test('a skill is pointed out once it is affordable', async ({ page, site }) => {
  const bank = await bankOf(readFileSync('demo/banks/cells.gift'));
  await page.goto(
    site.page(
      '<play-maze seed="b" count="6" size="9" pace="turns" questions="cells.gift"></play-maze>',
    ),
  );
  await startMaze(page);
  while (!(await page.locator('button.beckons').count())) await answerNext(page, page, bank);
  await page.keyboard.press('k');
  await page.getByRole('button', { name: /Brighter torch.*15 coins/ }).click();
  await expect(page.getByRole('log')).toContainText(
    'Bought: Brighter torch. See two steps farther.',
  );
  await expect(page.getByRole('application')).toBeFocused();
});

test.describe('on a phone', () => {
  test.use({ viewport: { width: 360, height: 700 }, hasTouch: true, isMobile: true });

  test('the joystick walks by taps, and a tap on the floor walks there', async ({ page, site }) => {
    await page.goto(site.page('<play-maze fill seed="week-3" pace="turns"></play-maze>'));
    await button(page, 'Start').tap();
    await page.locator('.stage canvas').waitFor();
    for (let step = 0; step < 4; step++)
      await page.locator('play-joystick').tap({ position: { x: 62, y: 12 } });
    await expect(page.getByRole('img', { name: '1 coin' })).toBeVisible();
    const { width, height } = await page.getByRole('application').boundingBox();
    await expect(async () => {
      await page.getByRole('application').tap({ position: { x: width / 2, y: height / 2 + 84 } });
      await expect(page.getByRole('log')).toContainText('Centre hall.', { timeout: 2000 });
    }).toPass();
  });
});

test('a gamepad walks, opens the places and closes them', async ({ page, site }) => {
  await page.addInitScript(() => {
    window.pad = { axes: [0, 0], buttons: Array.from({ length: 16 }, () => ({ pressed: false })) };
    navigator.getGamepads = () => [window.pad];
  });
  const press = (index) =>
    page.evaluate(async (index) => {
      for (const pressed of [false, true, false]) {
        window.pad.buttons[index].pressed = pressed;
        for (let frame = 0; frame < 2; frame++) await new Promise(requestAnimationFrame);
      }
    }, index);
  await page.goto(site.page('<play-maze seed="week-3" pace="turns"></play-maze>'));
  await startMaze(page);
  await page.evaluate(() => (window.pad.axes = [0, -1]));
  await expect(page.getByRole('img', { name: /^[1-9] coins?$/ })).toBeVisible();
  await page.evaluate(() => (window.pad.axes = [0, 0]));
  await press(3);
  await expect(page.getByRole('dialog', { name: 'Go to' })).toBeVisible();
  await press(1);
  await expect(page.getByRole('application')).toBeFocused();
});

test('leaving with questions unanswered asks first', async ({ page, site }) => {
  const bank = await bankOf(readFileSync('demo/banks/cells.gift'));
  await page.goto(
    site.page(
      '<play-maze seed="c" count="2" size="7" difficulty="easy" pace="turns" questions="cells.gift"></play-maze>',
    ),
  );
  await startMaze(page);
  const monster = page.getByRole('dialog', { name: 'A monster blocks your way!' });
  const dodgeTo = async (wanted) => {
    for (await seek(page, page, wanted); await monster.count(); await seek(page, page, wanted)) {
      await page.keyboard.press('Escape');
      await expect(page.getByRole('application')).toBeFocused();
    }
  };
  await dodgeTo(/^Key/);
  await answerNext(page, page, bank);
  await dodgeTo(/^Exit/);
  await expect(
    page.getByText('1 question is still unanswered, and it counts in your grade.'),
  ).toBeVisible();
  await button(page, 'Leave now').click();
  await button(page, 'Finish without them').click();
  await expect(page.getByRole('heading', { name: 'You won!' })).toBeVisible();
  await expect(page.getByText('1 of 2 points')).toBeVisible();
});
