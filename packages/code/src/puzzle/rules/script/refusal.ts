import type { Worded } from '@playleaf/core/phrase';
import { ProblemError } from '@playleaf/core/problem';
import { say } from '../../../problems/say.ts';

type Reason =
  'syntax' | 'unsupported' | 'error' | 'endless' | 'needless' | 'too-large' | 'empty' | 'no-lever';

/** Why no puzzle can be built for a solution. */
export function refusal(reason: Reason, line: number, sentence: Worded): ProblemError {
  return new ProblemError(`puzzle/${reason}`, say('inSolution', { line: String(line), sentence }), {
    place: 'solution',
    line,
  });
}
