// The JSON of a class's report. Times are in ISO 8601, and grades and shares run from 0 to 1.
import type { Json } from '@playleaf/core/json';
import type { RichText } from '@playleaf/core/task';

export type Status = 'not-started' | 'playing' | 'finished';
export type Delivery = 'waiting' | 'sent' | 'failed';

export interface LearnerLine {
  /** Null for someone who has never opened Playleaf in this course. */
  id: string | null;
  /** The platform's id for the user. Null for an anonymous visitor. */
  subject: string | null;
  name: string | null;
  status: Status;
  /** Of the latest attempt: its questions, or a course's games. */
  done: number;
  total: number;
  grade: number | null;
  attempts: number;
  extraAttempts: number;
  seconds: number;
  activeAt: string | null;
  /** Null where the LMS is owed no grade. */
  delivery: Delivery | null;
  /** What the LMS answered to the last post, if it failed. */
  deliveryError: string | null;
  /** Has played, but is no longer on the class list. */
  hasLeft?: boolean;
}

export interface GivenAnswer {
  text: string;
  count: number;
}

/** One question or other task. Its figures are about the first answer in each attempt. */
export interface TaskLine {
  /** Tells apart tasks with one id in different games of a course. */
  key: string;
  taskId: string;
  prompt: string;
  /** Empty where each learner gets a task of their own. */
  solution: string;
  skill: string | null;
  answers: number;
  right: number;
  /** The commonest first. */
  wrongAnswers: GivenAnswer[];
  meanSeconds: number | null;
  /** Among those who got it right in the end. */
  meanTries: number | null;
  /** From 1 to 5, as the teacher rated it and as adaptive dealing now takes it. */
  rated: number;
  learned: number;
  /** An answer that is marked wrong but looks right. */
  suspect: GivenAnswer | null;
  isCorrectable: boolean;
}

export interface SkillLine {
  name: string;
  answers: number;
  right: number;
  learners: number;
  /** The ids of those whose share right is under the pass mark, the weakest first. */
  struggling: string[];
  /** In a course: how many have passed all of the skill's games. */
  passed: number | null;
}

export interface Report {
  title: string;
  courseTitle: string;
  isGraded: boolean;
  attemptLimit: number | null;
  passMark: number;
  learners: LearnerLine[];
  tasks: TaskLine[];
  skills: SkillLine[];
}

/** What a learner made, in a form that can be read or played. */
export type Work =
  | { kind: 'program'; source: string }
  | { kind: 'music'; piece: Json }
  | { kind: 'adventure'; title: string; adventure: Json };

export interface AnswerRecord {
  number: number;
  words: RichText[];
  credit: number;
  /** Whether this is the answer that the grade uses. */
  stands: boolean;
  seconds: number | null;
  work?: Work;
}

export interface TaskRecord {
  prompt: RichText;
  solution: RichText[];
  answers: AnswerRecord[];
}

export interface AttemptRecord {
  id: string;
  number: number;
  /** For a game inside a course. */
  skill: string | null;
  startedAt: string;
  isFinished: boolean;
  grade: number;
  slots: number;
  tasks: TaskRecord[];
}

export const EXPORTS = ['learners', 'questions', 'answers'] as const;
export type ExportName = (typeof EXPORTS)[number];
