// The small things that lie about. Each is painted round the origin, and `luck` varies it.
import {
  at,
  box,
  darker,
  lighter,
  line,
  oval,
  SHADOW,
  shape,
  speckle,
  type Brush,
} from './brush.ts';
import type { Scenery } from './colours.ts';

type Litter = (brush: Brush, scenery: Scenery, luck: number) => void;

const blossom = ({ blossoms }: Scenery, luck: number): string =>
  blossoms[Math.floor(luck * blossoms.length)]!;

export const tuft: Litter = (brush, { growth }, luck) => {
  const colour = darker(growth, 0.22);
  line(brush, colour, 0.04, [-0.12, -0.1, -0.05, 0.04]);
  line(brush, colour, 0.04, [luck * 0.06 - 0.03, -0.17, 0, 0.04]);
  line(brush, colour, 0.04, [0.12, -0.08 - luck * 0.06, 0.05, 0.04]);
};

export const pebbles: Litter = (brush, { ground, hills }, luck) => {
  for (const [x, y, size] of [
    [0, 0, 0.07 + luck * 0.06],
    [0.17, 0.08, 0.05],
  ] as const) {
    oval(brush, darker(ground, 0.3), x, y + 0.025, size, size * 0.72);
    oval(brush, lighter(hills[4]!, 0.05), x - 0.008, y, size * 0.9, size * 0.6);
  }
};

const flowers: Litter = (brush, scenery, luck) => {
  for (const [x, y] of [
    [-0.14, 0.02],
    [0.06, -0.1],
    [0.16, 0.12],
  ] as const) {
    line(brush, darker(scenery.growth, 0.3), 0.025, [x, y, x, y + 0.12]);
    oval(brush, blossom(scenery, luck), x, y, 0.065, 0.055);
    oval(brush, '#e8902a', x, y, 0.022);
  }
};

const mushrooms: Litter = (brush, scenery, luck) => {
  for (const [x, y, size] of [
    [-0.06, 0, 0.14],
    [0.15, 0.1, 0.09],
  ] as const) {
    oval(brush, SHADOW, x + 0.02, y + size, size, size * 0.35);
    box(brush, '#f3ecd8', [x - size * 0.3, y, size * 0.6, size, 0.02]);
    oval(brush, blossom(scenery, luck * 0.66), x, y - size * 0.1, size, size * 0.62);
    oval(brush, '#ffffffcc', x - size * 0.35, y - size * 0.3, size * 0.2);
  }
};

const crystals: Litter = (brush, scenery, luck) => {
  const colour = blossom(scenery, luck);
  oval(brush, SHADOW, 0.03, 0.1, 0.2, 0.06);
  for (const [x, tall, lean] of [
    [-0.1, 0.2, -0.07],
    [0.1, 0.16, 0.08],
    [0, 0.34, 0],
  ] as const) {
    shape(brush, darker(colour, 0.25), [x - 0.06, 0.1, x + lean, 0.1 - tall, x + 0.07, 0.1]);
    shape(brush, colour, [x - 0.06, 0.1, x + lean, 0.1 - tall, x + 0.01, 0.1]);
  }
};

const crater: Litter = (brush, { ground }, luck) => {
  const size = 0.14 + luck * 0.2;
  oval(brush, lighter(ground, 0.25), 0, 0.02, size * 1.2, size * 0.8);
  oval(brush, darker(ground, 0.3), 0, 0, size, size * 0.6);
  oval(brush, darker(ground, 0.12), 0.02, size * 0.16, size * 0.82, size * 0.42);
};

export const crack: Litter = (brush, _, luck) => {
  line(brush, '#140e2833', 0.03, [
    -0.22,
    -0.1 + luck * 0.2,
    -0.06,
    0,
    0.04,
    -0.07,
    0.22,
    0.1 - luck * 0.2,
  ]);
  line(brush, '#140e2833', 0.025, [-0.06, 0, -0.02, 0.14]);
};

const LITTER = {
  dungeon: [tuft, tuft, tuft, pebbles, pebbles, crack, crack, mushrooms],
  space: [crater, crater, pebbles, pebbles, crack, crack, crack, crystals],
  forest: [tuft, tuft, tuft, tuft, tuft, flowers, flowers, pebbles, mushrooms],
};

/** Leaves one of the theme's things, or of `kinds`, somewhere on a tile. */
export function strew(
  brush: Brush,
  scenery: Scenery,
  x: number,
  y: number,
  kinds: readonly Litter[] = LITTER[scenery.theme],
): void {
  const paint = kinds[Math.floor(speckle(x, y, 31) * kinds.length)]!;
  at(brush, x + 0.3 + speckle(x, y, 32) * 0.4, y + 0.3 + speckle(x, y, 33) * 0.4, () =>
    paint(brush, scenery, speckle(x, y, 34)),
  );
}
