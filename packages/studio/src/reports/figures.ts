// The class in a few numbers.
import type { LearnerLine } from './contract.ts';

export const GRADE_BANDS = 5;

/** Sums of tenths fall just short of the mark that they equal. */
const SLACK = 1e-9;

export const reaches = (share: number, mark: number): boolean => share >= mark - SLACK;

export function gradesOf(learners: LearnerLine[]): number[] {
  return learners.flatMap(({ grade }) => grade ?? []);
}

export function mean(values: number[]): number | null {
  return values.length > 0 ? values.reduce((a, b) => a + b) / values.length : null;
}

export function median(values: number[]): number | null {
  const sorted = values.toSorted((a, b) => a - b);
  return mean(sorted.slice(Math.ceil(sorted.length / 2) - 1, Math.floor(sorted.length / 2) + 1));
}

/** How many grades fall in each band. A band holds its lower bound, and the last holds 100% too. */
export function gradeBands(grades: number[]): number[] {
  const counts = new Array<number>(GRADE_BANDS).fill(0);
  for (const grade of grades)
    counts[Math.min(GRADE_BANDS - 1, Math.floor(grade * GRADE_BANDS + SLACK))]!++;
  return counts;
}
