import type { Random } from '@playleaf/core/random';

export type Layers = { octaves: number; lacunarity: number; persistence: number };

const SLOPES_X = new Float64Array([1, -1, 0, 0, 0.7, -0.7, 0.7, -0.7]);
const SLOPES_Y = new Float64Array([0, 0, 1, -1, 0.7, 0.7, -0.7, -0.7]);
const ORDER = Array.from({ length: 256 }, (_, index) => index);

/** Perlin's gradient noise in two dimensions. */
export class Perlin {
  readonly #table = new Uint8Array(512);

  constructor(random: Random) {
    this.#table.set(random.shuffle(ORDER));
    this.#table.copyWithin(256, 0, 256);
  }

  /** From about -0.7 to 0.7, and 0 wherever both coordinates are whole. */
  at(x: number, y: number): number {
    const table = this.#table;
    const left = Math.floor(x);
    const top = Math.floor(y);
    const u = x - left;
    const v = y - top;
    const leftRow = table[left & 255]! + (top & 255);
    const rightRow = table[(left & 255) + 1]! + (top & 255);
    const a = table[leftRow]! & 7;
    const b = table[rightRow]! & 7;
    const c = table[leftRow + 1]! & 7;
    const d = table[rightRow + 1]! & 7;
    const topLeft = SLOPES_X[a]! * u + SLOPES_Y[a]! * v;
    const topRight = SLOPES_X[b]! * (u - 1) + SLOPES_Y[b]! * v;
    const lowLeft = SLOPES_X[c]! * u + SLOPES_Y[c]! * (v - 1);
    const lowRight = SLOPES_X[d]! * (u - 1) + SLOPES_Y[d]! * (v - 1);
    const across = u * u * u * (u * (u * 6 - 15) + 10);
    const down = v * v * v * (v * (v * 6 - 15) + 10);
    const upper = topLeft + (topRight - topLeft) * across;
    return upper + (lowLeft + (lowRight - lowLeft) * across - upper) * down;
  }

  /** The weighted mean of several ever finer layers. */
  layered(x: number, y: number, { octaves, lacunarity, persistence }: Layers): number {
    let sum = 0;
    let weights = 0;
    for (let octave = 0, frequency = 1, weight = 1; octave < octaves; octave++) {
      sum += weight * this.at(x * frequency + octave * 17.3, y * frequency + octave * 5.7);
      weights += weight;
      frequency *= lacunarity;
      weight *= persistence;
    }
    return sum / weights;
  }
}
