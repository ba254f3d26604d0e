import type { Point } from './grid.ts';

export const HAPPENING_VERBS = [
  'accessed',
  'unlocked',
  'used',
  'progressed',
  'suspended',
  'resumed',
] as const;

export const HAPPENING_OBJECTS = [
  'serious-game',
  'level',
  'quest',
  'area',
  'item',
  'enemy',
  'non-player-character',
] as const;

/** Gameplay that a browser may report. It is recorded as told and never affects a grade. */
export interface Happening {
  verb: (typeof HAPPENING_VERBS)[number];
  type: (typeof HAPPENING_OBJECTS)[number];
  /** Names the thing within the activity, such as `exit` or `key-2`. Unused for `serious-game`. */
  id?: string;
  /** From 0 to 1. */
  progress?: number;
  /** From 0 to 1. */
  health?: number;
  position?: Point;
}
