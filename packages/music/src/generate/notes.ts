import { RANGES, type Instrument, type Role } from './instruments.ts';
import type { Cell, Part, Passage } from './matrix.ts';
import { isDownbeat, isStrong } from './meter.ts';
import { tonicOf } from './scales.ts';

/** `step` and `length` count columns. `midi` and `velocity` are as in MIDI, up to 127. */
export type Note = {
  instrument: Instrument;
  step: number;
  midi: number;
  length: number;
  velocity: number;
};

const VELOCITIES: Readonly<Record<Role, number>> = {
  lead: 94,
  bass: 76,
  arpeggio: 60,
  chords: 48,
  offbeat: 52,
};

/** A cell's row sets its pitch. It is louder on a strong beat, and a little louder higher up. */
export function noteAt(passage: Passage, part: Part, { step, pitch }: Cell): Note {
  const { steps } = passage;
  const leads = part.role === 'lead';
  const accent = isDownbeat(steps, step) ? 12 : isStrong(steps, step) ? 6 : 0;
  // A note lasts until the next one, but not into a chord that it may not belong to.
  const stops = (at: number): boolean =>
    at >= steps ||
    (leads ? isDownbeat(steps, at) : isStrong(steps, at)) ||
    part.cells.some((cell) => cell.step === at);
  let length = 1;
  while (!stops(step + length)) length++;
  return {
    instrument: part.instrument,
    step,
    midi: RANGES[part.instrument][leads ? 'lead' : 'backing'] + tonicOf(passage.key) + pitch,
    length,
    velocity: VELOCITIES[part.role] + accent + pitch,
  };
}

export function notesOf(passage: Passage): Note[] {
  return passage.parts
    .flatMap((part) => part.cells.map((cell) => noteAt(passage, part, cell)))
    .sort((a, b) => a.step - b.step);
}
