import { ProblemError } from '@playleaf/core/problem';
import { say } from '../problems/say.ts';
import type { GeneratorSettings } from '../settings.ts';
import { INSTRUMENTS, type Instrument } from './instruments.ts';
import { CHARACTERS } from './moods.ts';
import type { Key, Scale } from './scales.ts';

/** The generator's settings, with the mood's own choice wherever one was unset. */
export type Recipe = {
  key: Key;
  scale: Scale;
  tempo: number;
  steps: number;
  density: number;
  style: GeneratorSettings['style'];
  ensemble: Instrument[];
};

function readEnsemble(names: string): Instrument[] {
  const words = [...new Set(names.toLowerCase().match(/[^\s,;]+/g) ?? [names])];
  const unknown = words.find((word) => !INSTRUMENTS.includes(word as Instrument));
  if (unknown === undefined) return words as Instrument[];
  const message = say('instruments', { known: INSTRUMENTS.join(', '), given: unknown });
  throw new ProblemError('music/instrument', message, { place: 'instruments' });
}

export function recipeFor(settings: GeneratorSettings): Recipe {
  const mood = CHARACTERS[settings.mood];
  return {
    key: settings.key,
    scale: settings.scale ?? mood.scale,
    tempo: settings.tempo ?? mood.tempo,
    steps: settings.steps,
    density: settings.density ?? mood.density,
    style: settings.style,
    ensemble: settings.instruments ? readEnsemble(settings.instruments) : mood.ensemble,
  };
}
