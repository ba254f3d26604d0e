// What a launched page gives the studio. Without it the studio only makes embed code.
import type { Json, JsonObject } from '@playleaf/core/json';
import type { Question } from '@playleaf/questions/model';
import type { Place } from '@playleaf/shell/embed/code';

/** Times are in ISO 8601. */
export interface Grading {
  counts: 'best' | 'last' | 'first';
  attemptLimit: number | null;
  opensAt: string | null;
  closesAt: string | null;
}

export interface Shelved {
  id: string;
  title: string;
  updatedAt: string;
  /** Work from another course can be read and copied only. */
  inThisCourse: boolean;
}

export interface ShelvedActivity extends Shelved {
  game: string;
  courseTitle: string;
  linkId: string | null;
  graded: boolean;
  isPublic: boolean;
}

export interface SavedActivity extends ShelvedActivity {
  revisionId: string;
  settings: JsonObject;
  grading: Grading;
  questions: Question[];
}

export interface ActivityToSave {
  game: string;
  title?: string;
  settings?: JsonObject;
  questions?: Json;
  grading?: Partial<Grading>;
  revisionId?: string;
  confirmed?: boolean;
}

/** Each method rejects with a problem that can be shown. `activity/exposes-key` is only a warning. */
export interface Library {
  activities(): Promise<ShelvedActivity[]>;
  activity(id: string): Promise<SavedActivity>;
  saveActivity(activity: ActivityToSave, id?: string): Promise<SavedActivity>;
  copyActivity(id: string): Promise<SavedActivity>;
  exportActivity(id: string): Promise<object>;
  deleteActivity(id: string): Promise<void>;
  share(id: string, confirmed?: boolean): Promise<{ id: string }>;
  unshare(id: string): Promise<void>;
  banks(): Promise<(Shelved & { size: number })[]>;
  bank(id: string): Promise<Shelved & { questions: Question[] }>;
  saveBank(bank: { title: string; questions: Json }, id?: string): Promise<Shelved>;
  copyBank(id: string): Promise<Shelved & { questions: Question[] }>;
  exportBank(id: string): Promise<object>;
  deleteBank(id: string): Promise<void>;
}

export interface Placing {
  graded: boolean;
  points: number;
  confirmed: boolean;
}

export interface StudioHost {
  library: Library;
  /** The kinds of game that the server can referee. */
  games: readonly string[];
  /** Tells this place's draft from those of other courses and links. */
  draftName: string;
  /** Where embed code will most likely go. */
  place: Place;
  /** Whether the link has a grade. With `choice` the teacher decides. */
  graded: boolean | 'choice';
  /** The name that the link has in the LMS already. */
  title?: string;
  /** Puts a saved activity into the course. Absent where there is no link to fill. */
  add?(activityId: string, placing: Placing): Promise<void>;
  /** The activity to open for editing, and what follows when it is saved or left. */
  editing?: { activityId: string; done(): void };
}
