import { Random } from '@playleaf/core/random';

/** One mode of vibration: its frequency as a multiple of the note's, its level, its half-life. */
export type Overtone = readonly [ratio: number, level: number, halfLife: number];

/** A sound as a sum of dying sine waves and a burst of noise. Times are in seconds. */
export interface Timbre {
  seconds: number;
  attack: number;
  overtones: readonly Overtone[];
  /** `from` and `to` bound its band, in hertz. */
  noise?: { level: number; attack: number; halfLife: number; from: number; to: number };
  /** Starts this share sharp, or flat if negative, and settles. */
  glide?: { by: number; halfLife: number };
  vibrato?: { depth: number; hertz: number };
}

/** Every sound is scaled to this level over its opening, so that equal velocities match. */
const LEVEL = 0.16;
const OPENING = 0.4;
const FADE = 0.05;
const INAUDIBLE = 1e-4;

export function hertzOf(midi: number): number {
  return 440 * 2 ** ((midi - 69) / 12);
}

export function gainOf(velocity: number): number {
  return (velocity / 127) ** 1.6;
}

function addOvertones(samples: Float32Array, timbre: Timbre, hertz: number, rate: number): void {
  timbre.overtones.forEach(([ratio, level, halfLife], index) => {
    if (hertz * ratio > rate * 0.42) return;
    const turn = (2 * Math.PI * hertz * ratio) / rate;
    const decay = 0.5 ** (1 / (halfLife * rate));
    const length = Math.min(samples.length, halfLife * rate * Math.log2(level / INAUDIBLE));
    // A two-pole resonator. Scattered phases keep the overtones from peaking together.
    const [a, b, phase] = [2 * decay * Math.cos(turn), decay * decay, index * index];
    let [before, now] = [(level * Math.sin(phase - turn)) / decay, level * Math.sin(phase)];
    for (let i = 0; i < length; i++) {
      samples[i]! += now;
      const next = a * now - b * before;
      before = now;
      now = next;
    }
  });
}

/** Bends the pitch by reading the sound at a changing speed. */
function bend(samples: Float32Array, { glide, vibrato }: Timbre, rate: number): void {
  if (!glide && !vibrato) return;
  const straight = samples.slice();
  const settle = glide ? 0.5 ** (1 / (glide.halfLife * rate)) : 0;
  for (let i = 0, at = 0, off = glide?.by ?? 0; i < samples.length; i++, off *= settle) {
    const whole = Math.floor(at);
    const here = straight[whole] ?? 0;
    samples[i] = here + ((straight[whole + 1] ?? 0) - here) * (at - whole);
    const time = i / rate;
    const sway = vibrato ? vibrato.depth * Math.sin(2 * Math.PI * vibrato.hertz * time) : 0;
    at += 1 + off + sway * Math.min(1, time * 3);
  }
}

function addNoise(samples: Float32Array, { noise }: Timbre, rate: number): void {
  if (!noise) return;
  const random = new Random('noise');
  const pole = (hertz: number): number => 1 - Math.exp((-2 * Math.PI * hertz) / rate);
  const [top, bottom] = [pole(noise.to), pole(noise.from)];
  const decay = 0.5 ** (1 / (noise.halfLife * rate));
  let [once, twice, low, level] = [0, 0, 0, noise.level];
  for (let i = 0; i < samples.length && level > INAUDIBLE; i++, level *= decay) {
    once += top * (random.next() * 2 - 1 - once);
    twice += top * (once - twice);
    low += bottom * (twice - low);
    samples[i]! += (twice - low) * level * Math.min(1, i / (noise.attack * rate));
  }
}

/** One note, left to ring out. */
export function synthesise(timbre: Timbre, midi: number, rate: number): Float32Array<ArrayBuffer> {
  const samples = new Float32Array(Math.round(timbre.seconds * rate));
  addOvertones(samples, timbre, hertzOf(midi), rate);
  bend(samples, timbre, rate);
  addNoise(samples, timbre, rate);
  const opening = Math.min(samples.length, Math.round(OPENING * rate));
  let energy = 0;
  for (let i = 0; i < opening; i++) energy += samples[i]! ** 2;
  const scale = LEVEL / Math.sqrt(energy / opening);
  const [rise, fall] = [timbre.attack * rate, FADE * rate];
  for (let i = 0; i < samples.length; i++) {
    samples[i]! *= scale * Math.min(1, i / rise, (samples.length - 1 - i) / fall);
  }
  return samples;
}
