import { generateMusic } from '@playleaf/music/generate/music';
import { musicToMidi } from '@playleaf/music/midi';
import { expect, type Page } from '@playwright/test';
import { readFile } from 'node:fs/promises';
import wavefile from 'wavefile';
import { violations } from './support/axe.ts';
import { button, cell, letterAt, listenIn, notesOnGrid, typeTune } from './support/music.ts';
import { test } from './support/site.ts';

async function download(page: Page, name: string) {
  const [file] = await Promise.all([page.waitForEvent('download'), button(page, name).click()]);
  return { name: file.suggestedFilename(), bytes: await readFile(await file.path()) };
}

async function start(page: Page, url: string) {
  await page.goto(url);
  await button(page, 'Start').click();
  await expect(page.getByRole('grid')).toBeVisible();
}

test('the music goes on by itself, and any passage can be shared and downloaded', async ({
  page,
  site,
}) => {
  await start(page, site.page('<play-music seed="rain" steps="8" tempo="300"></play-music>'));
  const seed = page.getByLabel('Seed');
  await expect(seed).toHaveValue(/^rain#\d+$/);
  await seed.fill('sn');
  const passage = page.getByText(/^Passage \d+$/);
  await expect(passage).not.toHaveText(await passage.innerText());
  await expect(seed).toHaveValue('sn');
  await seed.fill('rain#7');
  await button(page, 'Stop').click();
  await page.getByLabel('Mood').selectOption('explore');
  await page.getByLabel('Add an instrument').selectOption('violin');
  await expect(page.getByRole('switch')).toHaveCount(4);
  await expect(page.getByLabel('Mood')).toHaveValue('explore');
  await expect(page.getByLabel('Add an instrument')).toHaveValue('choose');

  const instruments = 'bells drums shakers violin';
  const options = {
    seed: await seed.inputValue(),
    mood: 'explore' as const,
    instruments,
    steps: 8,
    bars: 8,
  };
  const midi = await download(page, 'Download MIDI');
  expect(midi.name).toMatch(/^explore-rain-\d+\.mid$/);
  expect(new Uint8Array(midi.bytes)).toEqual(musicToMidi(generateMusic(options)));

  const notes = await notesOnGrid(page);
  await button(page, 'Share').click();
  const code = await page.getByLabel('Paste this').inputValue();
  await start(page, site.page(code.replace('<div', '<div data-sound="off"')));
  expect(await notesOnGrid(page)).toBe(notes);
});

test('a composer locks, generates, undoes, reloads and takes the piece along', async ({
  page,
  site,
}) => {
  const docs = await readFile('docs/music.md', 'utf8');
  const example = /```html\n<script.*\n([^`]+)```/.exec(docs)![1]!;
  const heard = await listenIn(page);
  await start(page, site.page(example));
  await typeTune(page, page, ['E', 'G', '-', 'A']);
  expect(await notesOnGrid(page)).toBe('E1 G2 A4');
  await expect.poll(() => heard.sounds).toBeGreaterThan(10);

  await page.keyboard.press('ArrowLeft');
  await page.keyboard.press('l');
  await expect(cell(page, 'A', 4)).not.toHaveAccessibleName(/locked/);
  await button(page, 'Generate the rest').click();
  expect(await notesOnGrid(page)).toMatch(/^E1 G2 (\w+ ){8,}C15$/);
  await page.keyboard.press('Control+z');
  expect(await notesOnGrid(page)).toBe('E1 G2 A4');
  expect(await violations(page)).toEqual([]);

  await page.reload();
  await button(page, 'Start').click();
  await expect.poll(() => notesOnGrid(page)).toBe('E1 G2 A4');

  for (const name of ['Guitar sound', 'Mandolin sound'])
    await page.getByRole('switch', { name }).click();
  const wav = new wavefile.WaveFile((await download(page, 'Download WAV')).bytes);
  const left = Float32Array.from(wav.getSamples(true).filter((_, index) => index % 2 === 0));
  expect([0, 0.5, 1.5].map((time) => letterAt(left, 44_100, time))).toEqual(['E', 'G', 'A']);

  await button(page, 'Share').click();
  await start(page, site.page(await page.getByLabel('Paste this').inputValue()));
  expect(await notesOnGrid(page)).toBe('E1 G2 A4');
});

test('games on a page take turns on one audio context, made only when sound is on', async ({
  page,
  site,
}) => {
  const heard = await listenIn(page);
  const tags = ['one', 'two'].map(
    (id) => `<play-music id="${id}" seed="${id}" sound="off"></play-music>`,
  );
  await page.goto(site.page(tags.join('')));
  const [one, two] = [page.locator('#one'), page.locator('#two')];
  for (const game of [one, two]) {
    await button(game, 'Start').click();
    await cell(game, 'C', 1).click();
  }
  expect(heard.contexts).toBe(0);

  await button(one, 'Play').click();
  await expect.poll(() => heard.sounds).toBeGreaterThan(0);
  await button(two, 'Play').click();
  await expect(button(one, 'Play')).toBeVisible();
  await expect(button(two, 'Stop')).toBeVisible();
  expect(heard.contexts).toBe(1);

  await two.evaluate((game) => game.remove());
  await expect.poll(() => page.evaluate('device.state')).toBe('suspended');
});

test('the style attribute holds the setting, CSS, or both', async ({ page, site }) => {
  const styles = ['random', 'height: 500px', 'height: 500px; random'];
  await page.goto(
    site.page(
      styles.map((style) => `<play-music sound="off" style="${style}"></play-music>`).join(''),
    ),
  );
  for (const [index, style] of ['random', 'musical', 'random'].entries()) {
    const game = page.locator('play-music').nth(index);
    await button(game, 'Start').click();
    await expect(game.getByLabel('Style')).toHaveValue(style);
  }
});
