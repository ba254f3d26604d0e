// Reads the sample banks in ../shared/question-banks, as they are and saved again in other ways,
// and compares each with expected.json.
import { deepStrictEqual, ok } from 'node:assert';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { readQuestions, summarise, toGift, toJson, type Bank } from '@playleaf/questions/public';

interface Expected {
  file: string;
  byType: Record<string, number>;
  first: { promptContains: string; correct: string[] } | null;
}

const folder = process.argv[2] ?? '../shared/question-banks';

function compare({ questions, problems }: Bank, { byType, first }: Expected): void {
  const unplayable = problems.filter(({ code }) => code === 'question/not-playable');
  const types = [
    ...questions.map(({ type }) => (type === 'cloze' ? 'other' : type)),
    ...unplayable.map(() => 'other'),
  ];
  const counts: Record<string, number> = {};
  for (const type of types) counts[type] = (counts[type] ?? 0) + 1;
  deepStrictEqual(counts, byType);
  ok(questions.length > 0 || problems.length > 0, 'No questions, and no reason.');
  if (!first) return;
  const found = questions
    .map(summarise)
    .find(({ prompt }) => prompt.includes(first.promptContains));
  deepStrictEqual(found?.correct, first.correct);
}

function savedAgain(bytes: Buffer): Buffer[] {
  const text = bytes.toString().replace(/^\ufeff/, '');
  if (text.includes('\ufffd')) return [];
  return [
    Buffer.from(`\ufeff${text}`),
    Buffer.from(`\ufeff${text}`, 'utf16le'),
    Buffer.from(text, 'utf16le').swap16(),
    Buffer.from(text.replace(/\r?\n/g, '\r\n')),
    Buffer.from(text.replace(/\r?\n/g, '\r')),
    Buffer.from(text.normalize('NFD')),
  ];
}

async function check(expected: Expected): Promise<void> {
  const bytes = readFileSync(join(folder, expected.file));
  const bank = await readQuestions(bytes);
  compare(bank, expected);
  for (const copy of savedAgain(bytes))
    deepStrictEqual((await readQuestions(copy)).questions, bank.questions);
  if (bank.questions.length === 0) return;
  deepStrictEqual((await readQuestions(toJson(bank.questions))).questions, bank.questions);
  const throughGift = await readQuestions(toGift(bank.questions));
  deepStrictEqual(throughGift.questions.map(summarise), bank.questions.map(summarise));
}

for (const expected of JSON.parse(
  readFileSync(join(folder, 'expected.json'), 'utf8'),
) as Expected[]) {
  try {
    await check(expected);
    console.log(`ok      ${expected.file}`);
  } catch (error) {
    console.error(`FAILED  ${expected.file}\n${String(error).slice(0, 1500)}`);
    process.exitCode = 1;
  }
}
