import type { Instrument } from '../generate/instruments.ts';
import type { Passage } from '../generate/matrix.ts';
import { notesOf } from '../generate/notes.ts';
import { gainOf, synthesise } from './timbre.ts';
import { VOICES } from './voices.ts';

/** The root mean square that every passage is brought to, about -20 dB of full scale. */
const TARGET = 0.1;
/** A passage of a few notes stays quiet, or each of them would be a shout. */
const MOST_GAIN = 1.6;
const RATE = 8000;

const energies = new Map<Instrument, Float32Array>();

/** The energy in the first so many seconds of an instrument's note. */
function energyWithin(instrument: Instrument, seconds: number): number {
  let sums = energies.get(instrument);
  if (!sums) {
    let sum = 0;
    sums = synthesise(VOICES[instrument], 60, RATE).map((sample) => (sum += sample ** 2 / RATE));
    energies.set(instrument, sums);
  }
  return sums[Math.min(sums.length - 1, Math.round(seconds * RATE))]!;
}

/** The gain that makes a passage as loud as any other, whatever its ensemble, tempo and density. */
export function gainFor(passage: Passage): number {
  const beat = 60 / passage.tempo;
  const energy = notesOf(passage).reduce((sum, { instrument, length, velocity }) => {
    const heard = length * beat + VOICES[instrument].release / 4;
    return sum + gainOf(velocity) ** 2 * energyWithin(instrument, heard);
  }, 0);
  return Math.min(MOST_GAIN, TARGET / Math.sqrt(energy / (passage.steps * beat)));
}
