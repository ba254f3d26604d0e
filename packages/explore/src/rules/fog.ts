import type { Point } from '@playleaf/core/grid';
import type { Level } from '../generate/level.ts';

/** How many tiles the hero sees in every direction. */
export const SIGHT = { day: 7, night: 6 };

/** Which tiles of a level have been seen. */
export class Fog {
  readonly #seen: Uint8Array;
  readonly #width: number;
  readonly #height: number;
  readonly #sight: number;

  /** `runs` is what `toRuns` gave. */
  constructor({ rows, time }: Pick<Level, 'rows' | 'time'>, runs: readonly number[] = []) {
    this.#width = rows[0]!.length;
    this.#height = rows.length;
    this.#sight = SIGHT[time];
    this.#seen = new Uint8Array(this.#width * this.#height);
    let tile = 0;
    runs.forEach((length, run) => this.#seen.fill(run % 2, tile, (tile += length)));
  }

  /** What lies beyond the map is seen along with the nearest tile of its edge. */
  isSeen(x: number, y: number): boolean {
    const column = Math.max(0, Math.min(this.#width - 1, x));
    const row = Math.max(0, Math.min(this.#height - 1, y));
    return this.#seen[row * this.#width + column] === 1;
  }

  clearAround({ x, y }: Point): void {
    const sight = this.#sight;
    for (let row = Math.max(0, y - sight); row <= Math.min(this.#height - 1, y + sight); row++) {
      const reach = Math.floor(Math.sqrt(sight * (sight + 1) - (row - y) * (row - y)));
      const start = row * this.#width;
      this.#seen.fill(
        1,
        start + Math.max(0, x - reach),
        start + Math.min(this.#width, x + reach + 1),
      );
    }
  }

  /** The lengths of the unseen and the seen stretches in turn, which stay short on any map. */
  toRuns(): number[] {
    const runs: number[] = [];
    for (let tile = 0; tile < this.#seen.length;) {
      const change = this.#seen.indexOf(1 - (runs.length % 2), tile);
      const end = change < 0 ? this.#seen.length : change;
      runs.push(end - tile);
      tile = end;
    }
    return runs;
  }
}
