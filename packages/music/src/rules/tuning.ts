import { isJsonObject, type Json } from '@playleaf/core/json';
import { checkSettings } from '@playleaf/core/settings';
import { generatorSettings, type GeneratorSettings } from '../settings.ts';

/** Where the learner has set the generator's controls. */
export type Tuning = GeneratorSettings & { seed: string };

/** The tuning of a saved game, or else the teacher's. */
export function readTuning(settings: GeneratorSettings, seed: string, saved?: Json): Tuning {
  const source = isJsonObject(saved) && isJsonObject(saved.tuning) ? saved.tuning : undefined;
  const tuning = checkSettings(generatorSettings, source ?? { ...settings, seed }).settings;
  return { ...tuning, seed: tuning.seed ?? seed };
}
