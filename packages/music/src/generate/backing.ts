import type { Random } from '@playleaf/core/random';
import { pitchesOf, type Chord } from './chords.ts';
import type { Role } from './instruments.ts';
import type { Cell } from './matrix.ts';
import { barLength, columns, isStrong } from './meter.ts';
import type { Scale } from './scales.ts';

/** How much a part wants a cell. A matrix is filled with the cells that it wants most. */
export type Taste = (cell: Cell) => number;

const DISSONANT = -100;

/** A pattern that an accompanying instrument keeps from bar to bar, on the tones of each chord. */
export function backingTaste(
  random: Random,
  role: Exclude<Role, 'lead'>,
  scale: Scale,
  chords: readonly Chord[],
): Taste {
  const steps = chords.length;
  const beats = barLength(steps);
  const groove = columns(beats).map(() => ({ weight: random.next() * 2, tone: random.int(0, 2) }));
  const direction = random.pick([1, -1]);
  const tonesAt = chords.map((chord) => pitchesOf(scale, chord));

  return ({ step, pitch }) => {
    const tones = tonesAt[step]!;
    const tone = tones.indexOf(pitch);
    if (tone < 0) return DISSONANT;
    const beat = step % beats;
    const strong = isStrong(steps, step);
    const anchor = beat === 0 || chords[step] !== chords[step - 1];
    const { weight, tone: favourite } = groove[beat]!;
    const isTone = (wanted: number): boolean => tone === (wanted + 7 * tones.length) % tones.length;
    switch (role) {
      case 'bass':
        if (anchor) return tone === 0 ? 20 : 0;
        return isTone(favourite === 0 ? 0 : -1) ? 10 + weight + (strong ? 3 : 0) : 0;
      case 'arpeggio':
        if (!isTone(anchor ? 0 : beat * direction)) return 0;
        return anchor ? 20 : 10 + weight;
      case 'chords':
        return (anchor ? 20 : strong ? 12 : 4 + weight) - tone * 5;
      case 'offbeat':
        return (strong ? 6 : 14) + weight - (isTone(favourite) ? 0 : 10);
    }
  };
}

/** For the cells that a dense melody has left over: chord tones under the tune, on strong beats. */
export function harmonyTaste(scale: Scale, chords: readonly Chord[], tune: readonly Cell[]): Taste {
  const tops = new Map(tune.map((cell) => [cell.step, cell.pitch]));
  const tonesAt = chords.map((chord) => pitchesOf(scale, chord));
  return ({ step, pitch }) => {
    if (!tonesAt[step]!.includes(pitch)) return DISSONANT;
    const gap = (tops.get(step) ?? -1) - pitch;
    return (gap >= 3 ? 10 : 0) + (isStrong(chords.length, step) ? 3 : 0);
  };
}
