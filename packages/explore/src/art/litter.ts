// The small things that lie about. Each is painted round the origin, and `luck` varies it.
import { box, oval, polygon, type Pen } from '@playleaf/shell/art/paint';
import { at, darker, dot, lighter, polyline, SHADOW, speckle } from './strokes.ts';
import type { Scenery } from './colours.ts';

type Litter = (pen: Pen, scenery: Scenery, luck: number) => void;

const blossom = ({ blossoms }: Scenery, luck: number): string =>
  blossoms[Math.floor(luck * blossoms.length)]!;

export const tuft: Litter = (pen, { growth }, luck) => {
  const colour = darker(growth, 0.22);
  polyline(pen, [-0.12, -0.1, -0.05, 0.04], colour, 0.04);
  polyline(pen, [luck * 0.06 - 0.03, -0.17, 0, 0.04], colour, 0.04);
  polyline(pen, [0.12, -0.08 - luck * 0.06, 0.05, 0.04], colour, 0.04);
};

export const pebbles: Litter = (pen, { ground, hills }, luck) => {
  for (const [x, y, size] of [
    [0, 0, 0.07 + luck * 0.06],
    [0.17, 0.08, 0.05],
  ] as const) {
    oval(pen, x, y + 0.025, size, size * 0.72, darker(ground, 0.3));
    oval(pen, x - 0.008, y, size * 0.9, size * 0.6, lighter(hills[4]!, 0.05));
  }
};

const flowers: Litter = (pen, scenery, luck) => {
  for (const [x, y] of [
    [-0.14, 0.02],
    [0.06, -0.1],
    [0.16, 0.12],
  ] as const) {
    polyline(pen, [x, y, x, y + 0.12], darker(scenery.growth, 0.3), 0.025);
    oval(pen, x, y, 0.065, 0.055, blossom(scenery, luck));
    dot(pen, x, y, 0.022, '#e8902a');
  }
};

const mushrooms: Litter = (pen, scenery, luck) => {
  for (const [x, y, size] of [
    [-0.06, 0, 0.14],
    [0.15, 0.1, 0.09],
  ] as const) {
    oval(pen, x + 0.02, y + size, size, size * 0.35, SHADOW);
    box(pen, x - size * 0.3, y, size * 0.6, size, 0.02, '#f3ecd8');
    oval(pen, x, y - size * 0.1, size, size * 0.62, blossom(scenery, luck * 0.66));
    dot(pen, x - size * 0.35, y - size * 0.3, size * 0.2, '#ffffffcc');
  }
};

const crystals: Litter = (pen, scenery, luck) => {
  const colour = blossom(scenery, luck);
  oval(pen, 0.03, 0.1, 0.2, 0.06, SHADOW);
  for (const [x, tall, lean] of [
    [-0.1, 0.2, -0.07],
    [0.1, 0.16, 0.08],
    [0, 0.34, 0],
  ] as const) {
    polygon(pen, [x - 0.06, 0.1, x + lean, 0.1 - tall, x + 0.07, 0.1], darker(colour, 0.25));
    polygon(pen, [x - 0.06, 0.1, x + lean, 0.1 - tall, x + 0.01, 0.1], colour);
  }
};

const crater: Litter = (pen, { ground }, luck) => {
  const size = 0.14 + luck * 0.2;
  oval(pen, 0, 0.02, size * 1.2, size * 0.8, lighter(ground, 0.25));
  oval(pen, 0, 0, size, size * 0.6, darker(ground, 0.3));
  oval(pen, 0.02, size * 0.16, size * 0.82, size * 0.42, darker(ground, 0.12));
};

export const crack: Litter = (pen, _, luck) => {
  polyline(
    pen,
    [-0.22, -0.1 + luck * 0.2, -0.06, 0, 0.04, -0.07, 0.22, 0.1 - luck * 0.2],
    '#140e2833',
    0.03,
  );
  polyline(pen, [-0.06, 0, -0.02, 0.14], '#140e2833', 0.025);
};

const LITTER = {
  dungeon: [tuft, tuft, tuft, pebbles, pebbles, crack, crack, mushrooms],
  space: [crater, crater, pebbles, pebbles, crack, crack, crack, crystals],
  forest: [tuft, tuft, tuft, tuft, tuft, flowers, flowers, pebbles, mushrooms],
};

/** Leaves one of the theme's things, or of `kinds`, somewhere on a tile. */
export function strew(
  pen: Pen,
  scenery: Scenery,
  x: number,
  y: number,
  kinds: readonly Litter[] = LITTER[scenery.theme],
): void {
  const paint = kinds[Math.floor(speckle(x, y, 31) * kinds.length)]!;
  at(pen, x + 0.3 + speckle(x, y, 32) * 0.4, y + 0.3 + speckle(x, y, 33) * 0.4, () => {
    pen.scale(1.3, 1.3);
    paint(pen, scenery, speckle(x, y, 34));
  });
}
