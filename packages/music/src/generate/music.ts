import { readSettings } from '@playleaf/core/settings';
import { musicOptions, type MusicOptions } from '../settings.ts';
import type { Passage } from './matrix.ts';
import { barLength } from './meter.ts';
import { notesOf, type Note } from './notes.ts';
import { generatePassage } from './passage.ts';
import { recipeFor } from './recipe.ts';
import { nextSeed } from './seeds.ts';

export type Music = {
  /** Columns a minute. */
  tempo: number;
  beatsPerBar: number;
  /** How many columns the music lasts. */
  length: number;
  notes: Note[];
};

/** Passages of one tempo and size, one after the other. */
export function musicOf(passages: readonly Passage[]): Music {
  const { tempo, steps } = passages[0]!;
  const notes = passages.flatMap((passage, index) =>
    notesOf(passage).map((note) => ({ ...note, step: note.step + index * steps })),
  );
  return { tempo, beatsPerBar: barLength(steps), length: passages.length * steps, notes };
}

/** The first `bars` bars of a seed's endless music. Throws a ProblemError for a bad option. */
export function generateMusic(options: Partial<MusicOptions> = {}): Music {
  const settings = readSettings(musicOptions, options);
  const recipe = recipeFor(settings);
  const length = settings.bars * barLength(recipe.steps);
  const passages: Passage[] = [];
  for (let seed = settings.seed ?? ''; passages.length * recipe.steps < length;) {
    passages.push(generatePassage(recipe, seed));
    seed = nextSeed(seed);
  }
  const music = musicOf(passages);
  const notes = music.notes
    .filter((note) => note.step < length)
    .map((note) => ({ ...note, length: Math.min(note.length, length - note.step) }));
  return { ...music, length, notes };
}
