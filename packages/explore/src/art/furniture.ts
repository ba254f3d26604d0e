// What stands on the blocked tiles of a room. Each is painted round the middle of its tile.
import { box, darker, lighter, line, oval, SHADOW, shape, type Brush } from './brush.ts';
import type { Scenery } from './colours.ts';

/** `joins` tells whether the same thing stands on the tile so far across and down. */
type Furniture = (
  brush: Brush,
  scenery: Scenery,
  luck: number,
  joins: (x: number, y: number) => boolean,
) => void;

const STEEL = '#c9d3e6';
const SCREEN = '#16233f';

const pillar: Furniture = (brush, { wall, theme, trim }, luck) => {
  const stone = lighter(wall, 0.35);
  const tall = theme === 'forest' ? 0.35 + luck * 0.4 : 0.72;
  oval(brush, SHADOW, 0.1, 0.36, 0.46, 0.16);
  box(brush, darker(stone, 0.25), [-0.38, 0.14, 0.76, 0.28, 0.08]);
  box(brush, stone, [-0.27, -tall, 0.54, tall + 0.28, 0.1]);
  box(brush, darker(stone, 0.2), [0.09, -tall, 0.18, tall + 0.26, 0.08]);
  box(brush, theme === 'space' ? trim : lighter(stone, 0.3), [
    -0.15,
    0.2 - tall,
    0.07,
    tall - 0.05,
    0.03,
  ]);
  oval(brush, darker(stone, 0.25), 0, 0.07 - tall, 0.36, 0.17);
  oval(brush, theme === 'forest' ? trim : lighter(stone, 0.25), 0, -tall, 0.36, 0.16);
};

const crate: Furniture = (brush, { furniture, theme, wall }, luck) => {
  const body =
    theme === 'space' && luck > 0.5 ? lighter(wall, 0.2) : lighter(furniture, luck * 0.15);
  const dark = darker(body, 0.35);
  oval(brush, SHADOW, 0.06, 0.38, 0.48, 0.14);
  if (luck < 0.35) {
    box(brush, darker(body, 0.12), [-0.35, -0.3, 0.7, 0.72, 0.22]);
    for (const y of [-0.02, 0.22]) box(brush, '#3b3548', [-0.35, y, 0.7, 0.06]);
    oval(brush, dark, 0, -0.26, 0.33, 0.19);
    oval(brush, lighter(body, 0.2), 0, -0.27, 0.27, 0.14);
    return;
  }
  box(brush, dark, [-0.42, -0.46, 0.84, 0.88, 0.05]);
  box(brush, lighter(body, 0.22), [-0.38, -0.42, 0.76, 0.3, 0.03]);
  box(brush, body, [-0.38, -0.08, 0.76, 0.46, 0.03]);
  line(brush, dark, 0.05, [-0.33, -0.04, 0.33, 0.34]);
  line(brush, dark, 0.05, [0.33, -0.04, -0.33, 0.34]);
  line(brush, darker(body, 0.1), 0.02, [-0.36, -0.27, 0.36, -0.27]);
};

const shelf: Furniture = (brush, { furniture, theme, blossoms, leaves, trim }, luck) => {
  box(brush, SHADOW, [-0.44, 0.3, 0.98, 0.2, 0.06]);
  box(brush, theme === 'space' ? '#39405c' : furniture, [-0.48, -0.62, 0.96, 1.02, 0.05]);
  box(
    brush,
    theme === 'space' ? STEEL : lighter(furniture, 0.25),
    [-0.48, -0.66, 0.96, 0.16, 0.04],
  );
  if (theme === 'space') {
    box(brush, SCREEN, [-0.38, -0.42, 0.76, 0.44, 0.04]);
    line(brush, trim, 0.035, [
      -0.3,
      -0.15,
      -0.15,
      -0.1 - luck * 0.2,
      0,
      -0.08,
      0.12,
      -0.33,
      0.3,
      -0.2,
    ]);
    blossoms.forEach((colour, index) => oval(brush, colour, index * 0.22 - 0.22, 0.2, 0.055));
    return;
  }
  const covers = [...blossoms, ...leaves];
  for (const y of [-0.44, -0.03]) {
    box(brush, darker(furniture, 0.6), [-0.41, y, 0.82, 0.35]);
    for (let book = 0; book < 6; book++) {
      const pick = Math.floor(luck * 97 + book * (y < -0.1 ? 3 : 5));
      const tall = 0.22 + (pick % 3) * 0.045;
      box(brush, covers[pick % covers.length]!, [book * 0.13 - 0.38, y + 0.35 - tall, 0.11, tall]);
    }
  }
};

const table: Furniture = (brush, { furniture, theme, blossoms }, luck, joins) => {
  const top = theme === 'space' ? STEEL : lighter(furniture, 0.18);
  const left = joins(-1, 0) ? -0.51 : -0.42;
  const width = (joins(1, 0) ? 0.51 : 0.42) - left;
  const back = joins(0, -1) ? -0.52 : -0.45;
  if (!joins(0, 1)) {
    box(brush, SHADOW, [left, 0.2, width, 0.26]);
    for (const x of [-0.36, 0.27]) box(brush, darker(top, 0.5), [x, 0.2, 0.09, 0.24]);
    box(brush, darker(top, 0.3), [left, 0.14, width, 0.13]);
  }
  box(brush, top, [left, back, width, (joins(0, 1) ? 0.5 : 0.16) - back]);
  if (luck < 0.35) {
    box(brush, '#f6efdc', [-0.22, -0.3, 0.44, 0.3, 0.03]);
    line(brush, '#8b8072', 0.025, [0, -0.29, 0, -0.01]);
  } else if (luck < 0.7) {
    shape(
      brush,
      blossoms[luck < 0.5 ? 0 : 1]!,
      [-0.04, -0.38, 0.04, -0.38, 0.04, -0.24, 0.15, -0.02, -0.15, -0.02, -0.04, -0.24],
    );
    oval(brush, '#ffffff99', -0.04, -0.11, 0.03);
  }
};

const plant: Furniture = (brush, { theme, leaves, blossoms }, luck) => {
  const green = theme === 'dungeon' ? '#5c9148' : leaves[luck < 0.5 ? 0 : 3]!;
  oval(brush, SHADOW, 0.05, 0.35, 0.42, 0.13);
  if (theme !== 'forest') {
    shape(brush, theme === 'space' ? STEEL : '#b5653e', [-0.27, 0, 0.27, 0, 0.19, 0.4, -0.19, 0.4]);
  }
  const low = theme === 'forest' ? 0.22 : 0;
  for (const [colour, size, rise] of [
    [darker(green, 0.3), 0.25, 0],
    [green, 0.2, 0.06],
    [lighter(green, 0.25), 0.1, 0.13],
  ] as const) {
    for (const [x, y] of [
      [-0.2, -0.1],
      [0.2, -0.1],
      [0, -0.34],
    ] as const)
      oval(brush, colour, x, y + low - rise, size);
  }
  if (luck > 0.4)
    for (const x of [-0.2, 0.04, 0.24])
      oval(brush, blossoms[1]!, x, low - 0.3 + Math.abs(x), 0.045);
};

/** By the kit's signs. */
export const FURNITURE: Readonly<Record<string, Furniture>> = {
  o: pillar,
  c: crate,
  s: shelf,
  t: table,
  p: plant,
};
