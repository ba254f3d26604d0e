// What is kept of an attempt, in a browser's storage or in the server's database.
import type { Outcome, SlotProgress } from '@playleaf/core/game';
import type { Task } from '@playleaf/core/task';
import type { Question } from '@playleaf/questions/model';

export const ATTEMPT_VERSION = 1;

export interface Slot {
  /** Where a dealt question stands in the revision's bank. */
  bankIndex?: number;
  /** A dealt task that the game made. */
  task?: Task;
  /** The question as it was dealt, where its key has been corrected since. */
  dealtAs?: Question;
  /** Each answer's credit, in order. */
  credits: number[];
  /** The answer that counts, by its number from 1, with its response. */
  counting?: { number: number; response: unknown };
  /** The latest response, where it is not the one that counts. */
  latest?: unknown;
}

export interface End {
  at: string;
  outcome: Outcome;
  score?: number;
  /** Ended by the clock and not by the learner. */
  abandoned?: boolean;
}

export interface Attempt {
  version: typeof ATTEMPT_VERSION;
  id: string;
  /** From 1: among the learner's attempts, or among the plays of one game in a course. */
  number: number;
  seed: string;
  secret: string;
  startedAt: string;
  /** The estimate of the learner, on the scale of difficulties. */
  ability: number;
  slots: Slot[];
  /** For a course: the games that were started, each with its best finished grade. */
  children?: { key: string; best?: number }[];
  end?: End;
  /** For a game in a course: whether it ended before the course did. */
  countsInCourse?: boolean;
}

export function creditOf({ counting, credits }: Slot): number {
  return counting ? credits[counting.number - 1]! : 0;
}

export function progressOf(attempt: Attempt): SlotProgress[] {
  return attempt.slots.map((slot) => ({
    answers: slot.credits.length,
    credit: creditOf(slot),
    solved: slot.credits.includes(1),
  }));
}
