import { pitchesOf } from '../generate/chords.ts';
import { leadOf, topLine } from '../generate/matrix.ts';
import { isStrong } from '../generate/meter.ts';
import type { GeneratedPassage } from '../generate/passage.ts';

export interface Analysis {
  /** How many of the tune's notes fall on strong beats, and how many of those are chord tones. */
  strong: number;
  fitting: number;
  /** In semitones. */
  meanLeap: number;
  endsAtHome: boolean;
}

/** The figures by which a class can compare a musical passage with a random one. */
export function analyse(passage: GeneratedPassage): Analysis {
  const { scale, steps, chords } = passage;
  const line = topLine(leadOf(passage).cells);
  const strong = line.filter(({ step }) => isStrong(steps, step));
  const fitting = strong.filter(({ step, pitch }) =>
    pitchesOf(scale, chords[step]!).includes(pitch),
  );
  const leaps = line.slice(1).map((cell, index) => Math.abs(cell.pitch - line[index]!.pitch));
  return {
    strong: strong.length,
    fitting: fitting.length,
    meanLeap: leaps.reduce((sum, leap) => sum + leap, 0) / Math.max(1, leaps.length),
    endsAtHome: line.at(-1)!.pitch % 12 === 0,
  };
}
