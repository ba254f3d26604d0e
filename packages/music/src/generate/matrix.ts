import type { Instrument, Role } from './instruments.ts';
import type { Key, Scale } from './scales.ts';

/** A filled cell. `pitch` counts semitones above the tonic. A locked cell is never generated over. */
export type Cell = { step: number; pitch: number; locked?: boolean };

/** One instrument's matrix. */
export type Part = { instrument: Instrument; role: Role; cells: Cell[] };

/** The matrices that sound together. Exactly one part leads. */
export type Passage = { key: Key; scale: Scale; tempo: number; steps: number; parts: Part[] };

export function leadOf(passage: Passage): Part {
  return passage.parts.find((part) => part.role === 'lead')!;
}

export function inOrder(cells: readonly Cell[]): Cell[] {
  return cells.toSorted((a, b) => a.step - b.step || a.pitch - b.pitch);
}

/** The tune of a part: the top note of each column that has one. */
export function topLine(cells: readonly Cell[]): Cell[] {
  return inOrder(cells).filter((cell, index, all) => all[index + 1]?.step !== cell.step);
}
