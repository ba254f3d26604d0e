import { createContext } from '@lit/context';
import type { JsonObject } from '@playleaf/core/json';
import type { Referee } from '@playleaf/referee/referee';
import type { Player } from './player.ts';

/** Where the statements of practice games go. `<play-xapi>` provides it. */
export interface Recorder {
  /** An xAPI agent. Without one the actor is anonymous. */
  actor?: JsonObject;
  registration?: string;
  /** Replaces the activity's own IRI, as a Tin Can launch may ask. */
  activityIri?: string;
  /** Until this resolves, the fields above may be missing. */
  ready?: Promise<void>;
  record(statement: JsonObject): void;
}

export const refereeContext = createContext<Referee>('playleaf-referee');
export const recorderContext = createContext<Recorder | undefined>('playleaf-recorder');
/** A course provides this to the games inside it. */
export const playerContext = createContext<Player | undefined>('playleaf-player');
