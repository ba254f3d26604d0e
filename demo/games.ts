import type { JsonObject } from '@playleaf/core/json';

/** One card of the gallery, and one graded link of the practice LMS. */
export interface DemoGame {
  game: string;
  title: string;
  blurb: string;
  /** Whole values, never addresses: a lesson's text, not its URL. */
  settings: JsonObject;
  /** The name of a file in demo/banks. */
  bank?: string;
}

// prettier-ignore
export const demoGames: DemoGame[] = [
];
