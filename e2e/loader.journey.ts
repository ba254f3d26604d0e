import { expect } from '@playwright/test';
import { readFileSync } from 'node:fs';
import { oneOfEach, startGame, tagOf } from './support/demo-tags.ts';
import { button, startMaze } from './support/maze.ts';
import { answerQuestion, bankOf } from './support/questions.ts';
import { test } from './support/site.ts';
import { SAMPLE_BANK } from '@playleaf/questions/sample';

const firstExample = (file, site) =>
  /```html\n([^]*?)```/
    .exec(readFileSync(file, 'utf8'))[1]
    .replace(/https:\/\/games\.example\.edu\/sdk|http:\/\/localhost:\d+\/sdk/g, site.sdk);

for (const file of ['README.md', 'docs/maze.md', 'docs/embedding.md']) {
  test(`the tag that opens ${file} plays`, async ({ page, site }) => {
    await page.goto(site.page(firstExample(file, site), { loader: false }));
    await startMaze(page);
    await expect(page.getByRole('log')).toContainText('Centre hall');
  });
}

test('the game in docs/writing-a-game.md can be won, and has a data-play form', async ({
  page,
  site,
}) => {
  await page.goto(
    site.page(
      `${firstExample('docs/writing-a-game.md', site)}<div data-play="doors" data-seed="a"></div>`,
    ),
  );
  const game = page.locator('main > play-doors');
  await button(game, 'Start').click();
  for (const door of [1, 2, 3]) {
    await button(game, `Door ${door}`).click();
    await answerQuestion(game, await bankOf(SAMPLE_BANK));
    await button(game, 'Continue').click();
  }
  await expect(game.getByText('3 of 3 points')).toBeVisible();
  await expect(page.locator('[data-play]').getByRole('heading')).toHaveText('Doors');
  await expect(page.getByRole('alert')).toHaveCount(0);
});

test('holders work when added late, changed, misspelt, and with the script included twice', async ({
  page,
  site,
}) => {
  const errors = [];
  page.on('pageerror', (error) => errors.push(error.message));
  await page.goto(
    site.page('<div data-play="mase" data-seed="a"></div><button data-play="video">Play</button>', {
      head: `<script type="module" src="${site.sdk}/playleaf.js?again"></script>`,
    }),
  );
  await expect(page.getByRole('alert')).toHaveText(
    /^"data-play" must be one of .*maze.*, not "mase"\.$/,
  );
  await page
    .locator('main')
    .evaluate((main) =>
      main.insertAdjacentHTML(
        'beforeend',
        '<section><div id="late" data-play="maze" data-heading="One"></div></section>',
      ),
    );
  await expect(page.getByRole('heading')).toHaveText('One');
  await page.locator('#late').evaluate((holder) => (holder.dataset.heading = 'Two'));
  await expect(page.getByRole('heading')).toHaveText('Two');
  for (const game of ['music', 'maze']) {
    await page.locator('#late').evaluate((holder, game) => (holder.dataset.play = game), game);
    await expect(page.locator(`#late > play-${game}`).getByRole('heading')).toHaveText('Two');
    await expect(page.getByRole('heading')).toHaveCount(1);
  }
  await startMaze(page);
  expect(errors).toEqual([]);
});

for (const demo of oneOfEach) {
  test(`play-${demo.game} speaks German and Spanish, and lays out right to left`, async ({
    page,
    site,
  }) => {
    await page.setViewportSize({ width: 360, height: 700 });
    const tags = await Promise.all(
      ['en', 'de', 'es', 'ar-XB'].map((lang) => tagOf(demo, `lang="${lang}"`)),
    );
    await page.goto(site.page(tags.join('')));
    const games = await page.locator(`main > play-${demo.game}`).all();
    const names = [];
    for (const game of games) {
      await startGame(game, demo);
      await game.locator('.bar button').last().click();
      names.push(await game.getByRole('dialog').getByRole('listitem').first().innerText());
    }
    expect(new Set(names).size).toBe(4);
    const [title, pause] = await Promise.all([
      games[3].locator('.bar h2').first().boundingBox(),
      games[3].locator('.bar button').last().boundingBox(),
    ]);
    expect(pause.x).toBeLessThan(title.x);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(
      360,
    );
  });
}
