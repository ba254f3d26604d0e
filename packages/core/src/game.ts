import type { CommonSettings } from './common-settings.ts';
import type { Json, JsonObject } from './json.ts';
import type { Schema } from './settings.ts';
import type { Task, TaskType } from './task.ts';

/** What a teacher made. One revision of it never changes. */
export interface Activity {
  /** The game's kind, such as `maze`. */
  game: string;
  /** Checked against the game's schema, secrets included. */
  settings: JsonObject;
  /** The question bank. */
  bank: Task[];
}

/** The part of the common settings that referees rely on. */
export type BaseSettings = Pick<CommonSettings, 'seed' | 'heading' | 'lang' | 'passMark'> &
  Partial<Omit<CommonSettings, 'seed' | 'heading' | 'lang' | 'passMark'>>;

/** What a referee tells a game about one attempt. */
export interface Setup<Settings> {
  settings: Settings;
  /** The level's seed. The browser knows it. */
  seed: string;
  /** A seed that the browser never learns in launched play. */
  secret: string;
  bank: readonly Task[];
}

/** How far the task in one slot has got. Slots are numbered from 0 and fixed when play starts. */
export interface SlotProgress {
  answers: number;
  /** What counts in the grade, from 0 to 1. */
  credit: number;
  /** Whether any answer, counted or not, was fully right. */
  solved: boolean;
}

export type Outcome = 'won' | 'lost' | 'left';

/** How a game says that it ended. */
export interface Ending {
  outcome: Outcome;
  /** Coins, time and the like. Never part of the grade. */
  score?: number;
  /** What `Game.judge` needs in order to check the outcome, such as a log of moves. */
  proof?: Json;
}

/** One game inside a course. */
export interface Child {
  key: string;
  activity: Activity;
  /** The keys of the children that must be passed before this one opens. */
  needs: string[];
  skill: string;
  /** Its share of the course's grade, relative to the other children. */
  weight: number;
}

/** The pure side of a game: all that a referee needs, in a browser or on the server. */
export interface Game<Settings extends BaseSettings = BaseSettings> {
  kind: string;
  schema: Schema;
  /** Whether these settings deal from a question bank. */
  usesBank(settings: Settings): boolean;
  /** Settings that go with the sample questions, for a tag that has none of its own. */
  withSample?(settings: Settings): Promise<Settings>;
  /**
   * Runs once, when an activity is read or saved. Checks what the schema cannot, such as the shape
   * of a `data` setting, and returns the settings to keep. Throws a ProblemError.
   * `addresses` has the whole URL of each setting that came from a file.
   */
  prepare?(
    settings: Settings,
    bank: readonly Task[],
    addresses?: Readonly<Record<string, string>>,
  ): Settings | Promise<Settings>;
  /** How many slots an attempt has. By default `count`, or the bank's size up to 20. May be 0. */
  slotCount?(setup: Setup<Settings>): number;
  /** The game's own task for a slot, or undefined for a question from the bank. Asked once. */
  task?(setup: Setup<Settings>, slot: number, progress: readonly SlotProgress[]): Task | undefined;
  /** The kinds of task that the game adds to `question`, by name. */
  taskTypes?: Readonly<Record<string, TaskType>>;
  /** What the browser needs of the secret settings, with the secrets taken out. */
  content?(setup: Setup<Settings>): Json;
  /** Answers an ungraded query that needs a secret, such as a door code. Throws a ProblemError. */
  consult?(setup: Setup<Settings>, query: unknown, progress: readonly SlotProgress[]): Json;
  /** The outcome that the proof supports. Without this, the browser's word is recorded. */
  judge?(setup: Setup<Settings>, ending: Ending, progress: readonly SlotProgress[]): Outcome;
  /** The games inside this one. Its grade is then the weighted mean of their best grades. */
  children?(setup: Setup<Settings>): Child[];
}
