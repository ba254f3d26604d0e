import { wordingOf, type Worded } from '@playleaf/core/phrase';
import { ProblemError } from '@playleaf/core/problem';
import type { BankProblem, Choice, Format, ReadOptions, Where } from '../bank.ts';
import { LIMITS, moreThan, overLimit } from '../limits.ts';
import { asText, type About, type Question } from '../model.ts';
import { say } from '../problems/say.ts';

/** A question as an importer found it: not yet sanitised or checked. */
export type Draft = { question: Question; where: Where };

/** Adds the questions of a text to `findings`. Throws a ProblemError if it cannot go on. */
export type Importer = (text: string, findings: Findings) => void | Promise<void>;

/** Far more than `LIMITS.problems` means that the file is something else altogether. */
const HOPELESS = 2 * LIMITS.questions;

/** What one reading of a file has found so far. */
export class Findings {
  format: Format | 'unknown' = 'unknown';
  options: ReadOptions;
  choices?: Choice[];
  readonly drafts: Draft[] = [];
  /** Once the reading is finished: the drafts that could be made playable, and the others. */
  kept: Draft[] = [];
  readonly refused: Draft[] = [];
  readonly problems: BankProblem[] = [];
  /** The sheet, or the file in an archive, that is being read. */
  place?: string;
  /** Set by layouts in which the right option always stands first, so that it is no surprise. */
  keyComesFirst = false;
  #embedded = 0;

  constructor(options: ReadOptions) {
    this.options = options;
  }

  add(question: Question, line?: number): void {
    if (this.drafts.length === LIMITS.questions) {
      throw overLimit('questions', moreThan(LIMITS.questions, 'questions'), line);
    }
    this.drafts.push({ question, where: this.#where(line) });
  }

  /**
   * Runs the reading of one question. If that throws a ProblemError, only it is left out, and
   * `wording` may give its prompt and options, so that an editor can ask for just the key.
   */
  attempt(line: number | undefined, read: () => void, wording?: () => [About, string[]]): void {
    try {
      read();
    } catch (error) {
      if (!(error instanceof ProblemError) || error.code.startsWith('limit/')) throw error;
      this.error(error.code, error, error.line ?? line);
      if (!wording) return;
      const [about, texts] = wording();
      const options = texts.filter(Boolean).map((text) => ({ text: asText(text), credit: 0 }));
      const question: Question = { ...about, type: 'single', options };
      this.refused.push({ question, where: this.#where(error.line ?? line) });
    }
  }

  error(code: string, words: Worded, line?: number, choice?: Choice): void {
    this.#report({ code, ...wordingOf(words), severity: 'error' }, line, choice);
  }

  warn(code: string, words: Worded, line?: number, choice?: Choice): void {
    this.#report({ code, ...wordingOf(words), severity: 'warning' }, line, choice);
  }

  /** Counts text that is copied into questions: one picture or passage may be copied many times. */
  embed(text: string): string {
    this.#embedded += text.length;
    if (this.#embedded <= LIMITS.unpackedBytes) return text;
    throw overLimit('unpacked', say('tooMuchEmbedded'));
  }

  #where(line?: number): Where {
    return { ...(this.place && { place: this.place }), ...(line !== undefined && { line }) };
  }

  #report(problem: BankProblem, line?: number, choice?: Choice): void {
    if (this.problems.length >= HOPELESS) {
      const message = say('hopeless', { count: HOPELESS });
      throw new ProblemError('limit/problems', message, { line });
    }
    this.problems.push({ ...problem, ...this.#where(line), ...(choice && { choice }) });
  }
}

/** The start of some text, in quotes, to find it by. */
export function quote(text: string, length = 50): string {
  const words = text
    .slice(0, length * 4)
    .replace(/\s+/g, ' ')
    .trim();
  return `"${words.length > length ? `${[...words].slice(0, length - 1).join('')}…` : words}"`;
}

/** `kind` is such as "an essay question". */
export function notPlayable(kind: Worded, prompt: string): ProblemError {
  const message = prompt.trim()
    ? say('notPlayable', { question: quote(prompt), kind })
    : say('thisNotPlayable', { kind });
  return new ProblemError('question/not-playable', message);
}
