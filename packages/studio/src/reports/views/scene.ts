import type { Report } from '../contract.ts';
import type { Formats } from '../formats.ts';
import type { ReportHost } from '../host.ts';

export type Place =
  | { view: 'class' | 'skills' | 'preview' | 'share' | 'export' | 'questions' }
  | { view: 'learner'; id: string }
  | { view: 'question'; key: string };

/** What a view is drawn from, and what it can do. */
export interface Scene {
  report: Report;
  host: ReportHost;
  say: Formats;
  /** True during `act`. */
  isBusy: boolean;
  go(place: Place): void;
  redraw(): void;
  /** Does one thing at a time, then refreshes the report and shows the sentence or the fault. */
  act(work: () => Promise<string | undefined>): Promise<void>;
}
