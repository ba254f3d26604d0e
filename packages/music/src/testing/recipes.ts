import { readSettings } from '@playleaf/core/settings';
import { recipeFor } from '../generate/recipe.ts';
import type { Piece } from '../rules/piece.ts';
import { generatorSettings } from '../settings.ts';

export const recipe = (settings: object = {}) =>
  recipeFor(readSettings(generatorSettings, settings));

/** A piece in C major whose tune has these pitches, one to a column. Null is a rest. */
export function tune(pitches: (number | null)[], more: Partial<Piece> = {}): Piece {
  const cells = pitches.flatMap((pitch, step) => (pitch === null ? [] : [{ step, pitch }]));
  const parts = [{ instrument: 'piano' as const, role: 'lead' as const, cells }];
  return { version: 1, key: 'C', scale: 'major', tempo: 120, steps: 16, parts, ...more };
}
