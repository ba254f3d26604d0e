import { oval, polygon, type Pen } from '@playleaf/shell/art/paint';
import { growTree } from '../generate/l-system.ts';
import { darker, lighter, newPen, polyline, SHADOW, speckle } from './strokes.ts';
import type { Scenery } from './colours.ts';

/** The square that a tree's picture fills, in tiles, and how far down in it the trunk begins. */
const FRAME = 2.8;
const FOOT = 2.5;

function paintLeaves(
  pen: Pen,
  colour: string,
  x: number,
  y: number,
  size: number,
  isCrystal: boolean,
): void {
  if (!isCrystal) return oval(pen, x, y, size, size * 0.85, colour);
  polygon(
    pen,
    [x, y - size * 1.2, x + size * 0.62, y, x, y + size * 0.8, x - size * 0.62, y],
    colour,
  );
}

function paintTree(pen: Pen, scenery: Scenery, seed: string, number: number): void {
  const { branches, buds } = growTree(seed, number);
  const tallest = Math.max(...buds.map(({ y }) => -y));
  const widest = Math.max(...buds.map(({ x }) => Math.abs(x)));
  const scale = Math.min((1.45 + speckle(number, 1) * 0.5) / tallest, 0.85 / widest);
  const leaves = scenery.leaves[(number + (number >> 2)) % scenery.leaves.length]!;
  const isCrystal = scenery.theme === 'space';
  const size = (isCrystal ? 0.42 : 0.62) / buds.length ** 0.3;
  const crown = (colour: string, share: number, rise: number, skip: number): void =>
    buds.forEach(({ x, y }, bud) => {
      if (speckle(number, bud, 3) < skip) return;
      const own = size * share * (0.8 + speckle(number, bud) * 0.4);
      paintLeaves(pen, colour, x * scale - rise * 0.6, y * scale - rise, own, isCrystal);
    });

  oval(pen, 0.12, 0, 0.55, 0.2, SHADOW);
  crown(darker(leaves, 0.4), 1.2, -0.06, 0);
  for (const { from, to, depth } of branches) {
    const points = [from.x, from.y, to.x, to.y].map((value) => value * scale);
    polyline(pen, points, scenery.bark, 0.17 * 0.62 ** depth);
  }
  crown(leaves, 0.95, 0.03, 0.12);
  crown(lighter(leaves, 0.3), 0.5, 0.1, 0.45);
}

/**
 * The shape of a tree outside the level, on a tile whose coordinates add up to an even number.
 * Its place in a block of 4 by 4 tiles keeps it unlike its neighbours, and chance breaks the pattern.
 */
export function wildShape(x: number, y: number): number {
  return ((x & 3) >> 1) + 2 * (y & 3) + (speckle(x, y, 24) < 0.5 ? 8 : 0);
}

/** The trees of one level, each painted once for the scale that it is wanted at. */
export class Grove {
  readonly #pictures = new Map<number, HTMLCanvasElement>();

  constructor(
    private readonly scenery: Scenery,
    private readonly seed: string,
  ) {}

  /** Stands a tree on a tile, `rise` above the ground. Its place gives it a size and a lean. */
  plant(pen: Pen, number: number, x: number, y: number, rise: number): void {
    const size = 0.85 + speckle(x, y, 21) * 0.3;
    const left = x + 0.3 + speckle(x, y, 22) * 0.4 - (FRAME * size) / 2;
    const top = y + 0.45 + speckle(x, y, 23) * 0.25 - rise - FOOT * size;
    const { a: pixelsPerTile } = pen.getTransform();
    pen.drawImage(
      this.#picture(number, Math.ceil(FRAME * pixelsPerTile * 1.15)),
      left,
      top,
      FRAME * size,
      FRAME * size,
    );
  }

  #picture(number: number, pixels: number): HTMLCanvasElement {
    let picture = this.#pictures.get(number);
    if (picture?.width !== pixels) {
      const pen = newPen(pixels, pixels);
      pen.scale(pixels / FRAME, pixels / FRAME);
      pen.translate(FRAME / 2, FOOT);
      paintTree(pen, this.scenery, this.seed, number);
      this.#pictures.set(number, (picture = pen.canvas));
    }
    return picture;
  }
}
