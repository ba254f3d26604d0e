// The work in hand, as JSON, and where it is kept between reloads.
import type { JsonObject } from '@playleaf/core/json';
import { EMPTY_SHEET, sheetOf, type Sheet } from './bank/sheet.ts';
import type { Grading, SavedActivity } from './host.ts';

const VERSION = 1;

export type Step = 'game' | 'content' | 'questions' | 'settings' | 'share';

export interface Draft {
  version: typeof VERSION;
  step: Step;
  game?: string;
  /** By game, so that looking at another game loses nothing. */
  settings: Record<string, JsonObject>;
  sheet: Sheet;
  /** Files that pasted embed code names by address. */
  addresses: Record<string, string>;
  grading: Grading;
  graded: boolean;
  points: number;
  /** The activity on the server that saving updates. */
  saved?: { id: string; revisionId: string };
  /** Set while an activity is changed in place, and not added to the course. */
  editing?: { graded: boolean };
  /** The activity that embed code names. It is never a graded one. */
  practiceId?: string;
  /** A bank of the library that is open for editing. */
  bank?: { id?: string; title: string; sheet: Sheet };
}

export const BLANK_DRAFT: Draft = {
  version: VERSION,
  step: 'game',
  settings: {},
  sheet: EMPTY_SHEET,
  addresses: {},
  grading: { counts: 'best', attemptLimit: null, opensAt: null, closesAt: null },
  graded: true,
  points: 100,
};

/** A copy starts without the original's dates, which belong to another lesson. */
export function draftOf(activity: SavedActivity, purpose: 'edit' | 'copy'): Draft {
  const { id, revisionId, game, settings, questions, grading, graded, isPublic, title } = activity;
  const draft: Draft = {
    ...BLANK_DRAFT,
    step: 'settings',
    game,
    settings: { [game]: { ...settings, heading: settings.heading ?? title } },
    sheet: sheetOf(questions),
    grading: { ...grading, opensAt: null, closesAt: null },
  };
  if (purpose === 'copy') return draft;
  const practiceId = isPublic ? id : undefined;
  return { ...draft, grading, saved: { id, revisionId }, editing: { graded }, practiceId };
}

type Shelf = Pick<Storage, 'getItem' | 'setItem' | 'removeItem'>;

/** In an LMS's frame the browser may refuse all storage. The frame's history entry still survives a reload. */
const historyShelf: Shelf = {
  getItem: (key) => (history.state?.[key] as string | undefined) ?? null,
  setItem: (key, value) => history.replaceState({ ...history.state, [key]: value }, ''),
  removeItem: (key) => history.replaceState({ ...history.state, [key]: undefined }, ''),
};

/** A launched teacher's draft holds the key of a graded game, so it goes when the tab is closed. */
export class DraftShelf {
  readonly #key: string;
  readonly #shelves: (() => Shelf)[];

  constructor(name: string, isLaunched: boolean) {
    this.#key = `playleaf-studio:${name}`;
    this.#shelves = isLaunched ? [() => sessionStorage, () => historyShelf] : [() => localStorage];
  }

  /** The first result that a shelf gives without throwing. */
  #first<T>(use: (shelf: Shelf) => T | undefined): T | undefined {
    for (const shelf of this.#shelves) {
      try {
        const result = use(shelf());
        if (result !== undefined) return result;
      } catch {
        continue;
      }
    }
    return undefined;
  }

  read(): Draft | undefined {
    return this.#first((shelf) => {
      const found = JSON.parse(shelf.getItem(this.#key) ?? 'null') as Draft | null;
      return found?.version === VERSION ? { ...BLANK_DRAFT, ...found } : undefined;
    });
  }

  /** Whether it could be kept. An older draft is dropped either way. */
  write(draft: Draft): boolean {
    const text = JSON.stringify(draft);
    const keep = (shelf: Shelf): true => {
      shelf.removeItem(this.#key);
      shelf.setItem(this.#key, text);
      return true;
    };
    return this.#first(keep) ?? false;
  }

  clear(): void {
    this.#first((shelf) => shelf.removeItem(this.#key));
  }
}
