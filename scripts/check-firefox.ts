// Smoke journeys in an installed Firefox, over WebDriver BiDi: Playwright drives only its own build.
import assert from 'node:assert/strict';
import { setTimeout as wait } from 'node:timers/promises';
import { launch, type Frame, type Page } from 'puppeteer-core';
import { oneOfEachMode, tagOf } from '../e2e/support/demo-tags.ts';
import { startLms } from '../e2e/support/lms.ts';
import { startSite } from '../e2e/support/site.ts';

/** Every shown element of a page, through shadow roots. */
const SHOWN = `(function all(root) {
  return [...root.querySelectorAll('*')].flatMap((one) => [one, ...(one.shadowRoot ? all(one.shadowRoot) : [])]);
})(document).filter((one) => one.checkVisibility())`;

type Scope = Page | Frame;

const matching = (selector: string, text: string): string =>
  `${SHOWN}.find((one) => one.matches(${JSON.stringify(selector)}) && (one.textContent + (one.ariaLabel ?? '')).includes(${JSON.stringify(text)}))`;

async function has(scope: Scope, selector: string, text = ''): Promise<boolean> {
  return (await scope.evaluate(`Boolean(${matching(selector, text)})`)) as boolean;
}

async function until(what: string, isSo: () => unknown): Promise<void> {
  for (const end = Date.now() + 120_000; !(await isSo()); await wait(100))
    assert(Date.now() < end, `Never saw ${what}.`);
}

const see = (scope: Scope, selector: string, text = ''): Promise<void> =>
  until(`${selector} ${text}`, () => has(scope, selector, text));

async function press(page: Page, scope: Scope, selector: string, text = ''): Promise<void> {
  await see(scope, selector, text);
  await scope.evaluate(`${matching(selector, text)}.focus()`);
  await page.keyboard.press('Enter');
}

/** Takes the first place of the list each time: the key once it is known, and then the exit. */
async function winMaze(page: Page, game: Scope): Promise<void> {
  await press(page, game, 'button', 'Start');
  await see(game, '.stage canvas');
  await until('the result', async () => {
    if (await has(game, 'play-question-form')) {
      await see(game, 'input[type=text]');
      await page.keyboard.type('4\n');
      await press(page, game, 'button', 'Continue');
    } else if (await has(game, '.choices')) {
      await press(
        page,
        game,
        '.choices button',
        (await has(game, '.choices button', 'Exit')) ? 'Exit' : '',
      );
    } else if (await has(game, '.stage:focus')) await page.keyboard.press('g');
    return has(game, 'h3', 'You won!');
  });
}

const [site, lms] = await Promise.all([startSite(), startLms()]);
const browser = await launch({
  browser: 'firefox',
  executablePath: process.env.FIREFOX_PATH ?? '/usr/bin/firefox-esr',
  extraPrefsFirefox: { 'ui.prefersReducedMotion': 1 },
  timeout: 120_000,
});
try {
  const page = await browser.newPage();
  const errors: string[] = [];
  page.setDefaultTimeout(120_000);
  page.on('pageerror', (error) => errors.push(`${page.url()}: ${String(error)}`));

  for (const demo of oneOfEachMode) {
    await page.goto(site.page(await tagOf(demo)));
    await press(page, page, 'button', 'Start');
    await see(page, `play-${demo.game}-view`);
    await press(page, page, 'button', 'Pause and help');
    await see(page, '[role=dialog]', 'How to play');
    // Firefox reports a download that leaving the page cuts off as an error.
    await page.waitForNetworkIdle();
    console.log(`starts: ${demo.title}`);
  }

  await page.goto(
    site.page(
      '<play-code mode="sandbox" editor="text"><pre data-starter>print(6 * 7000)</pre></play-code>',
    ),
  );
  await press(page, page, 'button', 'Start');
  await press(page, page, 'button', 'Run');
  await see(page, '*', '42000');
  console.log('runs Python');

  const link = await lms.addActivity({
    game: 'maze',
    settings: { size: 7, seed: 'a' },
    bank: '2 + 2? {#4}',
  });
  await page.goto(`${lms.school.url}/links/${link.id}?as=ada`);
  const game = page.frames()[1]!;
  await until('the launch', () => has(game, 'button', 'Start').catch(() => false));
  await winMaze(page, game);
  await until('the grade', () => lms.grade(link) === 100);
  console.log('wins a launched maze, and its grade arrives');

  assert.deepEqual(errors, []);
  console.log(`${await browser.version()} passed.`);
} finally {
  await Promise.all([browser.close(), site.close(), lms.close()]);
}
