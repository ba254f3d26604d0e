import type { Random } from '@playleaf/core/random';
import { topLine, type Cell } from './matrix.ts';
import { columns, isStrong } from './meter.ts';
import { rowsOf, type Scale } from './scales.ts';

/** The idea of one bar, from which a melody grows. */
export interface Motif {
  /** The row of each beat, relative to the first. */
  heights: number[];
  /** The beats, in the order in which they get a note as the density rises. */
  rhythm: number[];
}

export function inventMotif(random: Random, beats: number): Motif {
  const heights = [0];
  let direction = random.pick([-1, 1]);
  while (heights.length < beats) {
    heights.push(heights.at(-1)! + direction * (random.chance(0.2) ? 2 : 1));
    if (random.chance(0.3) || Math.abs(heights.at(-1)!) >= 3) direction = -direction;
  }
  const rhythm = [0, ...random.shuffle(columns(beats).slice(1))];
  // The beat that gets a note last is usually a rest. Unless a chord tone must follow, the line
  // steps across it, where it would otherwise leap or stammer.
  const rest = rhythm.at(-1)!;
  if (rest + 1 < beats && !isStrong(beats, rest + 1)) {
    heights[rest + 1] = heights[rest - 1]! + random.pick([-1, 1]);
  }
  return { heights, rhythm };
}

/** The motif that a learner has written in the first bar, if that has three notes or more. */
export function findMotif(cells: readonly Cell[], scale: Scale, beats: number): Motif | undefined {
  const line = topLine(cells).filter((cell) => cell.step < beats);
  if (line.length < 3) return undefined;
  const rowOf = ({ pitch }: Cell): number => rowsOf(scale).findLastIndex((row) => row <= pitch);
  const heights = columns(beats).map(
    (beat) => rowOf(line.findLast((cell) => cell.step <= beat) ?? line[0]!) - rowOf(line[0]!),
  );
  return {
    heights,
    rhythm: [...new Set([0, ...line.map((cell) => cell.step), ...columns(beats)])],
  };
}

function inverted(motif: Motif): Motif {
  return { ...motif, heights: motif.heights.map((height) => -height) };
}

function reversed(motif: Motif): Motif {
  return { ...motif, heights: motif.heights.toReversed() };
}

/** States the motif, repeats or mirrors it on the next chord, then varies or answers it. */
export function developMotif(random: Random, motif: Motif, bars: number): Motif[] {
  return columns(bars).map((bar) => {
    if (bar % 4 === 0) return motif;
    if (bar % 4 === 1) return random.chance(0.8) ? motif : inverted(motif);
    const answer = inventMotif(random, motif.heights.length);
    return random.pick([motif, inverted(motif), reversed(motif), answer, answer]);
  });
}
