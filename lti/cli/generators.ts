import { musicGenerator } from './generate-music.ts';
import type { Generator } from './generator.ts';

/** The kinds of `playleaf generate`. */
export const generators: Generator[] = [
  // One `generator({ kind, help, schema, generate, outputs })` a kind.
  musicGenerator,
];
