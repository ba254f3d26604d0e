// What a game's referee sends and gets back. The local and the server referee speak the same words.
import type { Ending, Outcome, SlotProgress } from '@playleaf/core/game';
import type { Happening } from '@playleaf/core/happening';
import type { Json, JsonObject } from '@playleaf/core/json';
import type { RichText } from '@playleaf/core/task';

/** A task as the learner may see it. */
export interface DealtTask<Shown = unknown> {
  slot: number;
  type: string;
  difficulty: number;
  /** How many answers count. */
  tries: number;
  shown: Shown;
}

export interface Verdict<Detail = Json> {
  slot: number;
  /** This answer's own credit, from 0 to 1. */
  credit: number;
  correct: boolean;
  /** False for a further try, which cannot change the grade. */
  counted: boolean;
  detail?: Detail;
  /** These two are present only as far as `reveal` allows. */
  feedback?: RichText[];
  solution?: RichText[];
}

export interface ReviewLine {
  slot: number;
  /** Absent for a slot that was never dealt. */
  prompt?: RichText;
  /** The answer that counts. Absent where there was none. */
  response?: RichText[];
  credit: number;
  feedback?: RichText[];
  solution?: RichText[];
}

export interface Result {
  outcome: Outcome;
  points: number;
  total: number;
  passed: boolean;
  /** The game score. */
  score?: number;
  review: ReviewLine[];
  /** Whether the review holds the right answers. */
  revealed: boolean;
}

/** What became of the grade. `failed` means that the LMS refused it and it is kept for the teacher. */
export type Delivery = 'practice' | 'ungraded' | 'preview' | 'waiting' | 'sent' | 'failed';

export interface ChildProgress {
  open: boolean;
  started: boolean;
  /** The best finished play, from 0 to 1. */
  best?: number;
  passed: boolean;
}

export interface AttemptView {
  /** The xAPI registration. */
  id: string;
  seed: string;
  slots: SlotProgress[];
  /** From `Game.content`. */
  content?: Json;
  /** The game's last save. Only the replies to `open` and `start` carry it. */
  saved?: Json;
  /** Present once the attempt is finished. */
  result?: Result;
  children?: Record<string, ChildProgress>;
}

/** Where the learner stands with an activity. */
export interface Standing {
  game: string;
  /** Without secrets. They are those of the attempt's revision. */
  settings: JsonObject;
  /** The latest attempt, under way or finished. */
  attempt?: AttemptView;
  delivery: Delivery;
  /** Absent where attempts are not limited. */
  attemptsLeft?: number;
  /** Which attempt counts, where a grade is kept. */
  counts?: 'best' | 'last' | 'first';
  /** The grade across attempts, from 0 to 1, where one is kept. */
  grade?: number;
  /** Why no attempt can start now. */
  barred?: 'not-open' | 'closed' | 'no-attempts';
  opensAt?: string;
  closesAt?: string;
}

export interface LeaderboardLine {
  nickname: string;
  experience: number;
  you: boolean;
}

/** Each operation: what is sent with it, and the `value` of its reply. */
export interface Operations {
  /** Reads the standing and starts nothing. */
  open: { send: object; value: Standing };
  /** Resumes the attempt under way, or starts the next. */
  start: { send: object; value: Standing };
  /** The same slot always gives the same task. */
  deal: { send: { slot: number }; value: DealtTask };
  /** `number` counts this slot's answers from 1. A repeat is stored once and gets the first verdict. */
  answer: {
    send: { slot: number; number: number; response: unknown; seconds?: number };
    value: Verdict;
  };
  save: { send: { state: Json }; value: null };
  /** `uuid` becomes the statement's id, so that a repeat is stored once. */
  report: { send: { happenings: (Happening & { uuid: string })[] }; value: null };
  consult: { send: { query: Json }; value: Json };
  /** A repeat changes nothing. */
  finish: { send: { ending: Ending }; value: Standing };
  /** The learner's avatar, coins and the like, which last across a course's activities. */
  readProfile: { send: object; value: Json };
  writeProfile: { send: { profile: Json }; value: null };
  /** Empty unless the activity's `leaderboard` setting is on. */
  leaderboard: { send: object; value: LeaderboardLine[] };
}

export type Operation = keyof Operations;

export type Request<Op extends Operation = Operation> = {
  [Name in Op]: Operations[Name]['send'] & {
    op: Name;
    /** The attempt that the sender is playing. A request for an older one is refused. */
    attempt?: string;
    /** Addresses one game inside a course; `attempt` is then the child attempt's id. */
    child?: string;
  };
}[Op];

export interface Reply<Op extends Operation = Operation> {
  value: Operations[Op]['value'];
  /** The slots after a `deal` or an `answer`. */
  slots?: SlotProgress[];
  /** The statements that the request wrote, for `play-statement`. A server's copies hold no key. */
  statements: JsonObject[];
}

/** Carries requests to the attempt logic, in this page or on the server. Rejects with a ProblemError. */
export interface Transport {
  send<Op extends Operation>(request: Request<Op>): Promise<Reply<Op>>;
}
