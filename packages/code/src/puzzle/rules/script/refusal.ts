import { ProblemError } from '@playleaf/core/problem';

type Reason =
  'syntax' | 'unsupported' | 'error' | 'endless' | 'needless' | 'too-large' | 'empty' | 'no-lever';

/** Why no puzzle can be built for a solution. */
export function refusal(reason: Reason, line: number, sentence: string): ProblemError {
  return new ProblemError(`puzzle/${reason}`, `Line ${line} of the solution: ${sentence}`, {
    place: 'solution',
    line,
  });
}
