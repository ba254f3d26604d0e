import type { Effect } from '@playleaf/shell/sound';
import type { Timbre } from './timbre.ts';
import { VOICES } from './voices.ts';

/** A timbre and its notes: seconds from the start, MIDI note in C, and gain. */
interface Jingle {
  timbre: Timbre;
  /** Seconds after which each note is damped, where they would clash if left to ring. */
  held?: number;
  notes: readonly (readonly [at: number, midi: number, gain: number])[];
}

const THUD: Timbre = {
  seconds: 0.25,
  attack: 0.002,
  overtones: [
    [1, 1, 0.03],
    [2.3, 0.4, 0.015],
  ],
  glide: { by: 0.8, halfLife: 0.015 },
  noise: { level: 2.5, attack: 0.002, halfLife: 0.014, from: 200, to: 1500 },
};
const CHIP: Timbre = {
  seconds: 0.5,
  attack: 0.002,
  overtones: [1, 3, 5, 7].map((harmonic) => [harmonic, 1 / harmonic ** 1.3, 0.07]),
};
const ZAP: Timbre = { ...CHIP, seconds: 0.6, glide: { by: 2.5, halfLife: 0.035 } };
const CRUNCH: Timbre = {
  ...THUD,
  seconds: 0.35,
  glide: { by: 2, halfLife: 0.025 },
  noise: { level: 4, attack: 0.001, halfLife: 0.04, from: 400, to: 4000 },
};
const CREAK: Timbre = {
  seconds: 0.4,
  attack: 0.06,
  overtones: [1, 2, 3, 4, 5, 6, 7].map((harmonic) => [harmonic, 1 / harmonic ** 0.6, 0.2]),
  glide: { by: -0.4, halfLife: 0.15 },
  vibrato: { depth: 0.08, hertz: 23 },
};
const HUM: Timbre = {
  seconds: 0.22,
  attack: 0.02,
  overtones: [1, 0.7, 0.5, 0.1].map((level, index) => [index + 1, level, 0.07]),
  glide: { by: -0.15, halfLife: 0.04 },
};
const CHIME: Timbre = { ...VOICES.bells, seconds: 1.6 };

function run(timbre: Timbre, gap: number, gain: number, ...midis: number[]): Jingle {
  return { timbre, notes: midis.map((midi, index) => [index * gap, midi, gain]) };
}

/**
 * Each differs from the others in timbre or in tune, so that it can be told by ear alone. The
 * frequent ones use only the tonic, second, fourth and fifth, which major and minor share.
 */
export const EFFECTS: Readonly<Record<Effect, Jingle>> = {
  step: run(THUD, 0, 0.11, 55),
  bump: run(THUD, 0.07, 0.35, 48, 43),
  pickup: run(CHIME, 0.07, 0.55, 79, 84, 86),
  coin: run(CHIP, 0.07, 0.4, 86, 91),
  right: run(CHIME, 0.1, 0.6, 72, 79, 84, 91),
  wrong: { ...run(VOICES.guitar, 0.2, 0.65, 55, 54), held: 0.18 },
  hit: run(CRUNCH, 0, 0.5, 48),
  shoot: run(ZAP, 0, 0.26, 67),
  door: run(CREAK, 0, 0.45, 55),
  person: run(HUM, 0.14, 0.45, 62, 67),
  unlock: run(VOICES.mandolin, 0.07, 0.5, 60, 67, 72, 74, 79),
  win: {
    timbre: VOICES.piano,
    notes: [
      ...run(VOICES.piano, 0.12, 0.5, 67, 72, 76, 79).notes,
      [0.6, 76, 0.45],
      ...[60, 72, 79, 84].map((midi) => [0.75, midi, 0.36] as const),
    ],
  },
  lose: { ...run(VOICES.piano, 0.3, 0.6, 67, 63, 62, 60, 48), held: 0.35 },
};
