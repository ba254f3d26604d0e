// What stands on the blocked tiles of a room. Each is painted round the middle of its tile.
import { box, oval, polygon, type Pen } from '@playleaf/shell/art/paint';
import { darker, dot, lighter, polyline, rectangle, SHADOW } from './strokes.ts';
import type { Scenery } from './colours.ts';

/** `joins` tells whether the same thing stands on the tile so far across and down. */
type Furniture = (
  pen: Pen,
  scenery: Scenery,
  luck: number,
  joins: (x: number, y: number) => boolean,
) => void;

const STEEL = '#c9d3e6';
const SCREEN = '#16233f';

const pillar: Furniture = (pen, { wall, theme, trim }, luck) => {
  const stone = lighter(wall, 0.18);
  const tall = theme === 'forest' ? 0.35 + luck * 0.4 : 0.72;
  oval(pen, 0.1, 0.36, 0.46, 0.16, SHADOW);
  box(pen, -0.38, 0.14, 0.76, 0.28, 0.08, darker(stone, 0.25), 0.035);
  box(pen, -0.27, -tall, 0.54, tall + 0.28, 0.1, stone, 0.035);
  box(pen, 0.09, -tall, 0.18, tall + 0.26, 0.08, darker(stone, 0.2));
  box(
    pen,
    -0.15,
    0.2 - tall,
    0.07,
    tall - 0.05,
    0.03,
    theme === 'space' ? trim : lighter(stone, 0.3),
  );
  oval(pen, 0, 0.07 - tall, 0.36, 0.17, darker(stone, 0.25), 0.05);
  oval(pen, 0, -tall, 0.36, 0.16, theme === 'forest' ? trim : lighter(stone, 0.25));
};

const crate: Furniture = (pen, { furniture, theme, wall }, luck) => {
  const body =
    theme === 'space' && luck > 0.5 ? lighter(wall, 0.2) : lighter(furniture, luck * 0.15);
  const dark = darker(body, 0.35);
  oval(pen, 0.06, 0.38, 0.48, 0.14, SHADOW);
  if (luck < 0.35) {
    box(pen, -0.35, -0.3, 0.7, 0.72, 0.22, darker(body, 0.12));
    for (const y of [-0.02, 0.22]) rectangle(pen, -0.35, y, 0.7, 0.06, '#3b3548');
    oval(pen, 0, -0.26, 0.33, 0.19, dark);
    oval(pen, 0, -0.27, 0.27, 0.14, lighter(body, 0.2));
    return;
  }
  box(pen, -0.42, -0.46, 0.84, 0.88, 0.05, dark);
  box(pen, -0.38, -0.42, 0.76, 0.3, 0.03, lighter(body, 0.22));
  box(pen, -0.38, -0.08, 0.76, 0.46, 0.03, body);
  polyline(pen, [-0.33, -0.04, 0.33, 0.34], dark, 0.05);
  polyline(pen, [0.33, -0.04, -0.33, 0.34], dark, 0.05);
  polyline(pen, [-0.36, -0.27, 0.36, -0.27], darker(body, 0.1), 0.02);
};

const shelf: Furniture = (pen, { furniture, theme, blossoms, leaves, trim }, luck) => {
  box(pen, -0.44, 0.3, 0.98, 0.2, 0.06, SHADOW);
  box(pen, -0.48, -0.62, 0.96, 1.02, 0.05, theme === 'space' ? '#39405c' : furniture);
  box(pen, -0.48, -0.66, 0.96, 0.16, 0.04, theme === 'space' ? STEEL : lighter(furniture, 0.25));
  if (theme === 'space') {
    box(pen, -0.38, -0.42, 0.76, 0.44, 0.04, SCREEN);
    polyline(
      pen,
      [-0.3, -0.15, -0.15, -0.1 - luck * 0.2, 0, -0.08, 0.12, -0.33, 0.3, -0.2],
      trim,
      0.035,
    );
    blossoms.forEach((colour, index) => dot(pen, index * 0.22 - 0.22, 0.2, 0.055, colour));
    return;
  }
  const covers = [...blossoms, ...leaves];
  for (const y of [-0.44, -0.03]) {
    rectangle(pen, -0.41, y, 0.82, 0.35, darker(furniture, 0.6));
    for (let book = 0; book < 6; book++) {
      const pick = Math.floor(luck * 97 + book * (y < -0.1 ? 3 : 5));
      const tall = 0.22 + (pick % 3) * 0.045;
      rectangle(
        pen,
        book * 0.13 - 0.38,
        y + 0.35 - tall,
        0.11,
        tall,
        covers[pick % covers.length]!,
      );
    }
  }
};

const table: Furniture = (pen, { furniture, theme, blossoms }, luck, joins) => {
  const top = theme === 'space' ? STEEL : lighter(furniture, 0.18);
  const left = joins(-1, 0) ? -0.51 : -0.42;
  const width = (joins(1, 0) ? 0.51 : 0.42) - left;
  const back = joins(0, -1) ? -0.52 : -0.45;
  if (!joins(0, 1)) {
    rectangle(pen, left, 0.2, width, 0.26, SHADOW);
    for (const x of [-0.36, 0.27]) rectangle(pen, x, 0.2, 0.09, 0.24, darker(top, 0.5));
    rectangle(pen, left, 0.14, width, 0.13, darker(top, 0.3));
  }
  rectangle(pen, left, back, width, (joins(0, 1) ? 0.5 : 0.16) - back, top);
  if (luck < 0.35) {
    box(pen, -0.22, -0.3, 0.44, 0.3, 0.03, '#f6efdc');
    polyline(pen, [0, -0.29, 0, -0.01], '#8b8072', 0.025);
  } else if (luck < 0.7) {
    polygon(
      pen,
      [-0.04, -0.38, 0.04, -0.38, 0.04, -0.24, 0.15, -0.02, -0.15, -0.02, -0.04, -0.24],
      blossoms[luck < 0.5 ? 0 : 1]!,
    );
    dot(pen, -0.04, -0.11, 0.03, '#ffffff99');
  }
};

const plant: Furniture = (pen, { theme, leaves, blossoms }, luck) => {
  const green = theme === 'dungeon' ? '#5c9148' : leaves[luck < 0.5 ? 0 : 3]!;
  oval(pen, 0.05, 0.35, 0.42, 0.13, SHADOW);
  if (theme !== 'forest') {
    polygon(pen, [-0.27, 0, 0.27, 0, 0.19, 0.4, -0.19, 0.4], theme === 'space' ? STEEL : '#b5653e');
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
      dot(pen, x, y + low - rise, size, colour);
  }
  if (luck > 0.4)
    for (const x of [-0.2, 0.04, 0.24]) dot(pen, x, low - 0.3 + Math.abs(x), 0.045, blossoms[1]!);
};

/** By the kit's signs. */
export const FURNITURE: Readonly<Record<string, Furniture>> = {
  o: pillar,
  c: crate,
  s: shelf,
  t: table,
  p: plant,
};
