// The server's pages in docs/ name what the code has, and their commands run.
import { readdirSync, readFileSync } from 'node:fs';
import { expect, onTestFinished, test } from 'vitest';
import { runCommand, startServerProcess } from './testing/process.ts';
import { createTestStorage } from './testing/storage.ts';

const read = (path) => readFileSync(new URL(path, import.meta.url), 'utf8');
const all = (pattern, text) => [...text.matchAll(pattern)].map((match) => match[1]);
const commandsIn = (page) =>
  /```sh\n([^`]+)```/
    .exec(read(`../docs/${page}.md`))[1]
    .replaceAll('\\\n', '')
    .trim()
    .split('\n')
    .map((line) => line.split(/ +/).slice(1));

test("the server's opening example, and Canvas's command, run", async () => {
  const storage = await createTestStorage();
  onTestFinished(storage.remove);
  const [[assignment], invite, [, ...flags]] = commandsIn('server');
  const env = { ...storage.env, ...Object.fromEntries([assignment.split('=')]) };
  expect((await runCommand(env, ...invite)).stdout).toMatch(
    /^https:\/\/games.example.edu\/lti\/register\?invite=\w+\n$/,
  );
  const server = await startServerProcess(env, ...flags);
  expect([server.url, await server.stop()]).toEqual(['https://games.example.edu', 0]);
  expect((await runCommand(env, ...commandsIn('canvas')[0])).stdout).toContain(
    'Saved canvas.instructure.com',
  );
});

test('every variable and every code of a refused launch is explained', () => {
  const sources = readdirSync(new URL('launch', import.meta.url))
    .filter((name) => !name.includes('.test.') && name !== 'launches.ts')
    .map((name) => read(`launch/${name}`))
    .join();
  const names = [
    ...all(/^ {2}([A-Z_]+): /gm, read('config.ts')),
    ...all(/'(launch\/[a-z-]+)'/g, sources),
    ...all(/refusal\(\s*'([a-z-]+)'/g, sources).map((code) => `launch/${code}`),
  ];
  expect(names.length).toBeGreaterThan(30);
  expect(names.filter((name) => !read('../docs/server.md').includes(`\`${name}\``))).toEqual([]);
});
