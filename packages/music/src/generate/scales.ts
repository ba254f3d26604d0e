/** Semitones from C to each tonic. High keys go down, so that every key sits in one register. */
const TONICS = {
  C: 0,
  'C#': 1,
  Db: 1,
  D: 2,
  Eb: 3,
  E: 4,
  F: 5,
  'F#': 6,
  Gb: 6,
  G: -5,
  'G#': -4,
  Ab: -4,
  A: -3,
  Bb: -2,
  B: -1,
} as const;
export type Key = keyof typeof TONICS;
export const KEYS = Object.keys(TONICS) as Key[];

const MAJOR = [0, 2, 4, 5, 7, 9, 11];
const MINOR = [0, 2, 3, 5, 7, 8, 10];

/** A five-note scale `omits` two degrees of the seven-note scale that gives it its chords. */
const SHAPES = {
  major: { degrees: MAJOR, omits: [] },
  minor: { degrees: MINOR, omits: [] },
  dorian: { degrees: [0, 2, 3, 5, 7, 9, 10], omits: [] },
  mixolydian: { degrees: [0, 2, 4, 5, 7, 9, 10], omits: [] },
  lydian: { degrees: [0, 2, 4, 6, 7, 9, 11], omits: [] },
  pentatonic: { degrees: MAJOR, omits: [3, 6] },
  'minor-pentatonic': { degrees: MINOR, omits: [1, 5] },
} satisfies Record<string, { degrees: number[]; omits: number[] }>;
export type Scale = keyof typeof SHAPES;
export const SCALES = Object.keys(SHAPES) as Scale[];

export const ROWS = 7;

export function tonicOf(key: Key): number {
  return TONICS[key];
}

/** The seven degrees from which a scale's chords and note names come, as semitones. */
export function degreesOf(scale: Scale): readonly number[] {
  return SHAPES[scale].degrees;
}

/** The pitch of each row of a matrix from the bottom up, in semitones above the tonic. */
export function rowsOf(scale: Scale): number[] {
  const omits: number[] = SHAPES[scale].omits;
  const octave = degreesOf(scale).filter((_, degree) => !omits.includes(degree));
  return [...octave, ...octave.map((pitch) => pitch + 12)].slice(0, ROWS);
}

/** Every semitone over the span of a scale's rows, and at least the whole octave. */
export function chromaticRowsOf(scale: Scale): number[] {
  return Array.from({ length: Math.max(12, rowsOf(scale).at(-1)!) + 1 }, (_, pitch) => pitch);
}

export function isInScale(scale: Scale, pitch: number): boolean {
  return rowsOf(scale).includes(pitch % 12);
}
