import type { Phrase, Worded } from './phrase.ts';

/** Something wrong with outside input: a stable code, a place, and a sentence to act on. */
export interface Problem extends Worded {
  /** Namespaced, such as `settings/range`. */
  code: string;
  /** An attribute, field or path. */
  place?: string;
  line?: number;
}

/** Thrown for bad input. Its message may be shown to whoever gave the input. */
export class ProblemError extends Error implements Problem {
  override readonly name = 'ProblemError';
  readonly code: string;
  readonly place?: string;
  readonly line?: number;
  readonly phrase?: Phrase;

  /** Plain text is shown as it is in every language. */
  constructor(code: string, words: string | Worded, where: Pick<Problem, 'place' | 'line'> = {}) {
    super(typeof words === 'string' ? words : words.message);
    if (typeof words !== 'string' && words.phrase) this.phrase = words.phrase;
    this.code = code;
    this.place = where.place;
    this.line = where.line;
  }
}
