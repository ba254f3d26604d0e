// What the pixi stage promises, with WebGL on.
import { expect } from '@playwright/test';
import { findQuickChromium, WEBGL_FLAGS } from '../scripts/chromium.mjs';
import { oneOfEach, startGame, tagOf } from './support/demo-tags.ts';
import { POSE_AS_GPU } from './support/gpu.ts';
import { answerNext, startMaze } from './support/maze.ts';
import { bankOf } from './support/questions.ts';
import { test } from './support/site.ts';
import { MAZE_BUDGET, scriptBytes } from './support/weigh.ts';

test.use({
  launchOptions: { executablePath: await findQuickChromium(), args: WEBGL_FLAGS },
  viewport: { width: 400, height: 480 },
});

test.beforeEach(({ page }) => page.addInitScript(POSE_AS_GPU));

const maze = (attributes = '') =>
  `<play-maze size="7" seed="a" pace="turns" ${attributes}><pre>2 + 2? {=4 ~5}</pre></play-maze>`;
const usesWebgl = (canvas) => canvas.getContext('2d') === null;

/** How many colours a picture of the stage has. A blank one has a handful. */
async function colours(page, stage) {
  const png = await stage.screenshot();
  return page.evaluate(async (base64) => {
    const image = await createImageBitmap(
      await (await fetch(`data:image/png;base64,${base64}`)).blob(),
    );
    const pen = new OffscreenCanvas(60, 60).getContext('2d');
    pen.drawImage(image, 30 - image.width / 2, 30 - image.height / 2);
    return new Set(new Uint32Array(pen.getImageData(0, 0, 60, 60).data.buffer)).size;
  }, png.toString('base64'));
}

test('a playable maze takes at most 220 kB, and recovers from a lost context', async ({
  page,
  site,
}) => {
  await page.goto(site.page(maze()));
  await startMaze(page);
  const canvas = page.locator('.stage canvas');
  expect(await canvas.evaluate(usesWebgl)).toBe(true);
  await expect.poll(() => colours(page, canvas)).toBeGreaterThan(200);
  await answerNext(page, page, await bankOf('2 + 2? {=4 ~5}'));
  expect(await scriptBytes(page, 'now')).toBeLessThanOrEqual(MAZE_BUDGET);

  await canvas.evaluate((element) =>
    element.getContext('webgl2').getExtension('WEBGL_lose_context').loseContext(),
  );
  await expect.poll(() => canvas.evaluate(usesWebgl)).toBe(false);
  await expect.poll(() => colours(page, canvas)).toBeGreaterThan(200);
  await page.keyboard.press('l');
  await expect(page.getByRole('log')).toContainText('Keys 1/1');
});

test('twenty games on a page all play, within the limit on contexts', async ({ page, site }) => {
  await page.goto(site.page(maze().repeat(20)));
  const games = await page.locator('play-maze').all();
  for (const game of games) {
    await startMaze(game);
    await game.locator('.stage canvas').waitFor();
  }
  expect(
    await page
      .locator('.stage canvas')
      .evaluateAll((all) => all.filter((one) => !one.getContext('2d')).length),
  ).toBe(6);
  for (const game of games) {
    for (let step = 0; step < 4; step++) await game.getByRole('application').press('ArrowUp');
    await expect(game.getByRole('log')).not.toContainText('Find all keys');
  }
  for (const game of [games[0], games[19]])
    await expect.poll(() => colours(page, game.locator('.stage canvas'))).toBeGreaterThan(200);
});

for (const demo of oneOfEach.filter(({ game }) => game === 'maze' || game === 'explore')) {
  test(`play-${demo.game} asks for no frames while paused or scrolled away`, async ({
    page,
    site,
  }) => {
    await page.emulateMedia({ reducedMotion: 'no-preference' });
    await page.addInitScript(() => {
      const request = requestAnimationFrame;
      let asked = 0;
      window.requestAnimationFrame = (callback) => (asked++, request(callback));
      window.framesAsked = async () => {
        const before = asked;
        for (let frame = 0; frame < 5; frame++) await new Promise(request);
        return asked - before;
      };
    });
    const asked = () => page.evaluate(() => window.framesAsked());
    await page.goto(site.page(`${await tagOf(demo)}<div style="height: 3000px"></div>`));
    await startGame(page, demo);
    await expect.poll(asked).toBeGreaterThan(3);
    await page.evaluate(() => scrollTo(0, 2000));
    await expect.poll(asked).toBe(0);
    await page.evaluate(() => scrollTo(0, 0));
    await expect.poll(asked).toBeGreaterThan(3);
    await page.getByRole('button', { name: 'Pause and help' }).dispatchEvent('click');
    await expect.poll(asked).toBe(0);
  });
}
