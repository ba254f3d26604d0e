import { rm } from 'node:fs/promises';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { loadAddedGames } from './added-games.ts';
import { writeDoors } from './testing/doors.ts';
import { startServerProcess } from './testing/process.ts';
import { createTestStorage } from './testing/storage.ts';

async function doors(files = {}) {
  const folder = await writeDoors(files);
  onTestFinished(() => rm(folder, { recursive: true }));
  return folder;
}

const gameWith = (fields) =>
  `export default (kit) => ({ kind: 'doors', schema: kit.commonSettings, usesBank: () => true, ${fields} })`;

test.each([
  ['export default {}', 'must export by default a function'],
  ['export default () => document.body', 'runs without a browser, but it failed: ReferenceError'],
  [gameWith(`kind: 'maze'`), 'not yet taken, not "maze"'],
  [gameWith(`kind: 'studio'`), 'not yet taken, not "studio"'],
  [gameWith(`kind: "it's"`), 'one word of small letters'],
  [gameWith('schema: {}'), '"schema" lacks "heading"'],
])('%s is refused with what to change', async (source, words) => {
  await expect(loadAddedGames([await doors({ 'game.js': source })])).rejects.toMatchObject({
    code: 'serve/bad-game',
    message: expect.stringContaining(words),
  });
});

test('a file in place of a folder, and one game given twice, are refused', async () => {
  const folder = await doors();
  await expect(loadAddedGames([join(folder, 'game.js')])).rejects.toThrow('it must be a folder');
  await expect(loadAddedGames([folder, folder])).rejects.toThrow('not yet taken');
});

test("a game's scripts are served to any site, and the rest of its folder to none", async () => {
  const folder = await doors({ 'notes.json': '{}', '.hidden.js': '' });
  const storage = await createTestStorage();
  const server = await startServerProcess(storage.env, '--game', folder);
  onTestFinished(() => server.stop().then(storage.remove));
  const get = (path) => fetch(`${server.url}/sdk/${path}`);
  expect(await (await get('playleaf.js')).text()).toContain(`import('./games/doors/entry.js')`);
  expect((await get('games/doors/entry.js')).headers.get('access-control-allow-origin')).toBe('*');
  const statuses = ['game.js', 'notes.json', '.hidden.js', ''].map(
    async (name) => (await get(`games/doors/${name}`)).status,
  );
  expect(await Promise.all(statuses)).toEqual([200, 404, 404, 404]);
});
