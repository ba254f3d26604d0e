import { readdirSync, readFileSync } from 'node:fs';
import { readQuestions } from '@playleaf/questions/read';
import { SAMPLE_BANK } from '@playleaf/questions/sample';
import { expect, test } from 'vitest';

const folder = new URL('banks/', import.meta.url);
const banks = readdirSync(folder).map((name) => [name, readFileSync(new URL(name, folder))]);

test.each([...banks, ['the built-in sample', SAMPLE_BANK]])(
  '%s reads with no problems',
  async (_, file) => {
    const { questions, problems } = await readQuestions(file);
    expect(problems).toEqual([]);
    expect(questions.length).toBeGreaterThanOrEqual(6);
  },
);
