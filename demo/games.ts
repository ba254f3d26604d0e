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
  { game: 'music', title: 'Endless band', blurb: 'Music that never repeats. Change its mood, or compare it with random notes.', settings: { mode: 'listen', mood: 'explore' } },
  { game: 'music', title: 'Write a tune', blurb: 'Compose over a generated accompaniment and meet four goals.', settings: { mode: 'compose', theme: 'space' } },
  { game: 'music', title: 'Echo', blurb: 'Hear a phrase and rebuild it. Each is harder than the last.', settings: { mode: 'echo', theme: 'forest', count: 4, difficulty: 'easy' } },
];
