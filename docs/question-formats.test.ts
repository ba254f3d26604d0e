import { readFileSync } from 'node:fs';
import * as api from '@playleaf/questions/public';
import { expect, test } from 'vitest';

const page = readFileSync(new URL('question-formats.md', import.meta.url), 'utf8');
const blocks = [...page.matchAll(/^```(\w+)\n(.*?)^```$/gms)].map(([, language, text]) => ({
  language,
  text,
}));

test('each example file is read as its format, with the right keys and no problems', async () => {
  const files = blocks.filter(({ language }) => !['sh', 'js'].includes(language));
  const banks = await Promise.all(files.map(({ text }) => api.readQuestions(text)));
  expect(banks.flatMap(({ problems }) => problems)).toEqual([]);
  const keys = banks.map(({ format, questions }) => [
    format,
    ...questions.map((one) => api.summarise(one).correct.join(' + ')),
  ]);
  expect(keys).toEqual([
    ['aiken', 'Jupiter'],
    ['aiken', 'hablo', 'vivimos'],
    [
      'gift',
      'Mars',
      'Jupiter + Saturn',
      'true',
      'Milky Way + milky',
      '365.25',
      'Io → Jupiter + Titan → Saturn',
      'Moon + 27',
    ],
    ['moodle-xml', '1.414'],
    ['qti', 'Saturn'],
    ['csv', 'Jupiter', 'Saturn + Uranus', '2'],
    ['terms', 'la ventana', 'la puerta', 'la silla', 'el espejo'],
    ['json', 'Jupiter', 'true', '3.14', 'Io → Jupiter + Titan → Saturn', 'Moon', 'Pluto'],
  ]);
});

test('the code example prints what it says', async () => {
  const code = blocks
    .find(({ language }) => language === 'js')
    .text.replace(/import (.*) from .*/, 'const $1 = api;');
  const printed = [];
  await new Function('api', 'console', `return (async () => {${code}})()`)(api, {
    log: (...values) => printed.push(values),
  });
  expect(printed).toEqual([['gift', ['4'], 0], [expect.stringContaining('=4')]]);
});

test('the stated limits are the real ones', () => {
  const { fileBytes, unpackedBytes, problems, ...counts } = api.LIMITS;
  const section = page.slice(page.indexOf('## Limits'), page.indexOf('## Command line'));
  for (const bytes of [fileBytes, unpackedBytes])
    expect(section).toContain(`${bytes / 2 ** 20} MB`);
  for (const count of Object.values(counts))
    expect(section).toContain(` ${count.toLocaleString('en')} `);
});
