import type { Random } from '@playleaf/core/random';

/**
 * The open facts of a puzzle, such as where a plate lies. Each is guessed when a run first needs
 * it, and `next` goes through the combinations.
 */
export class Guesses {
  readonly #random?: Random;
  readonly #made = new Map<string, { options: readonly unknown[]; index: number }>();

  /** Without `random`, options are tried in the order given. */
  constructor(random?: Random) {
    this.#random = random;
  }

  guess<T>(fact: string, options: readonly T[], lastResorts: readonly T[] = []): T {
    let made = this.#made.get(fact);
    if (!made) {
      made = {
        options: [...(this.#random?.shuffle(options) ?? options), ...lastResorts],
        index: 0,
      };
      this.#made.set(fact, made);
    }
    return made.options[made.index] as T;
  }

  /** Changes the latest guess that has options left. False when all have been tried. */
  next(): boolean {
    for (const [fact, made] of [...this.#made].reverse()) {
      if (++made.index < made.options.length) return true;
      this.#made.delete(fact);
    }
    return false;
  }
}
