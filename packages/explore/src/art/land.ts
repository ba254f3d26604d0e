import { Random } from '@playleaf/core/random';
import { oval, type Pen } from '@playleaf/shell/art/paint';
import type { CaveLevel, Rectangle } from '../generate/level.ts';
import { Perlin } from '../generate/perlin.ts';
import { at, darker, lighter, mix, polyline, rectangle, SHADOW, speckle } from './strokes.ts';
import type { Scenery } from './colours.ts';
import { contour, forTiles, grown } from './contour.ts';
import { pebbles, strew, tuft } from './litter.ts';
import { wildShape, type Grove } from './trees.ts';

/** The height of one step of a hill, and how far the lowest reaches below its tiles. */
const STEP = 0.36;
const FOOTING = 0.12;

/** Paints open country: ground, stepped hills and trees. */
export class Land {
  readonly #noise: Perlin;
  /** For each tile, its tree's shape counted from 1. */
  readonly #trees: Uint8Array;

  constructor(
    private readonly level: CaveLevel,
    private readonly scenery: Scenery,
    private readonly grove: Grove,
  ) {
    this.#noise = new Perlin(new Random(`${level.seed}/ground`));
    const width = level.rows[0]!.length;
    this.#trees = new Uint8Array(width * level.rows.length);
    for (const { x, y, shape } of level.trees) this.#trees[y * width + x] = shape + 1;
  }

  /** How far above the ground the top of a tile is drawn. */
  rise(x: number, y: number): number {
    return Math.max(0, this.#height(x, y) * STEP - FOOTING);
  }

  paint(pen: Pen, area: Rectangle): void {
    this.#paintGround(pen, area);
    const withHills = grown(area, 3, 5);
    for (let height = 1; height <= this.scenery.hills.length; height++) {
      this.#paintTerrace(pen, withHills, height);
    }
    forTiles(grown(area, 2, 4), (x, y) => {
      const tree = this.#treeAt(x, y);
      if (tree >= 0) this.grove.plant(pen, tree, x, y, this.rise(x, y));
    });
  }

  /** How many tiles lie between this one and the map. */
  #beyond(x: number, y: number): number {
    const { rows } = this.level;
    return Math.max(0, -x, -y, x - rows[0]!.length + 1, y - rows.length + 1);
  }

  /** Past the map's edge the hills go on, so that the world does not end in a line. */
  #height(x: number, y: number): number {
    const { heights } = this.level;
    const row = heights[Math.max(0, Math.min(heights.length - 1, y))]!;
    const nearest = row.charCodeAt(Math.max(0, Math.min(row.length - 1, x))) - 48;
    const beyond = this.#beyond(x, y);
    if (beyond === 0) return nearest;
    const wanted = Math.floor(3.4 + this.#noise.at(x / 6.3, y / 6.3) * 6);
    return Math.max(1, nearest - beyond, Math.min(nearest + beyond, wanted));
  }

  #treeAt(x: number, y: number): number {
    if (this.#beyond(x, y) === 0) return this.#trees[y * this.level.rows[0]!.length + x]! - 1;
    const isWooded = this.#beyond(x, y) > 1 && this.#height(x, y) <= 3 && speckle(x, y, 5) < 0.6;
    return isWooded && (x + y) % 2 === 0 ? wildShape(x, y) : -1;
  }

  #paintGround(pen: Pen, area: Rectangle): void {
    const { scenery } = this;
    const { start } = this.level;
    const wide = grown(area, 3);
    const damp = (x: number, y: number): number =>
      this.#noise.at(x / 7.3, y / 6.1) + this.#noise.at(x / 2.7, y / 2.3) * 0.3;
    const isCamp = (x: number, y: number): boolean => Math.hypot(x - start.x, y - start.y) < 2.4;
    const patch = (
      colour: string,
      salt: number,
      isInside: (x: number, y: number) => boolean,
    ): Path2D => {
      const outline = contour(wide, isInside, salt);
      pen.fillStyle = colour;
      pen.fill(outline);
      return outline;
    };
    rectangle(pen, wide.x, wide.y, wide.width, wide.height, scenery.ground);
    patch(mix(scenery.ground, scenery.growth, 0.5), 10, (x, y) => damp(x, y) > 0.02);
    patch(scenery.growth, 11, (x, y) => damp(x, y) > 0.2);
    patch(
      mix(scenery.ground, scenery.bare, 0.45),
      12,
      (x, y) => damp(x, y) < -0.17 || isCamp(x, y),
    );
    patch(scenery.bare, 13, (x, y) => damp(x, y) < -0.32 || isCamp(x, y));

    const isPuddle = (x: number, y: number): boolean => damp(x, y) > 0.47 && !isCamp(x, y);
    const shore = patch(mix(scenery.water, scenery.growth, 0.25), 14, isPuddle);
    pen.strokeStyle = lighter(scenery.water, 0.55);
    pen.lineWidth = 0.07;
    pen.stroke(shore);

    forTiles(grown(area, 1), (x, y) => {
      if (this.#height(x, y) > 0) return;
      const [left, top] = [x + speckle(x, y, 2), y + speckle(x, y, 3)];
      if (isPuddle(x, y)) {
        polyline(
          pen,
          [x + 0.3, y + 0.3 + (top - y) * 0.4, x + 0.6, y + 0.3 + (top - y) * 0.4],
          '#ffffff66',
          0.04,
        );
      } else if (speckle(x, y, 1) < 0.24 && !isCamp(x, y)) strew(pen, scenery, x, y);
      else oval(pen, left, top, 0.07, 0.04, '#140e2812');
    });
  }

  #paintTerrace(pen: Pen, area: Rectangle, height: number): void {
    const { scenery } = this;
    const top = scenery.hills[height - 1]!;
    const cliff = mix(scenery.cliff, top, 0.08 * height);
    const outline = contour(area, (x, y) => this.#height(x, y) >= height, height);
    const foot = FOOTING - (height - 1) * STEP;
    const layer = (colour: string, x: number, y: number): void =>
      at(pen, x, y, () => {
        pen.fillStyle = colour;
        pen.fill(outline);
      });
    layer(SHADOW, 0.16, foot + 0.13);
    layer(darker(cliff, 0.25), 0, foot);
    layer(cliff, 0, foot - STEP * 0.3);
    layer(lighter(cliff, 0.12), 0, foot - STEP * 0.65);
    // A dark rim behind the top shows where a hill begins on its far side, which has no cliff.
    layer(darker(cliff, 0.15), -0.05, foot - STEP - 0.09);
    layer(top, 0, foot - STEP);
    at(pen, 0, foot - STEP, () => {
      pen.strokeStyle = lighter(top, 0.22);
      pen.lineWidth = 0.06;
      pen.stroke(outline);
      const turf = { ...scenery, ground: top, growth: top };
      const kinds =
        scenery.theme === 'space' ? undefined : height > 3 ? [pebbles] : [tuft, tuft, pebbles];
      forTiles(area, (x, y) => {
        if (this.#height(x, y) === height && speckle(x, y, 4) < 0.22) strew(pen, turf, x, y, kinds);
      });
    });
  }
}
