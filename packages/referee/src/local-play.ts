// A practice play as a browser keeps it between visits.
import type { Activity, Game } from '@playleaf/core/game';
import { isJsonObject, type Json } from '@playleaf/core/json';
import { Random } from '@playleaf/core/random';
import type { Attempt } from './attempt/state.ts';
import { uuid } from './uuid.ts';

const VERSION = 1;

/** Settings that can change in the middle of an attempt. */
const PRESENTATION = new Set(['heading', 'lang', 'sound', 'pace']);

export interface LocalPlay {
  version: typeof VERSION;
  fingerprint: string;
  /** Names the anonymous actor. */
  learner: string;
  /** The latest attempt. The games of a course follow it, each with its key. */
  attempts: { child?: string; attempt: Attempt; saved?: Json }[];
}

/** Leaves out settings at their default, so that a release that adds one ends nobody's play. */
function fingerprintOf({ game, settings, bank }: Activity, { schema }: Game): string {
  const chosen = Object.keys(settings)
    .filter((name) => !PRESENTATION.has(name) && settings[name] !== schema[name]?.default)
    .sort()
    .map((name) => [name, settings[name]]);
  const hash = new Random(JSON.stringify([game, chosen, bank]));
  return [hash.next(), hash.next()].map((part) => (part * 2 ** 32).toString(36)).join('-');
}

/** The stored play if it is of this activity, and else a new one. */
export function readLocalPlay(stored: unknown, activity: Activity, game: Game): LocalPlay {
  const fingerprint = fingerprintOf(activity, game);
  const fits =
    isJsonObject(stored) &&
    stored.version === VERSION &&
    stored.fingerprint === fingerprint &&
    Array.isArray(stored.attempts) &&
    stored.attempts.every((entry) => Array.isArray(entry?.attempt?.slots));
  if (fits) return stored as unknown as LocalPlay;
  return { version: VERSION, fingerprint, learner: uuid(), attempts: [] };
}
