import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test, vi } from 'vitest';
import { questionsCommand } from './questions.ts';

const folder = mkdtempSync(join(tmpdir(), 'playleaf-questions-'));
afterAll(() => rmSync(folder, { recursive: true }));

async function run(content, ...flags) {
  const file = join(folder, content === undefined ? 'missing' : 'bank');
  if (content !== undefined) writeFileSync(file, content);
  const spies = [process.stdout, process.stderr].map((stream) =>
    vi.spyOn(stream, 'write').mockReturnValue(true),
  );
  await questionsCommand().parseAsync([file, ...flags], { from: 'user' });
  const [out, errors] = spies.map(({ mock }) => mock.calls.map(([text]) => text).join(''));
  const status = process.exitCode ?? 0;
  vi.restoreAllMocks();
  process.exitCode = undefined;
  return { out, errors, status };
}

const BANK = '[html]<b>Sky</b>? {=blue ~red}\n\nHot? {F}\n\nDiscuss. {}';

test('the report shows each key, and each problem with its line', async () => {
  const { out, status } = await run(BANK);
  expect(out).toContain('1. [single] Sky?\n   ✓ blue\n   · red\n');
  expect(out).toContain('Error (question/not-playable) Line 5: "Discuss." is an essay question');
  expect(out).toContain('2 playable questions (1 single, 1 truefalse), read as GIFT. 1 problem.');
  expect(status).toBe(0);
});

test('--json prints plain text', async () => {
  expect(JSON.parse((await run(BANK, '--json')).out)).toEqual({
    format: 'gift',
    questions: [
      { type: 'single', prompt: 'Sky?', options: ['blue', 'red'], correct: ['blue'] },
      { type: 'truefalse', prompt: 'Hot?', options: ['true', 'false'], correct: ['false'] },
    ],
    problems: [
      { code: 'question/not-playable', message: expect.any(String), severity: 'error', line: 5 },
    ],
  });
});

test.each([
  ['Discuss. {}', 'question/not-playable'],
  [undefined, 'file/unreadable'],
])('exits 1 when nothing is playable (%j)', async (content, code) => {
  const { out, status } = await run(content, '--json');
  expect([status, JSON.parse(out).problems[0].code]).toEqual([1, code]);
});

test('an ambiguous file names the flag that settles it', async () => {
  const table = 'Question,A,B,C,Key\n1+2?,3,1,2,3';
  expect((await run(table)).out).toContain('--key text');
  expect((await run(table, '--key', 'text')).out).toContain('✓ 3');
});

test('--to prints only the converted bank, and the problems apart from it', async () => {
  const { out, errors } = await run(BANK, '--to', 'json');
  expect(JSON.parse(out).questions).toHaveLength(2);
  expect(errors).toContain('not-playable');
});
