import type { Point } from '@playleaf/core/grid';

export const FLOOR = 0;
export const ROCK = 1;

const decoder = new TextDecoder();

/** A map under construction, a byte for each tile. Its outermost tiles are always rock. */
export class Tiles {
  readonly width: number;
  readonly height: number;
  readonly cells: Uint8Array;
  /** Room to list every tile. Each search borrows it, which spares large maps much garbage. */
  readonly queue: Int32Array;
  /** A number for each tile, borrowed likewise. */
  readonly marks: Int32Array;
  /** Room for every run of like tiles, borrowed likewise. */
  readonly runs: Record<'starts' | 'ends' | 'parents', Int32Array>;

  constructor(width: number, height: number) {
    this.width = width;
    this.height = height;
    this.cells = this.blank();
    this.queue = new Int32Array(width * height + 1);
    this.marks = new Int32Array(width * height);
    const room = (): Int32Array => new Int32Array(((width + 1) >> 1) * height);
    this.runs = { starts: room(), ends: room(), parents: room() };
  }

  /** A zero for each tile. The buffer has spare bytes, so the last can be read four at a time. */
  blank(): Uint8Array {
    const count = this.width * this.height;
    return new Uint8Array(new ArrayBuffer(count + 4), 0, count);
  }

  closeRim(): void {
    const { cells, width } = this;
    cells.fill(ROCK, 0, width).fill(ROCK, cells.length - width);
    for (let row = width; row < cells.length; row += width) cells[row - 1] = cells[row] = ROCK;
  }

  indexOf({ x, y }: Point): number {
    return y * this.width + x;
  }

  pointOf(index: number): Point {
    return { x: index % this.width, y: Math.floor(index / this.width) };
  }

  /** Makes a tile floor, unless it lies on or beyond the rim. */
  dig(x: number, y: number): void {
    if (x > 0 && y > 0 && x < this.width - 1 && y < this.height - 1) {
      this.cells[y * this.width + x] = FLOOR;
    }
  }

  digClearing(centre: Point, radius: number): void {
    const reach = Math.floor(radius);
    for (let y = -reach; y <= reach; y++) {
      for (let x = -reach; x <= reach; x++) {
        if (x * x + y * y <= radius * radius) this.dig(centre.x + x, centre.y + y);
      }
    }
  }

  /** How many of the nine tiles around and at an inner tile are rock. */
  rockAround(index: number): number {
    const { cells, width } = this;
    let count = 0;
    for (let row = index - width; row <= index + width; row += width) {
      count += cells[row - 1]! + cells[row]! + cells[row + 1]!;
    }
    return count;
  }

  /** Steps from a tile to every floor tile that it reaches, and -1 elsewhere, until the next search. */
  distancesFrom(from: Point): Int32Array {
    const { width, queue } = this;
    const closed = this.cells.slice();
    const distances = this.marks.fill(-1);
    queue[0] = this.indexOf(from);
    closed[queue[0]] = ROCK;
    for (let head = 0, tail = 1, steps = 0; head < tail; steps++) {
      for (const ring = tail; head < ring; head++) {
        const tile = queue[head]!;
        distances[tile] = steps;
        // Every neighbour is written and only new floor is kept, which needs no branch.
        queue[tail] = tile - width;
        tail += 1 - closed[tile - width]!;
        queue[tail] = tile + 1;
        tail += 1 - closed[tile + 1]!;
        queue[tail] = tile + width;
        tail += 1 - closed[tile + width]!;
        queue[tail] = tile - 1;
        tail += 1 - closed[tile - 1]!;
        closed[tile - width] = closed[tile + 1] = closed[tile + width] = closed[tile - 1] = ROCK;
      }
    }
    return distances;
  }

  /** `.` for floor and `#` for rock. */
  rows(): string[] {
    return this.#write(this.cells, '.#');
  }

  /** Rows of digits, from an array that `blank` made. */
  digits(values: Uint8Array): string[] {
    return this.#write(values, '01');
  }

  /** `signs` are those of 0 and 1. Greater values go on in the same steps, four to an addition. */
  #write(values: Uint8Array, signs: string): string[] {
    const zero = signs.charCodeAt(0);
    const stride = signs.charCodeAt(1) - zero;
    const words = new Int32Array(values.buffer.slice(0), 0, (values.length + 3) >> 2);
    for (let at = 0; at < words.length; at++) words[at] = zero * 0x01010101 + words[at]! * stride;
    const { width, height } = this;
    const row = (y: number): Uint8Array => new Uint8Array(words.buffer, y * width, width);
    return Array.from({ length: height }, (_, y) => decoder.decode(row(y)));
  }
}
