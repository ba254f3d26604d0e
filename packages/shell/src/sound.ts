import { createContext } from '@lit/context';

export type Mood = 'menu' | 'explore' | 'combat' | 'focus';

export type Effect =
  | 'step'
  | 'bump'
  | 'pickup'
  | 'coin'
  | 'right'
  | 'wrong'
  | 'hit'
  | 'shoot'
  | 'door'
  | 'person'
  | 'unlock'
  | 'win'
  | 'lose';

/** What a game asks for. It is silent while sound is off, so a game never has to check. */
export interface Sound {
  /** Changes the music at the next bar line. Undefined is silence. */
  mood(mood: Mood | undefined): void;
  /** `pan` runs from -1 (left) to 1 (right), `volume` from 0 to 1. */
  effect(effect: Effect, options?: { pan?: number; volume?: number }): void;
}

/** One game's share of the page's audio. A mood or an effect from another silences this one. */
export interface Soundtrack extends Sound {
  /** Lowers the music under narration. */
  duck(lowered: boolean): void;
  close(): void;
}

export type OpenSoundtrack = (seed: string) => Promise<Soundtrack>;

export const soundContext = createContext<Sound>('playleaf-sound');

let opener: OpenSoundtrack | undefined;

/** The loader names the music package here, so that no game imports it. */
export function provideSoundtrack(open: OpenSoundtrack): void {
  opener = open;
}

export async function openSoundtrack(seed: string): Promise<Soundtrack | undefined> {
  return opener?.(seed);
}
