// Judges generated music by its notes, with none of the generator's own theory.
import { generatePassage } from '../generate/passage.ts';
import type { Recipe } from '../generate/recipe.ts';

const ROWS = [0, 2, 4, 5, 7, 9, 11];
const TRIADS = [
  [0, 4, 7],
  [2, 5, 9],
  [4, 7, 11],
  [5, 9, 0],
  [7, 11, 2],
  [9, 0, 4],
  [11, 2, 5],
];

const mean = (values: number[]) => values.reduce((sum, value) => sum + value, 0) / values.length;

/** For passages of 16 columns in a major key. The tune is the top note of each column. */
export function measureStyle(recipe: Recipe, seeds: number) {
  const passages = Array.from({ length: seeds }, (_, n) => generatePassage(recipe, `seed-${n}`));
  const tunes = passages.map(({ parts, chords }) => {
    const { cells } = parts.find((part) => part.role === 'lead')!;
    return [...new Set(cells.map((cell) => cell.step))].map((step) => {
      const pitch = Math.max(...cells.filter((c) => c.step === step).map((c) => c.pitch));
      return { step, pitch, inChord: TRIADS[chords[step]!]!.includes(pitch) };
    });
  });
  const leaps = tunes.flatMap((tune) =>
    tune.slice(1).map((note, i) => Math.abs(note.pitch - tune[i]!.pitch)),
  );
  const shapeOfBar = (tune: (typeof tunes)[number], bar: number) => {
    const notes = tune.filter(({ step }) => Math.floor(step / 4) === bar);
    const height = (pitch: number) => ROWS.indexOf(pitch) - ROWS.indexOf(notes[0]!.pitch);
    return notes.length < 3 ? `bar ${bar}` : `${notes.map((n) => [n.step % 4, height(n.pitch)])}`;
  };
  const strong = tunes.flat().filter(({ step }) => step % 2 === 0);
  return {
    chordTones: mean(strong.map((note) => Number(note.inChord))),
    meanLeap: mean(leaps),
    stepwise: mean(leaps.map((leap) => Number(leap === 1 || leap === 2))),
    motifReturns: mean(
      tunes.map((tune) => Number(new Set([0, 1, 2, 3].map((b) => shapeOfBar(tune, b))).size < 4)),
    ),
    endsOnTonic: mean(tunes.map((tune) => Number(tune.at(-1)!.pitch === 0))),
    repeatedTunes: seeds - new Set(tunes.map((t) => `${t.map((n) => [n.step, n.pitch])}`)).size,
    repeatedPassages: seeds - new Set(passages.map(({ parts }) => JSON.stringify(parts))).size,
  };
}
