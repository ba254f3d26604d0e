import type { Point } from '@playleaf/core/grid';

export const NONE = -1;
/** The four ways out of a cell, clockwise from up. `way ^ 2` is the opposite one. */
export const WAYS = [0, 1, 2, 3] as const;
const DX = [0, 1, 0, -1];
const DY = [-1, 0, 1, 0];

/**
 * The cells of a maze as a graph, numbered `y * size + x`. The whole plaza is the one cell `centre`,
 * with a possible door on each side, so the maze is perfect whatever the plaza's radius.
 */
export class Board {
  readonly centre: number;
  /** Every cell, nearest to the centre first. */
  readonly cells: number[] = [];
  /** A bit for each way that has been opened out of a cell. */
  readonly openings: Uint8Array;
  readonly #neighbours: Int32Array;
  readonly #middle: number;

  constructor(
    readonly size: number,
    shape: 'round' | 'square',
    readonly plaza: number,
  ) {
    const middle = (this.#middle = size >> 1);
    const isCell = (x: number, y: number): boolean => {
      const [dx, dy] = [2 * x + 1 - size, 2 * y + 1 - size];
      const isOnBoard =
        shape === 'round'
          ? dx * dx + dy * dy <= size * size
          : Math.max(Math.abs(dx), Math.abs(dy)) < size;
      return isOnBoard && !this.isInPlaza(x, y);
    };
    this.centre = middle * size + middle;
    this.openings = new Uint8Array(size * size);
    this.#neighbours = new Int32Array(size * size * 4).fill(NONE);
    const rings: number[][] = [[this.centre]];
    for (let y = 0; y < size; y++) {
      for (let x = 0; x < size; x++) {
        if (!isCell(x, y)) continue;
        const cell = y * size + x;
        (rings[this.#remoteness(x, y)] ??= []).push(cell);
        if (isCell(x + 1, y)) this.#join(cell, 1, cell + 1);
        if (isCell(x, y + 1)) this.#join(cell, 2, cell + size);
      }
    }
    for (const way of WAYS)
      this.#join(this.centre, way, this.centre + (DY[way]! * size + DX[way]!) * (plaza + 1));
    rings.forEach((ring) => this.cells.push(...ring));
  }

  isInPlaza(x: number, y: number): boolean {
    return this.#remoteness(x, y) <= this.plaza * (this.plaza + 1);
  }

  neighbour(cell: number, way: number): number {
    return this.#neighbours[cell * 4 + way]!;
  }

  /** The ways out of `cell` that lead to a cell whose mark in `marks` is `mark`. */
  waysTo(cell: number, marks: Uint8Array, mark: number): number[] {
    const ways: number[] = [];
    for (let way = 0; way < 4; way++) {
      const next = this.neighbour(cell, way);
      if (next !== NONE && marks[next] === mark) ways.push(way);
    }
    return ways;
  }

  /** Opens the wall and gives the cell behind it. */
  open(cell: number, way: number): number {
    const next = this.neighbour(cell, way);
    this.openings[cell]! |= 1 << way;
    this.openings[next]! |= 1 << (way ^ 2);
    return next;
  }

  isOpen(cell: number, way: number): boolean {
    return (this.openings[cell]! & (1 << way)) !== 0;
  }

  isDeadEnd(cell: number): boolean {
    const bits = this.openings[cell]!;
    return cell !== this.centre && (bits & (bits - 1)) === 0;
  }

  /** Cells walked from `from` to each cell. */
  distances(from: number): Int32Array {
    const distances = new Int32Array(this.size * this.size).fill(NONE);
    const queue = [from];
    distances[from] = 0;
    for (const cell of queue) {
      for (let way = 0; way < 4; way++) {
        if (!this.isOpen(cell, way)) continue;
        const next = this.neighbour(cell, way);
        if (distances[next] !== NONE) continue;
        distances[next] = distances[cell]! + 1;
        queue.push(next);
      }
    }
    return distances;
  }

  tileOf(cell: number): Point {
    return { x: (cell % this.size) * 2 + 1, y: Math.floor(cell / this.size) * 2 + 1 };
  }

  #remoteness(x: number, y: number): number {
    const [dx, dy] = [x - this.#middle, y - this.#middle];
    return dx * dx + dy * dy;
  }

  #join(cell: number, way: number, other: number): void {
    this.#neighbours[cell * 4 + way] = other;
    this.#neighbours[other * 4 + (way ^ 2)] = cell;
  }
}
