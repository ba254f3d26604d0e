import type { Child } from '@playleaf/core/game';
import type { ChildProgress } from '../protocol.ts';
import { settingsOf, setupOf, type Play } from './play.ts';
import { creditOf, type Attempt } from './state.ts';

export interface Tally {
  points: number;
  total: number;
  /** From 0 to 1. */
  grade: number;
  passed: boolean;
}

const sum = (values: number[]): number => values.reduce((total, value) => total + value, 0);

/** Sums of tenths fall just short of the pass mark that they equal. */
export const reaches = (grade: number, passMark: number): boolean => grade >= passMark - 1e-9;

export function childrenOf(play: Play): Child[] | undefined {
  return play.game.children?.(setupOf(play));
}

function entryFor(course: Attempt, key: string): { best?: number } | undefined {
  return course.children?.find((entry) => entry.key === key);
}

/** The attempt as it stands. With nothing to answer, winning is the whole grade. */
export function tally(play: Play): Tally {
  const { attempt } = play;
  const children = childrenOf(play);
  const points = children
    ? sum(children.map(({ key, weight }) => weight * (entryFor(attempt, key)?.best ?? 0)))
    : sum(attempt.slots.map(creditOf));
  const total = children ? sum(children.map(({ weight }) => weight)) : attempt.slots.length;
  const grade = total > 0 ? points / total : Number(attempt.end?.outcome === 'won');
  return { points, total, grade, passed: reaches(grade, settingsOf(play.activity).passMark) };
}

/** Undefined for a game that is not a course. */
export function childProgress(course: Play): Record<string, ChildProgress> | undefined {
  const children = childrenOf(course);
  if (!children) return undefined;
  const passedKeys = new Set<string>();
  for (const { key, activity } of children) {
    const best = entryFor(course.attempt, key)?.best;
    if (best !== undefined && reaches(best, settingsOf(activity).passMark)) passedKeys.add(key);
  }
  const lines = children.map(({ key, needs }): [string, ChildProgress] => {
    const entry = entryFor(course.attempt, key);
    // A corrected key can lower a grade, but it never shuts a game that was begun.
    const open = entry !== undefined || needs.every((need) => passedKeys.has(need));
    return [key, { open, started: !!entry, best: entry?.best, passed: passedKeys.has(key) }];
  });
  return Object.fromEntries(lines);
}

/** Tells a course that one of its games has started, or has finished with `grade`. */
export function noteChild(course: Attempt, key: string, grade?: number): void {
  if (!entryFor(course, key)) course.children?.push({ key });
  const entry = entryFor(course, key)!;
  if (grade !== undefined) entry.best = Math.max(grade, entry.best ?? 0);
}
