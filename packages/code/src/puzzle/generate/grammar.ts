// Step 3: the weighted choice of a solved mini-map for an object, and of what it sets off.
import type { Random } from '@playleaf/core/random';
import type { Complexity } from '../settings.ts';

export interface Rule {
  name: string;
  /** How many things the learner must connect: 1 for a bridge, 3 for a fire that opens a door. */
  depth: 1 | 2 | 3;
}

const WEIGHTS: Readonly<Record<Complexity, readonly number[]>> = {
  simple: [16, 2, 1],
  uniform: [1, 1, 1],
  complex: [1, 6, 16],
};

export class Grammar {
  readonly #random: Random;
  readonly #weights: readonly number[];
  readonly #penalty: number;
  readonly #used: string[] = [];

  constructor(random: Random, complexity: Complexity, penalty: number) {
    this.#random = random;
    this.#weights = WEIGHTS[complexity];
    this.#penalty = penalty;
  }

  /** Draws rules until one applies. Each earlier use of a rule takes the penalty's share off its weight. */
  expand<R extends Rule, T>(rules: readonly R[], apply: (rule: R) => T | undefined): T | undefined {
    const weightOf = ({ name, depth }: Rule): number =>
      this.#used.reduce(
        (weight, used) => (used === name ? weight * (1 - this.#penalty) : weight),
        this.#weights[depth - 1]!,
      );
    let left = rules;
    while (left.length > 0) {
      const rule = this.#random.weighted(left, weightOf);
      const result = apply(rule);
      if (result !== undefined) {
        this.#used.push(rule.name);
        return result;
      }
      left = left.filter((other) => other !== rule);
    }
    return undefined;
  }
}
