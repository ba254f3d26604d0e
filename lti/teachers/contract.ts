// The JSON that the teacher's pages and the server exchange. Times are in ISO 8601.
import type { Json, JsonObject } from '@playleaf/core/json';
import type { Problem } from '@playleaf/core/problem';
import type { BankProblem } from '@playleaf/questions/bank';
import type { Question } from '@playleaf/questions/model';

/** Where the teacher is. */
export interface Desk {
  course: { id: string; title: string };
  platform: { name: string; family: string };
  /** The kinds of game that this server has. */
  games: string[];
  /** In a launch of a link. Without an activity, the teacher can give it one. */
  link?: { id: string; title: string; graded: boolean; activityId: string | null };
  /** In a deep linking launch. A game inside a Canvas page is recorded, but is not `gradable`. */
  deepLinking?: { gradable: boolean };
}

export interface Grading {
  counts: 'best' | 'last' | 'first';
  attemptLimit: number | null;
  opensAt: string | null;
  closesAt: string | null;
}

export interface Confirmable {
  /** Goes ahead despite the 409 `activity/exposes-key`, whose message the teacher has seen. */
  confirmed?: boolean;
}

export interface ActivityInput extends Confirmable {
  title?: string;
  game: string;
  settings?: JsonObject;
  /** The text of a question file, or questions in Playleaf's JSON format. */
  questions?: Json;
  /** A saved bank, in place of `questions`. Later edits of the bank do not reach the activity. */
  bankId?: string;
  /** In an update, what is left out stays as it was. So do the questions, if none are given. */
  grading?: Partial<Grading>;
  /** In an update: the revision that was edited. If there is a newer one, the reply is 409. */
  revisionId?: string;
}

export interface ActivitySummary {
  id: string;
  title: string;
  game: string;
  updatedAt: string;
  courseTitle: string;
  /** False for the teacher's own work in another course, which can be read and copied only. */
  inThisCourse: boolean;
  /** The LMS link that plays it, once that has been opened. */
  linkId: string | null;
  graded: boolean;
  isPublic: boolean;
}

export interface Questions {
  questions: Question[];
  /** The text that the questions were read from, if they came as text. */
  source?: string;
  /** In the reply to a save: what was left out or needs a look. */
  problems?: BankProblem[];
}

export interface ActivityDetail extends ActivitySummary, Questions {
  revisionId: string;
  settings: JsonObject;
  grading: Grading;
}

export interface BankInput {
  title: string;
  questions: Json;
}

export interface BankSummary {
  id: string;
  title: string;
  /** How many questions it has. */
  size: number;
  updatedAt: string;
  inThisCourse: boolean;
}

export type BankDetail = BankSummary & Questions;

export interface DeepLinkInput extends Confirmable {
  activityId: string;
  /** True unless stated, wherever the place is `gradable`. */
  graded?: boolean;
  /** A whole number from 1 to 100, which is all that Moodle takes. 100 unless stated. */
  points?: number;
}

/** Post `jwt` to `url` as the form field `JWT`. */
export interface DeepLinkResponse {
  url: string;
  jwt: string;
}

export interface Member {
  /** Null for someone who has never launched Playleaf in this course. */
  learnerId: string | null;
  /** The platform's id for the user. */
  subject: string;
  name: string | null;
  role: 'learner' | 'teacher';
  /** False for someone whom the platform lists as inactive, or no longer lists. */
  active: boolean;
}

export interface Roster {
  members: Member[];
  /** Why the platform's roster could not be had. The members are then those who have launched. */
  problem?: Problem;
}
