import type { Json } from '@playleaf/core/json';
import type { Worded } from '@playleaf/core/phrase';
import type { Question } from '@playleaf/questions/model';
import type { Enrolled } from './class-list.ts';
import type { AttemptRecord, ExportName, Report } from './contract.ts';

/** What the page around the report does for it. Each method rejects with a sentence to show. */
export interface ReportHost {
  report(): Promise<Report>;
  roster(): Promise<{ members: Enrolled[]; problem?: Worded }>;
  learner(id: string): Promise<AttemptRecord[]>;
  grantAttempt(id: string): Promise<unknown>;
  resendGrade(id: string): Promise<unknown>;
  question(taskId: string): Promise<Question>;
  correctKey(taskId: string, question: Question): Promise<{ attempts: number }>;
  csv(name: ExportName): Promise<string>;
  /** The game, for the teacher to try. */
  preview(): Promise<HTMLElement>;
  edit(): Promise<void>;
  /** Gives the address of a public copy for practice. It may first refuse with `activity/exposes-key`. */
  share(confirmed: boolean): Promise<string>;
  /** Puts a learner's adventure in the library, and gives its public address. */
  shareAdventure(title: string, adventure: Json): Promise<string>;
}
