import type { Phrase, Worded } from '@playleaf/core/phrase';
import type { Problem } from '@playleaf/core/problem';
import type { Question } from './model.ts';
import { say } from './problems/say.ts';

export const FORMATS = [
  'gift',
  'aiken',
  'moodle-xml',
  'qti',
  'csv',
  'xlsx',
  'terms',
  'json',
] as const;
export type Format = (typeof FORMATS)[number];

/** Of Playleaf's own JSON format. */
export const JSON_VERSION = 1;

export const KEY_STYLES = ['position', 'letter', 'text', 'zero-based', 'first'] as const;
export type KeyStyle = (typeof KEY_STYLES)[number];

/** Settles what a file leaves open. Each is found from the content when it is unset. */
export interface ReadOptions {
  format?: Format;
  /** A name that `TextDecoder` knows, such as `windows-1250`. */
  encoding?: string;
  /** What stands between cells, or between a term and its definition. */
  separator?: string;
  /** How a table names the right answer. With `first`, the first option is always right. */
  key?: KeyStyle;
  /** Whether the first row of a term list holds column names. */
  header?: 'yes' | 'no';
  /** Which side of a term list is shown as the question. */
  prompt?: 'definition' | 'term';
  /** Whether a term is typed, or chosen from among other terms. */
  answers?: 'typed' | 'choices';
  /** Whether 1,250 in a key is one and a quarter (`comma`) or over a thousand (`point`). */
  decimal?: 'comma' | 'point';
  /** The address of the file, against which the addresses of its pictures are resolved. */
  baseUrl?: string;
}

export type ChoiceName = Exclude<keyof ReadOptions, 'baseUrl'>;

/** Something for the teacher to settle: read the file again with `{ [option]: value }`. */
export interface Choice {
  option: ChoiceName;
  /** The value that this reading used. Absent where nothing could be read without one. */
  chosen?: string;
  /** Each `label` is in English, and its `phrase` gives other languages. */
  values: { value: string; label: string; phrase?: Phrase }[];
}

export interface BankProblem extends Problem {
  /** After an error something is missing from the bank. After a warning nothing is. */
  severity: 'error' | 'warning';
  choice?: Choice;
}

export interface Bank {
  format: Format | 'unknown';
  questions: Question[];
  /** Where there are no questions, the first problem says why. */
  problems: BankProblem[];
  /** Other ways to play the same file, which a form should offer. Term lists have them. */
  choices?: Choice[];
}

/** The line or row, counted from 1, and the sheet or the file inside an archive. */
export type Where = Pick<Problem, 'line' | 'place'>;

export function choiceValue(value: string, { message, phrase }: Worded): Choice['values'][number] {
  return { value, label: message, phrase };
}

/** JSON has no lines to point at, so its place is the number of the question. */
function placeInWords(place: string): string | Worded {
  const number = /^question (\d+)$/.exec(place)?.[1];
  return number ? say('questionNumber', { number }) : place;
}

/** The problem with its place and line before it. */
export function placedProblem(problem: Problem): Worded {
  const place = problem.place && placeInWords(problem.place);
  if (problem.line === undefined) return place ? say('inPlace', { place, problem }) : problem;
  const line = String(problem.line);
  return place ? say('inPlaceAndLine', { place, line, problem }) : say('inLine', { line, problem });
}

/** Such as `Sheet1, line 4: The question has no answers.` */
export function problemInWords(problem: Problem): string {
  return placedProblem(problem).message;
}
