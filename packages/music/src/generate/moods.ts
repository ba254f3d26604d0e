import type { Instrument } from './instruments.ts';
import type { Scale } from './scales.ts';

interface Character {
  /** In the order in which they take the lead. */
  ensemble: Instrument[];
  scale: Scale;
  tempo: number;
  density: number;
}

export const CHARACTERS = {
  menu: { ensemble: ['bells', 'cymbals'], scale: 'major', tempo: 120, density: 9 },
  explore: { ensemble: ['bells', 'drums', 'shakers'], scale: 'dorian', tempo: 120, density: 10 },
  combat: {
    ensemble: ['violin', 'guitar', 'drums', 'cymbals'],
    scale: 'minor',
    tempo: 220,
    density: 13,
  },
  focus: { ensemble: ['piano', 'guitar', 'mandolin'], scale: 'major', tempo: 120, density: 10 },
} satisfies Record<string, Character>;

export type Mood = keyof typeof CHARACTERS;
export const MOODS = Object.keys(CHARACTERS) as Mood[];
