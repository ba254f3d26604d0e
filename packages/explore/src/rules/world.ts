import type { Point } from '@playleaf/core/grid';
import type { ExploreItem, Level } from '../generate/level.ts';
import type { ExploreSettings } from '../settings.ts';

/** An item with its index in the level, which is how a state names it. */
export type Thing = ExploreItem & { id: number };

/** What a course's shop adds: hearts, and strength for the hero's pulse. */
export type Upgrades = { health: number; power: number };

const BUCKET = 16;
const HEARTS = { easy: 6, medium: 5, hard: 3 };

/** What never changes while one map is played. Nothing here searches the whole map. */
export class World {
  readonly level: Level;
  readonly difficulty: ExploreSettings['difficulty'];
  readonly hearts: number;
  readonly power: number;
  readonly things: readonly Thing[];
  readonly disks: readonly Thing[];
  readonly #buckets = new Map<number, Thing[]>();

  constructor(level: Level, difficulty: World['difficulty'], upgrades?: Upgrades) {
    this.level = level;
    this.difficulty = difficulty;
    this.hearts = HEARTS[difficulty] + (upgrades?.health ?? 0);
    this.power = upgrades?.power ?? 0;
    this.things = level.items.map((item, id) => ({ ...item, id }));
    this.disks = this.things.filter(({ kind }) => kind === 'disk');
    for (const thing of this.things) {
      const key = bucketKey(Math.floor(thing.x / BUCKET), Math.floor(thing.y / BUCKET));
      this.#buckets.set(key, [...(this.#buckets.get(key) ?? []), thing]);
    }
  }

  isFloor(x: number, y: number): boolean {
    return this.level.rows[y]?.[x] === '.';
  }

  /** The things that began within so many tiles of a point, both across and down. */
  near({ x, y }: Point, tiles: number): Thing[] {
    const found: Thing[] = [];
    for (let row = Math.floor((y - tiles) / BUCKET); row * BUCKET <= y + tiles; row++) {
      for (let column = Math.floor((x - tiles) / BUCKET); column * BUCKET <= x + tiles; column++) {
        for (const thing of this.#buckets.get(bucketKey(column, row)) ?? []) {
          if (Math.abs(thing.x - x) <= tiles && Math.abs(thing.y - y) <= tiles) found.push(thing);
        }
      }
    }
    return found;
  }

  /** The tiles of a straight line, without its first, up to `length` or the first blocked one. */
  ray(from: Point, through: Point, length: number): Point[] {
    const span = tilesApart(from, through);
    const tiles: Point[] = [];
    for (let along = 1; span > 0 && along <= length; along++) {
      const x = from.x + Math.round(((through.x - from.x) * along) / span);
      const y = from.y + Math.round(((through.y - from.y) * along) / span);
      if (!this.isFloor(x, y)) break;
      tiles.push({ x, y });
    }
    return tiles;
  }

  /** Whether only floor lies between two tiles. It is the same from either end. */
  isClear(from: Point, to: Point): boolean {
    const span = tilesApart(from, to);
    return this.ray(from, to, span).length === span;
  }
}

function bucketKey(column: number, row: number): number {
  return row * 1024 + column;
}

/** Distance where a diagonal step counts as one. */
export function tilesApart(a: Point, b: Point): number {
  return Math.max(Math.abs(a.x - b.x), Math.abs(a.y - b.y));
}
