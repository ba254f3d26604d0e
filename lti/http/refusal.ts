import { ProblemError, type Problem } from '@playleaf/core/problem';

/** A problem with its own HTTP status. Any other ProblemError answers 400. */
export class Refusal extends ProblemError {
  readonly status: number;

  constructor(status: number, code: string, message: string, where?: Pick<Problem, 'place'>) {
    super(code, message, where);
    this.status = status;
  }
}

/** The status and the words that a client may see for any error. */
export function describeError(error: unknown): { status: number; problem: Problem } {
  if (error instanceof ProblemError) {
    const { code, message, place, line } = error;
    const status = error instanceof Refusal ? error.status : 400;
    return { status, problem: { code, message, place, line } };
  }
  const { statusCode = 500, message } = error as Error & { statusCode?: number };
  if (statusCode === 413) {
    const message = 'That is more than the server takes in one request. Send less at a time.';
    return { status: 413, problem: { code: 'request/too-large', message } };
  }
  if (statusCode < 500) return { status: statusCode, problem: { code: 'request/bad', message } };
  const apology = 'The server had a fault, which is in its log. Try again in a moment.';
  return { status: 500, problem: { code: 'server/fault', message: apology } };
}
