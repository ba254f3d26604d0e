import { readFile } from 'node:fs/promises';
import { expect, mergeTests, type FrameLocator, type Page } from '@playwright/test';
import { smallStory } from '../packages/adventure/src/testing/stories.ts';
import { violations } from './support/axe.ts';
import { test as withLms } from './support/lms.ts';
import { test as withSite } from './support/site.ts';

const test = mergeTests(withSite, withLms);
const files = { 'bell.json': JSON.stringify(smallStory()) };

function presser(scope: Page | FrameLocator) {
  return async (...names: string[]) => {
    for (const name of names) await scope.getByRole('button', { name }).first().click();
  };
}

test('a launched learner plays on site by typed codes and a printed card', async ({
  page,
  site,
  lms,
}) => {
  await page.goto(
    site.page('<play-adventure-editor adventure="bell.json"></play-adventure-editor>', { files }),
  );
  await page.getByRole('tab', { name: 'Door cards' }).click();
  const card = await page.getByRole('img', { name: 'QR code for Library' }).screenshot();
  expect(await violations(page)).toEqual([]);

  const link = await lms.addActivity({
    game: 'adventure',
    settings: { adventure: smallStory(), arrival: 'codes' },
  });
  const replies: Promise<string>[] = [];
  page.on('response', (response) => {
    if (/\/(api|lti)\//.test(response.url())) replies.push(response.text().catch(() => ''));
  });
  const game = await lms.launch(page, link);
  const press = presser(game);
  const told = game.getByRole('log');
  const type = async (code: string) => {
    await game.getByLabel('Door code').fill(code);
    await press('I am here');
  };

  await press('Start');
  await expect(told).toContainText('Porter is waiting: Hall');
  await expect(game.getByRole('button', { name: /Talk to|Go to|Step/ })).toHaveCount(0);
  await type('XXXXX');
  await expect(told).toContainText('No door has that code.');
  await type('ttt 77');
  await expect(told).toContainText('Attic, Floor 1. Nobody is waiting here just now.');
  await type('hhh33');
  await press('Talk to Porter', 'Continue');
  expect(await violations(page.frames()[1]!)).toEqual([]);

  const chooser = page.waitForEvent('filechooser');
  await press('Photo of QR code');
  await (await chooser).setFiles({ name: 'door.png', mimeType: 'image/png', buffer: card });
  await press('Talk to Librarian');
  await expect(game.getByRole('button', { name: 'A piano' })).toBeVisible();
  const beforeAnswer = (await Promise.all(replies)).join();
  expect(beforeAnswer).toContain('What has keys');
  expect(beforeAnswer).not.toMatch(/LLL44|Just so|"correct"/);
  await press('A piano');
  await expect(told).toContainText('You receive: key.');

  await page.reload();
  await press('Start', 'Bag');
  await expect(told).toContainText('In your bag: key.');
  await type('HHH33');
  await press('Talk to Porter', 'Climb', 'Continue');
  await type('TTT77');
  await press('Talk to Ringer', 'Continue');
  await expect(game.getByRole('heading', { name: 'You won!' })).toBeVisible();
  await expect.poll(() => lms.grade(link)).toBe(100);
});

test('a learner hands in an adventure, and it lands in their record', async ({ page, lms }) => {
  const link = await lms.addActivity({
    game: 'adventure',
    settings: { mode: 'make', minEvents: 6 },
  });
  const game = await lms.launch(page, link);
  const press = presser(game);
  await press('Start');
  const chooser = page.waitForEvent('filechooser');
  await press('Open file');
  const buffer = Buffer.from(files['bell.json']);
  await (await chooser).setFiles({ name: 'bell.json', mimeType: 'application/json', buffer });
  await game.getByRole('tab', { name: 'Check' }).click();
  await press('Hand in');
  await expect(game.getByText('needs at least 6 events, and has 5')).toBeVisible();

  await game.getByRole('tab', { name: 'Assistant' }).click();
  await game.getByRole('checkbox', { name: 'Event 2: Librarian' }).check();
  await press('Draft a story');
  await game.getByRole('tab', { name: 'Check' }).click();
  await press('Hand in');
  await game.getByRole('dialog').getByRole('button', { name: 'Hand in' }).click();
  await expect.poll(() => lms.grade(link)).toBe(100);
  const answered = (await lms.statements(link)).find(({ verb }) => verb.id.endsWith('/answered'));
  const work = JSON.parse(answered.result.response);
  expect(work.title).toBe('The bell');
  expect(work.events.map(({ text }) => text)).toContain('What has keys but no locks?');
});

test("the manual's example is won by walking with the arrow keys", async ({ page, site }) => {
  const manual = await readFile('docs/adventure.md', 'utf8');
  const example = /```html\n(.*?)```/s.exec(manual)![1]!;
  await page.goto(
    site.page(example.replace('https://games.example.edu/sdk', site.sdk), { loader: false }),
  );
  const told = page.getByRole('log');
  const hear = async (key: string, words: string) => {
    await page.keyboard.press(key);
    await expect(told).toContainText(words);
  };
  await presser(page)('Start');
  await expect(page.getByRole('application')).toBeFocused();
  await hear('Enter', 'Caretaker: Please take this book upstairs. You receive: book.');
  await hear('Enter', 'Librarian is waiting: Library, Floor 1.');
  await hear('w', 'Ahead: stairs up to Library.');
  await hear('ArrowDown', 'There is a wall behind you.');
  await hear('ArrowUp', 'You are here: Library, Floor 1. Librarian is here.');
  await hear('Enter', 'How many dots');
  await presser(page)('Six', 'Continue');
  await expect(page.getByRole('heading', { name: 'You won!' })).toBeVisible();
});
