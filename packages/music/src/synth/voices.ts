import type { Instrument } from '../generate/instruments.ts';
import type { Overtone, Timbre } from './timbre.ts';

export interface Voice extends Timbre {
  /** Seconds that it takes to die away once its note ends. */
  release: number;
  /** Its seat, from -1 (left) to 1 (right). */
  pan: number;
}

/** A string's harmonics. Higher ones die sooner, and stiffness stretches them sharp. */
function string(levels: number[], halfLife: number, stiffness = 0, tuning = 1): Overtone[] {
  return levels.map((level, index) => {
    const harmonic = index + 1;
    const stretch = Math.sqrt(1 + stiffness * (harmonic * harmonic - 1));
    return [harmonic * stretch * tuning, level, halfLife / (1 + index * 0.45)];
  });
}

const COURSE = [1, 0.5, 0.42, 0.36, 0.28, 0.18, 0.1, 0.08];

export const VOICES: Readonly<Record<Instrument, Voice>> = {
  bells: {
    seconds: 2.6,
    attack: 0.002,
    release: 0.7,
    pan: -0.15,
    overtones: [
      [1, 1, 0.42],
      [1.003, 0.25, 0.5],
      [2, 0.32, 0.26],
      [3.01, 0.2, 0.15],
      [4.16, 0.16, 0.08],
      [5.43, 0.1, 0.05],
      [6.8, 0.07, 0.03],
    ],
  },
  cymbals: {
    seconds: 2.6,
    attack: 0.003,
    release: 0.8,
    pan: 0.3,
    overtones: [
      [1, 1, 0.45],
      [1.006, 0.3, 0.4],
      [2.76, 0.14, 0.14],
      [4.01, 0.22, 0.25],
      [5.4, 0.13, 0.16],
      [7.07, 0.1, 0.14],
      [8.93, 0.08, 0.1],
      [11.34, 0.06, 0.08],
    ],
    noise: { level: 0.9, attack: 0.004, halfLife: 0.16, from: 6000, to: 11_000 },
  },
  drums: {
    seconds: 1,
    attack: 0.001,
    release: 0.35,
    pan: 0,
    overtones: [
      [0.5, 0.5, 0.045],
      [1, 1, 0.15],
      [1.5, 0.28, 0.06],
      [2, 0.3, 0.08],
      [2.44, 0.12, 0.035],
      [3, 0.1, 0.04],
    ],
    glide: { by: 0.7, halfLife: 0.008 },
    noise: { level: 1.8, attack: 0.001, halfLife: 0.01, from: 300, to: 2500 },
  },
  shakers: {
    seconds: 0.8,
    attack: 0.006,
    release: 0.3,
    pan: 0.35,
    overtones: [
      [1, 1, 0.13],
      [2, 0.3, 0.07],
      [3.9, 0.1, 0.03],
    ],
    noise: { level: 5, attack: 0.025, halfLife: 0.03, from: 4500, to: 9000 },
  },
  piano: {
    seconds: 3,
    attack: 0.003,
    release: 0.25,
    pan: -0.1,
    overtones: [
      ...string([1, 0.55, 0.3, 0.2, 0.12, 0.08, 0.03, 0.03], 0.22, 0.0004),
      // The other strings of the note, a hair out of tune, give the long aftersound.
      ...string([0.5, 0.25, 0.12, 0.06], 0.8, 0.0004, 1.0005),
    ],
    noise: { level: 0.8, attack: 0.001, halfLife: 0.008, from: 150, to: 1400 },
  },
  guitar: {
    seconds: 2.6,
    attack: 0.002,
    release: 0.35,
    pan: -0.35,
    overtones: string([1, 0.8, 0.5, 0.24, 0.04, 0.12, 0.14, 0.1, 0.05, 0.01, 0.03], 0.48, 0.00005),
    noise: { level: 0.7, attack: 0.001, halfLife: 0.005, from: 900, to: 4000 },
  },
  mandolin: {
    seconds: 1.8,
    attack: 0.001,
    release: 0.25,
    pan: 0.35,
    overtones: [
      ...string(COURSE, 0.3, 0.0001, 0.9996),
      ...string(
        COURSE.map((level) => level * 0.3),
        0.26,
        0.0001,
        1.001,
      ),
    ],
    noise: { level: 1.5, attack: 0.001, halfLife: 0.004, from: 2000, to: 7000 },
  },
  violin: {
    seconds: 3,
    attack: 0.05,
    release: 0.18,
    pan: 0.15,
    overtones: string([1, 0.55, 0.42, 0.36, 0.3, 0.16, 0.13, 0.07, 0.05, 0.03], 2.2),
    vibrato: { depth: 0.007, hertz: 5.6 },
    noise: { level: 0.14, attack: 0.02, halfLife: 0.5, from: 1800, to: 5000 },
  },
};
