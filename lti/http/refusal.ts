import type { Worded } from '@playleaf/core/phrase';
import { ProblemError, type Problem } from '@playleaf/core/problem';
import { say } from '@playleaf/referee/refusals/say';

/** A problem with its own HTTP status. Any other ProblemError answers 400. */
export class Refusal extends ProblemError {
  readonly status: number;

  constructor(
    status: number,
    code: string,
    words: string | Worded,
    where?: Pick<Problem, 'place'>,
  ) {
    super(code, words, where);
    this.status = status;
  }
}

/** The status and the words that a client may see for any error. */
export function describeError(error: unknown): { status: number; problem: Problem } {
  if (error instanceof ProblemError) {
    const { code, message, place, line, phrase } = error;
    const status = error instanceof Refusal ? error.status : 400;
    return { status, problem: { code, message, place, line, phrase } };
  }
  const { statusCode = 500, message } = error as Error & { statusCode?: number };
  if (statusCode === 413) {
    const words = say('tooLarge');
    return { status: 413, problem: { code: 'request/too-large', ...words } };
  }
  if (statusCode < 500) return { status: statusCode, problem: { code: 'request/bad', message } };
  const apology = say('fault');
  return { status: 500, problem: { code: 'server/fault', ...apology } };
}
