// The suite that every game passes.
import { expect } from '@playwright/test';
import { violations } from './support/axe.ts';
import { oneOfEach, oneOfEachMode, startGame, tagOf } from './support/demo-tags.ts';
import { test } from './support/site.ts';

/** 640 by 380 is a laptop's window at 200% zoom. */
const LOOKS = [
  { width: 1100, height: 760, colorScheme: 'light', forcedColors: 'none' },
  { width: 320, height: 600, colorScheme: 'dark', forcedColors: 'none' },
  { width: 640, height: 380, colorScheme: 'light', forcedColors: 'active' },
];

/** Controls that stick out sideways from the game, where nothing scrolls to reach them. */
function cutOff(game) {
  return game.locator('button:visible, input:visible, select:visible').evaluateAll((controls) => {
    const parentOf = (node) => node.assignedSlot ?? node.parentElement ?? node.getRootNode().host;
    const scrolls = (node) =>
      Boolean(node) &&
      (/auto|scroll/.test(getComputedStyle(node).overflowX) || scrolls(parentOf(node)));
    return controls
      .filter((control) => {
        const { left, right } = control.getBoundingClientRect();
        return (left < -1 || right > innerWidth + 1) && !scrolls(control);
      })
      .map((control) => control.outerHTML.slice(0, 100));
  });
}

async function expectAccessible(page, game) {
  for (const { width, height, ...media } of LOOKS) {
    await page.setViewportSize({ width, height });
    await page.emulateMedia(media);
    await expect.poll(() => violations(page), { message: JSON.stringify(media) }).toEqual([]);
    expect(await cutOff(game)).toEqual([]);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(
      width,
    );
  }
}

function watchErrors(page) {
  const errors = [];
  page.on('pageerror', (error) => errors.push(error.message));
  return errors;
}

for (const demo of oneOfEachMode) {
  test(`${demo.title} is accessible in every look, and lets the keyboard out`, async ({
    page,
    site,
  }) => {
    const errors = watchErrors(page);
    await page.goto(site.page(`${await tagOf(demo)}<a href="#after">After</a>`));
    const game = page.locator(`main > play-${demo.game}`);
    await expect(game.getByRole('button', { name: 'Start', exact: true })).toBeVisible();
    if (oneOfEach.includes(demo)) expect(await violations(page)).toEqual([]);
    await startGame(game, demo);
    await expect
      .poll(() => game.evaluate((element) => element.matches(':focus-within')))
      .toBe(true);
    await expectAccessible(page, game);

    const isOut = () => page.evaluate(() => document.activeElement.localName === 'a');
    for (let presses = 0; presses < 80 && !(await isOut()); presses++)
      await page.keyboard.press('Tab');
    expect(await isOut()).toBe(true);
    expect(errors).toEqual([]);
  });
}

for (const demo of oneOfEach) {
  test(`play-${demo.game} resumes, moves, changes and leaves, apart from its twin`, async ({
    page,
    site,
  }) => {
    const errors = watchErrors(page);
    const listen = `<script>
      heard = [];
      for (const type of ['play-ready', 'play-statement', 'play-error']) {
        addEventListener(type, ({ target, detail }) => heard.push({ type, id: target.id, verb: detail.verb?.id, registration: detail.context?.registration }));
      }</script>`;
    await page.goto(
      site.page((await tagOf(demo, 'id="one"')) + (await tagOf(demo, 'id="two"')), {
        head: listen,
      }),
    );
    const [one, two] = [page.locator('main > #one'), page.locator('main > #two')];
    const statements = (id) =>
      page.evaluate((id) => window.heard.filter((event) => event.id === id && event.verb), id);

    await startGame(one, demo);
    const [first] = await statements('one');
    expect(first.verb).toBe('http://adlnet.gov/expapi/verbs/initialized');
    expect(await statements('two')).toEqual([]);

    await page.reload();
    await expect(one.getByText('You will carry on where you left off.')).toBeVisible();
    await startGame(one, demo);
    await startGame(two, demo);
    expect((await statements('one'))[0].registration).toBe(first.registration);
    expect((await statements('two'))[0].registration).not.toBe(first.registration);

    await one.evaluate((element) => element.parentElement.append(element));
    await one.getByRole('button', { name: 'Pause and help' }).click();
    await expect(one.getByRole('dialog', { name: 'Paused' })).toBeVisible();
    await page.keyboard.press('Escape');
    await expect(one.locator(`play-${demo.game}-view`)).toBeVisible();

    await two.evaluate((element) => element.setAttribute('heading', 'Renamed'));
    await expect(two.getByRole('heading', { name: 'Renamed' })).toBeVisible();
    await two.evaluate((element) => element.setAttribute('pass-mark', 'most'));
    await expect(two.getByRole('alert')).toContainText(
      '"pass-mark" must be a number from 0 to 1, not "most".',
    );

    await page.evaluate(async () => {
      document.querySelector('main').replaceChildren();
      for (let frame = 0; frame < 3; frame++) await new Promise(requestAnimationFrame);
    });
    expect(
      await page.evaluate(() =>
        window.heard.filter(({ type }) => type === 'play-error').map(({ id }) => id),
      ),
    ).toEqual(['two']);
    expect(errors).toEqual([]);
  });
}
