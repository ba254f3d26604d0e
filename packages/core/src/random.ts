import alea from 'seedrandom/lib/alea.js';

/** The state of a generator as JSON, for rules that keep it in a saved game. */
export type RandomState = { c: number; s0: number; s1: number; s2: number };

/** Seeded random numbers. Released levels depend on each method's use of the stream. */
export class Random {
  /** A number from 0 up to, but not including, 1. */
  readonly next: () => number;
  readonly state: () => RandomState;

  constructor(from: string | RandomState) {
    const stream =
      typeof from === 'string' ? alea(from, { state: true }) : alea('', { state: from });
    this.next = stream;
    this.state = stream.state;
  }

  /** A whole number from `min` to `max`, both included. */
  int(min: number, max: number): number {
    return min + Math.floor(this.next() * (max - min + 1));
  }

  chance(probability: number): boolean {
    return this.next() < probability;
  }

  pick<T>(items: readonly T[]): T {
    if (items.length === 0) throw new RangeError('There is nothing to pick from.');
    return items[Math.floor(this.next() * items.length)]!;
  }

  /** One item, with a chance in proportion to its weight. */
  weighted<T>(items: readonly T[], weightOf: (item: T) => number): T {
    const weights = items.map(weightOf);
    let rest = this.next() * weights.reduce((sum, weight) => sum + weight, 0);
    const index = weights.findIndex((weight) => (rest -= weight) < 0);
    return index < 0 ? this.pick(items) : items[index]!;
  }

  /** A shuffled copy. */
  shuffle<T>(items: readonly T[]): T[] {
    const result = [...items];
    for (let i = result.length - 1; i > 0; i--) {
      const j = this.int(0, i);
      [result[i], result[j]] = [result[j]!, result[i]!];
    }
    return result;
  }
}
