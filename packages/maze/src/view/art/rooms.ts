import type { Theme } from '@playleaf/core/common-settings';
import { box, glow, line, oval, polygon, shade, shape, type Pen } from '@playleaf/shell/art/paint';
import { PALETTES, type Palette } from '@playleaf/shell/art/palettes';
import type { RoomKind } from '../../generate/features.ts';

export const ROOM_FLOORS: Record<RoomKind, string> = {
  fountain: '#8fb2bd',
  library: '#b57f50',
  garden: '#7fa35a',
  crystals: '#8f7cb8',
};

const BOOKS = ['#d9544d', '#3d8fe0', '#ffd24d', '#3fae62', '#8552d6', '#f2e8d5'];

function paintCrystals(pen: Pen, { magic }: Palette, size: number): void {
  glow(pen, 32, 36, 32, magic, 0.5);
  for (const [x, height, lean] of [
    [19, 28, -7],
    [45, 24, 7],
    [32, 48, 1],
  ] as const) {
    const top = 56 - height * size;
    polygon(
      pen,
      [x - 7, 56, x - 8 + lean, top + 9, x + lean, top, x + 8 + lean, top + 9, x + 7, 56],
      magic,
      2,
    );
    polygon(pen, [x, 55, x + lean, top + 2, x + 7 + lean, top + 9, x + 6, 55], shade(magic, 0.5));
  }
}

/** What stands in the middle of a room, and what stands between that and its wall. */
const FURNITURE: Record<
  RoomKind,
  [middle: (pen: Pen, palette: Palette) => void, side: (pen: Pen, palette: Palette) => void]
> = {
  fountain: [
    (pen, { water }) => {
      oval(pen, 32, 41, 30, 21, '#b9bfce', 2);
      oval(pen, 32, 38, 24, 15, water, 1.5);
      box(pen, 28, 18, 8, 22, 3, '#d5d9e4', 1.5);
      oval(pen, 32, 19, 11, 5, '#d5d9e4', 1.5);
      line(pen, 'M32 16Q20-6 14 34M32 16Q44-6 50 34M32 16V4', '#d8f4ff', 2.5);
    },
    (pen, { water }) => {
      box(pen, 2, 4, 60, 57, 9, '#b9bfce', 2);
      box(pen, 8, 9, 48, 43, 6, water, 1.5);
      line(pen, 'M16 22q5-4 10 0t10 0M28 42q5-4 10 0t10 0', '#d8f4ff', 2);
      oval(pen, 44, 22, 6, 4, '#5cb85f', 1);
    },
  ],
  library: [
    (pen, { wood }) => {
      box(pen, 4, 22, 56, 38, 5, shade(wood, -0.3), 2);
      box(pen, 3, 10, 58, 38, 5, wood, 2);
      shape(pen, 'M32 21q-9-5-18-1v19q9-4 18 1q9-5 18-1V20q-9-4-18 1z', '#f7efdc', 1.5);
      line(pen, 'M32 21v19M19 26h8M19 31h8M37 26h8M37 31h8', '#8a7a66', 1.3);
    },
    (pen, { wood }) => {
      box(pen, 2, 2, 60, 60, 3, shade(wood, -0.35), 2);
      box(pen, 2, 2, 60, 11, 3, wood, 2);
      for (let i = 0; i < 14; i++)
        box(
          pen,
          7 + (i % 7) * 7.3,
          (i < 7 ? 17 : 40) + (i % 3) * 2,
          6,
          18 - (i % 3) * 2,
          1,
          BOOKS[(i * 5) % 6]!,
        );
      line(pen, 'M4 37h56', wood, 3);
    },
  ],
  garden: [
    (pen, { plant }) => {
      box(pen, 27, 34, 10, 26, 3, '#7a4c28', 2);
      shape(
        pen,
        'M14 42C-2 36 4 16 16 16C18-2 46-2 48 16C62 16 66 38 50 42Q32 50 14 42z',
        shade(plant, -0.1),
        2,
      );
      for (const [x, y] of [
        [18, 28],
        [34, 14],
        [44, 31],
        [30, 35],
      ] as const)
        oval(pen, x, y, 3.2, 3.2, '#ee4d5f', 1);
    },
    (pen, { plant }) => {
      box(pen, 3, 7, 58, 53, 8, '#6b4526', 2);
      for (let i = 0; i < 6; i++) {
        const [x, y] = [15 + (i % 3) * 17, i < 3 ? 19 : 42];
        oval(pen, x, y + 4, 9, 7, plant);
        oval(pen, x, y, 5, 5, ['#ffb3d1', '#fff', '#c9a7ff'][(i * 2) % 3]!, 1);
        oval(pen, x, y, 1.7, 1.7, '#ffb300');
      }
    },
  ],
  crystals: [
    (pen, palette) => paintCrystals(pen, palette, 1.1),
    (pen, palette) => paintCrystals(pen, palette, 0.75),
  ],
};

export function paintFurniture(pen: Pen, theme: Theme, kind: RoomKind, isMiddle: boolean): void {
  oval(pen, 32, 55, 28, 8, '#00000040');
  FURNITURE[kind][isMiddle ? 0 : 1](pen, PALETTES[theme]);
}

export const MOSAIC_SIZE = 200;

/** The star on the floor of the centre hall. */
export function paintMosaic(pen: Pen, theme: Theme): void {
  const { trim, gold } = PALETTES[theme];
  const colour = theme === 'dungeon' ? trim : theme === 'space' ? '#2f4a86' : '#5d8a4a';
  pen.translate(MOSAIC_SIZE / 2, MOSAIC_SIZE / 2);
  oval(pen, 0, 0, 97, 97, shade(colour, -0.35), 2);
  oval(pen, 0, 0, 88, 88, shade(gold, -0.2));
  oval(pen, 0, 0, 84, 84, colour);
  for (const [length, offset] of [
    [56, 0.5],
    [80, 0],
  ] as const) {
    for (let quarter = 0; quarter < 4; quarter++) {
      pen.save();
      pen.rotate(((quarter + offset) * Math.PI) / 2);
      polygon(pen, [0, 0, -15, -15, 0, -length], shade(colour, 0.45));
      polygon(pen, [0, 0, 15, -15, 0, -length], shade(colour, -0.3));
      oval(pen, 0, -92.5, 3, 3, gold);
      pen.restore();
    }
  }
}
