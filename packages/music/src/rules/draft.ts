import { isJsonObject, type Json } from '@playleaf/core/json';
import { leadOf } from '../generate/matrix.ts';
import { recipeFor, type Recipe } from '../generate/recipe.ts';
import type { GeneratorSettings, MusicSettings } from '../settings.ts';
import { blankPiece, changeScale, regenerate } from './edits.ts';
import { readPiece, type Piece } from './piece.ts';
import { readTuning, type Tuning } from './tuning.ts';

/** A piece in the making, with the controls as they stood. Undo restores both. */
export type Draft = { piece: Piece; tuning: Tuning };

export function openDraft(settings: MusicSettings, seed: string, saved?: Json): Draft {
  const tuning = readTuning(settings, seed, saved);
  const given = (isJsonObject(saved) ? saved.piece : undefined) ?? settings.piece;
  const piece = given ? readPiece(given, 'piece') : blankPiece(recipeFor(tuning), tuning.seed);
  return { piece, tuning };
}

/** The piece's own key, scale, tempo and band stand over those of the mood. */
export function recipeOf({ piece, tuning }: Draft): Recipe {
  const { key, scale, tempo, steps, parts } = piece;
  const ensemble = [...new Set([leadOf(piece), ...parts].map((part) => part.instrument))];
  return { ...recipeFor(tuning), key, scale, tempo, steps, ensemble };
}

/**
 * Moves one control. Key, scale and tempo change how the same notes sound. The others rewrite the
 * accompaniment, and a new seed rewrites the unlocked notes of the tune too if `writesTune`.
 */
export function turnDial(
  draft: Draft,
  change: Partial<GeneratorSettings>,
  writesTune: boolean,
): Draft {
  const tuning = { ...draft.tuning, ...change, seed: change.seed ?? draft.tuning.seed };
  const { piece } = draft;
  if (change.key) return { tuning, piece: { ...piece, key: change.key } };
  if (change.scale) return { tuning, piece: changeScale(piece, change.scale) };
  if (change.tempo) return { tuning, piece: { ...piece, tempo: change.tempo } };
  const recipe = recipeOf({ piece, tuning });
  const asked = recipeFor(tuning);
  const ensemble = change.mood || change.instruments ? asked.ensemble : recipe.ensemble;
  const tempo = change.mood ? asked.tempo : piece.tempo;
  const keepTune = !(writesTune && change.seed);
  return {
    tuning,
    piece: regenerate({ ...piece, tempo }, { ...recipe, ensemble }, tuning.seed, keepTune),
  };
}
