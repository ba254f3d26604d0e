import { readdirSync } from 'node:fs';
import { resolve } from 'node:path';
import { addGame } from '@playleaf/shell/games';
import { loadProblemCatalogue } from '@playleaf/shell/problems/translate';
import { beforeAll, describe, expect, it } from 'vitest';
import { GAMES } from './elements.ts';

const folders = readdirSync('packages').flatMap((name) =>
  readdirSync(`packages/${name}/src`, { recursive: true })
    .filter((file) => file.endsWith('/say.ts'))
    .map((file) => `packages/${name}/src/${file.replace('/say.ts', '')}`),
);
const placeholders = (text: string) => [...new Set(text.match(/\{\w+\}/g))].sort();
/** Its value is English words. */
const LEFT_OUT = '{wait}';

beforeAll(() => {
  for (const [kind, load] of Object.entries(GAMES)) addGame(kind, load);
});

it('finds the catalogues', () => {
  expect(folders).toContain('packages/questions/src/problems');
});

describe.each(folders)('%s', (folder) => {
  it.each(['de', 'es'])('can be fetched in %s, with the same keys and values', async (locale) => {
    const english = (await import(resolve(folder, 'en.ts'))).default;
    const { say } = await import(resolve(folder, 'say.ts'));
    const keys = Object.keys(english);
    const translation = await loadProblemCatalogue(say(keys[0]).phrase.catalogue, locale);
    expect(Object.keys(translation).sort()).toEqual(keys.toSorted());
    for (const key of keys) {
      const wanted = placeholders(english[key]).filter((name) => name !== LEFT_OUT);
      expect(placeholders(translation[key]), key).toEqual(wanted);
    }
  });
});
