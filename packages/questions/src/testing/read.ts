import { strToU8, zipSync } from 'fflate';
import { expect } from 'vitest';
import type { ReadOptions } from '../bank.ts';
import type { Question } from '../model.ts';
import { questionType } from '../question-type.ts';
import { readQuestions, type QuestionSource } from '../read.ts';
import { summarise } from '../summary.ts';

/** One line for each question: `type | prompt | options, with * before the right ones`. */
export function brief(question: Question): string {
  const { type, prompt, options, correct } = summarise(question);
  const answers =
    'options' in question
      ? options.map((text) => (correct.includes(text) ? `*${text}` : text))
      : correct;
  return [type, prompt, answers.join(' / ')].join(' | ');
}

export async function read(source: QuestionSource, options?: ReadOptions) {
  const bank = await readQuestions(source, options);
  const codes = bank.problems.map(({ code, line }) => (line ? `${code}@${line}` : code));
  return { ...bank, lines: bank.questions.map(brief), codes };
}

/** The questions of a file that must have no problems. */
export async function readClean(source: QuestionSource, options?: ReadOptions): Promise<string[]> {
  const { lines, problems } = await read(source, options);
  expect(problems).toEqual([]);
  return lines;
}

export async function readOne(source: QuestionSource): Promise<Question> {
  const { questions, problems } = await readQuestions(source);
  expect(problems).toEqual([]);
  expect(questions).toHaveLength(1);
  return questions[0]!;
}

export function creditFor(question: Question, sent: unknown): number {
  return questionType.mark(question, questionType.readResponse(question, sent, 'secret')).credit;
}

export function zip(files: Record<string, string | Uint8Array>): Uint8Array {
  const entries = Object.entries(files).map(([path, file]) => [
    path,
    typeof file === 'string' ? strToU8(file) : file,
  ]);
  return zipSync(Object.fromEntries(entries));
}

/** The bytes of text in a code page of one byte for each letter. */
export function encode(text: string, encoding: string): Uint8Array {
  const table = new TextDecoder(encoding).decode(Uint8Array.from(Array(256).keys()), {
    stream: true,
  });
  return Uint8Array.from(text, (letter) => table.indexOf(letter));
}
