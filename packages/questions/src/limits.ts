import type { Worded } from '@playleaf/core/phrase';
import { ProblemError } from '@playleaf/core/problem';
import { say } from './problems/say.ts';

const MEGABYTE = 1024 * 1024;

export const LIMITS = {
  fileBytes: 50 * MEGABYTE,
  /** What is read out of a zip or a workbook, and all pictures once they are embedded. */
  unpackedBytes: 200 * MEGABYTE,
  zipEntries: 20_000,
  questions: 20_000,
  /** Lines of a text file, or rows of a table. */
  lines: 1_000_000,
  columns: 500,
  elements: 3_000_000,
  /** Of XML elements, and of HTML inside a question. */
  nesting: 100,
  /** Options, accepted answers, pairs or gaps in one question. */
  answers: 200,
  /** Characters in one text, leaving out its pictures. */
  textLength: 200_000,
  /** Further problems are counted but not listed. */
  problems: 1000,
} as const;

export function megabytes(bytes: number): number {
  return Math.round(bytes / MEGABYTE);
}

/** Stops the whole reading. `excess` completes "The file has …". */
export function overLimit(code: string, excess: Worded, line?: number): ProblemError {
  const message = say('overLimit', { excess });
  return new ProblemError(`limit/${code}`, message, { line });
}

type Counted =
  | 'megabytes'
  | 'unpacked'
  | 'files'
  | 'questions'
  | 'lines'
  | 'columns'
  | 'cells'
  | 'elements'
  | 'levels';

export function moreThan(limit: number, things: Counted): Worded {
  return say(`moreThan.${things}`, { limit });
}
