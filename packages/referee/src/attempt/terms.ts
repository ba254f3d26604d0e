import type { Standing } from '../protocol.ts';
import { settingsOf, type Play } from './play.ts';

/** What the teacher allows this learner. Times are in ISO 8601. */
export interface Terms {
  /** Whether a grade depends on the activity's key. */
  graded: boolean;
  counts?: 'best' | 'last' | 'first';
  /** With the learner's extras. */
  maxAttempts?: number;
  opensAt?: string;
  closesAt?: string;
}

export const PRACTICE: Terms = { graded: false };

export function isClosed({ closesAt }: Terms, now: string): boolean {
  return closesAt !== undefined && Date.parse(now) >= Date.parse(closesAt);
}

/** Why a learner who has begun `used` attempts may not begin another. */
export function barrier(terms: Terms, used: number, now: string): Standing['barred'] {
  if (terms.opensAt !== undefined && Date.parse(now) < Date.parse(terms.opensAt)) return 'not-open';
  if (isClosed(terms, now)) return 'closed';
  return used >= (terms.maxAttempts ?? Infinity) ? 'no-attempts' : undefined;
}

/** Whether right answers and feedback may show now. */
export function mayReveal(play: Play, terms: Terms, now: string): boolean {
  const outer = play.within?.course ?? play;
  const reveal =
    settingsOf(play.activity).reveal ??
    settingsOf(outer.activity).reveal ??
    (terms.graded ? 'after-last-attempt' : 'now');
  if (reveal === 'now' || isClosed(terms, now)) return true;
  if (reveal === 'after-close' && (terms.graded || terms.closesAt)) return false;
  if (!terms.graded) return play.attempt.end !== undefined;
  const finished = outer.attempt.number - (outer.attempt.end ? 0 : 1);
  return finished >= (terms.counts === 'first' ? 1 : (terms.maxAttempts ?? Infinity));
}

/** The grade that stands, given those of a learner's attempts in order. */
export function gradeAcross(grades: number[], counts: Terms['counts']): number | undefined {
  if (grades.length === 0) return undefined;
  if (counts === 'first') return grades[0];
  return counts === 'last' ? grades.at(-1) : Math.max(...grades);
}
