import type { Random } from '@playleaf/core/random';
import { barLength, columns, strongBeats } from './meter.ts';
import { degreesOf, rowsOf, type Scale } from './scales.ts';

/** A triad, named by the degree of its root: 0 is the tonic and 4 the dominant. */
export type Chord = number;

const TONIC = 0;
const DOMINANT = 4;

/** Where each chord tends to go. A chord listed twice is twice as likely. */
const FOLLOWERS: readonly (readonly Chord[])[] = [
  [5, 5, 3, 3, 4, 2, 6],
  [4, 4, 5, 0, 6],
  [5, 5, 3, 3, 6],
  [4, 1, 0, 5, 6],
  [5, 5, 3, 0],
  [3, 3, 1, 2, 6],
  [2, 5, 3, 0],
];
const BEFORE_DOMINANT: readonly Chord[] = [3, 1, 5, 6];

/** Root, third and fifth, in semitones above the tonic and within one octave. */
export function tonesOf(scale: Scale, chord: Chord): number[] {
  return [0, 2, 4].map((above) => degreesOf(scale)[(chord + above) % 7]!);
}

/** The rows' pitches that belong to a chord, the root first. */
export function pitchesOf(scale: Scale, chord: Chord): number[] {
  const rows = rowsOf(scale);
  return tonesOf(scale, chord).flatMap((tone) => rows.filter((pitch) => pitch % 12 === tone));
}

/** Leaves out diminished chords, and those whose root a five-note scale lacks. */
function isStable(scale: Scale, chord: Chord): boolean {
  const [root, , fifth] = tonesOf(scale, chord) as [number, number, number];
  return (fifth - root + 12) % 12 === 7 && rowsOf(scale).includes(root);
}

/**
 * The chord of each column: one to a bar, then a cadence over the last two strong beats.
 * An `open` passage starts away from home and stops on the dominant, as a question does.
 */
export function progression(random: Random, scale: Scale, steps: number, open: boolean): Chord[] {
  const [approach, arrival] = strongBeats(steps).slice(-2) as [number, number];
  const bars = Math.ceil(approach / barLength(steps));
  const stable = (chords: readonly Chord[]): Chord[] => chords.filter((c) => isStable(scale, c));
  const walk = [open ? random.pick(stable([3, 5])) : TONIC];
  while (walk.length < bars) {
    const options = stable(FOLLOWERS[walk.at(-1)!]!);
    const leading = options.filter((chord) => BEFORE_DOMINANT.includes(chord));
    walk.push(random.pick(walk.length === bars - 1 && leading.length > 0 ? leading : options));
  }
  const [before, last] = open ? [TONIC, DOMINANT] : [DOMINANT, TONIC];
  return columns(steps).map((step) => {
    if (step >= arrival) return last;
    return step >= approach ? before : walk[Math.floor(step / barLength(steps))]!;
  });
}
