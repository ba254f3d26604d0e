import { topLine, type Cell } from '../generate/matrix.ts';
import { columns } from '../generate/meter.ts';
import { degreesOf, tonicOf, type Key, type Scale } from '../generate/scales.ts';

const LETTERS = 'CDEFGAB';

/** `letter` counts from C. `accidental` is -1 for a flat and 1 for a sharp. */
export type Spelling = { letter: number; accidental: number };
export type Tonality = { key: Key; scale: Scale };

/** A note as a musician writes it: F major has a B flat, and never an A sharp. */
export function spell({ key, scale }: Tonality, pitch: number): Spelling {
  const naturals = degreesOf('major');
  const withLetter = (letter: number): Spelling => ({
    letter,
    accidental: ((tonicOf(key) + pitch - naturals[letter]! + 30) % 12) - 6,
  });
  const inKey = (degree: number): Spelling => withLetter((LETTERS.indexOf(key[0]!) + degree) % 7);
  const degree = degreesOf(scale).indexOf(pitch % 12);
  if (degree >= 0 && Math.abs(inKey(degree).accidental) <= 1) return inKey(degree);
  const all = columns(7).map(withLetter);
  const lean = key === 'F' || key[1] === 'b' ? -1 : 1;
  return all.find((one) => one.accidental === 0) ?? all.find((one) => one.accidental === lean)!;
}

/** A tune in letters, with a dash for each rest, for records and reviews. */
export function tuneInLetters(tonality: Tonality, steps: number, cells: readonly Cell[]): string {
  const line = topLine(cells);
  const names = columns(steps).map((step) => {
    const cell = line.find((one) => one.step === step);
    if (!cell) return '–';
    const { letter, accidental } = spell(tonality, cell.pitch);
    return LETTERS[letter]! + ['♭', '', '♯'][accidental + 1]!;
  });
  return names.join(' ');
}
