import { ProblemError } from '@playleaf/core/problem';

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

export function megabytes(bytes: number): string {
  return `${Math.round(bytes / MEGABYTE)} MB`;
}

/** Stops the whole reading. `excess` completes "The file has …". */
export function overLimit(code: string, excess: string, line?: number): ProblemError {
  const message = `The file has ${excess}. Split it into smaller files.`;
  return new ProblemError(`limit/${code}`, message, { line });
}

export function moreThan(limit: number, things: string): string {
  return `more than ${limit.toLocaleString('en')} ${things}`;
}
