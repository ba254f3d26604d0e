/** Something wrong with outside input: a stable code, a place, and a sentence to act on. */
export interface Problem {
  /** Namespaced, such as `settings/range`. */
  code: string;
  message: string;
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

  constructor(code: string, message: string, where: Pick<Problem, 'place' | 'line'> = {}) {
    super(message);
    this.code = code;
    this.place = where.place;
    this.line = where.line;
  }
}
