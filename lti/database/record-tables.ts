// What play leaves behind. All of it hangs from a learner, so deleting the learner erases it.
import type { Generated } from 'kysely';

/** One learner at one link. Every change to their attempts holds this row's lock. */
export interface StandingRow {
  id: string;
  linkId: string;
  learnerId: string;
  /** A teacher's plays stand apart. They leave no answers, statements or grade. */
  isPreview: 0 | 1;
  /** The latest attempt. */
  attemptId: string | null;
  extraAttempts: number;
  /** Across attempts, from 0 to 1. */
  grade: number | null;
}

export interface AttemptRow {
  id: string;
  standingId: string;
  revisionId: string;
  /** For a game inside a course: the course's attempt, and the game's key in it. */
  parentId: string | null;
  child: string | null;
  number: number;
  isCourse: 0 | 1;
  /** The referee's `Attempt`, as JSON. The columns below repeat it for reports. */
  state: string;
  slots: number;
  answered: number;
  /** As it stands, from 0 to 1. */
  grade: number;
  /** Whether it takes part in the standing's grade: it has ended, or a game in this course has. */
  counts: 0 | 1;
  startedAt: number;
  activeAt: number;
  endedAt: number | null;
}

export interface AnswerRow {
  attemptId: string;
  slot: number;
  /** From 1, within the slot. */
  number: number;
  linkId: string;
  learnerId: string;
  taskId: string;
  skill: string | null;
  /** As JSON, in the form that the task type can mark again. */
  response: string;
  credit: number;
  counted: 0 | 1;
  /** The estimate of the learner before this answer. */
  ability: number;
  seconds: number | null;
  answeredAt: number;
  statementId: string;
}

/** A voiding statement has the verb, object and attempt of its target, as xAPI's filters require. */
export interface StatementRow {
  seq: Generated<number>;
  id: string;
  storedAt: number;
  platformId: string;
  courseId: string;
  activityId: string;
  learnerId: string;
  attemptId: string;
  verb: string;
  objectId: string;
  isVoiding: 0 | 1;
  isVoided: 0 | 1;
  body: string;
}

/** Something owed to another server. */
export interface Debt {
  /** `failed` is set aside until someone retries it. */
  state: 'waiting' | 'sent' | 'failed';
  owedAt: number;
  dueAt: number;
  leasedUntil: number;
  failures: number;
  error: string | null;
}

/** The grade that the LMS has, or is owed. A newer grade replaces one that still waits. */
export interface ScoreRow extends Debt {
  standingId: string;
  platformId: string;
  grade: number;
  /** Grows with each new grade, so that a post under way cannot mark a newer one as sent. */
  version: number;
  /** The timestamp of the latest post, whether or not it arrived. */
  postedAt: number;
  /** Whether a post may already have used up an attempt in Canvas. */
  isSubmitted: 0 | 1;
}

export interface ReadKeyRow {
  id: string;
  secretHash: string;
  name: string;
  /** With neither of these, the key reads everything. */
  platformId: string | null;
  courseId: string | null;
  createdAt: number;
}

export interface RecordTables {
  standings: StandingRow;
  attempts: AttemptRow;
  saves: { attemptId: string; state: string };
  answers: AnswerRow;
  statements: StatementRow;
  scores: ScoreRow;
  /** A row goes once the outside record store has its statement. */
  forwards: Debt & { seq: number };
  /** `experience` is null for those who stay off the leaderboard. */
  profiles: { courseId: string; learnerId: string; profile: string; experience: number | null };
  readKeys: ReadKeyRow;
}
