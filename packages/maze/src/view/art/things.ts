// Pickups and the exit, each in a box of one tile.
import type { Theme } from '@playleaf/core/common-settings';
import {
  box,
  glow,
  INK,
  line,
  oval,
  polygon,
  shade,
  shape,
  type Pen,
} from '@playleaf/shell/art/paint';
import { PALETTES } from '@playleaf/shell/art/palettes';

const GOLD = '#ffd24d';

export function paintKey(pen: Pen): void {
  pen.translate(32, 30);
  pen.rotate(-0.6);
  shape(pen, 'M-6-4H26V14H20V4H16V11H10V4H-6z', GOLD, 2.2);
  oval(pen, -14, 0, 12, 12, GOLD, 2.2);
  oval(pen, -14, 0, 4.5, 4.5, '#7a4a12', 1.5);
  line(pen, 'M-22-3q2-6 8-6M0-1.5h22', '#fff7cf', 1.8);
}

export function paintCoin(pen: Pen): void {
  oval(pen, 33.5, 32, 10, 11, '#c98a14', 2);
  oval(pen, 31.5, 32, 9, 11, GOLD, 1.6);
  line(pen, 'M31.5 27v10', '#c98a14', 2.6);
}

export function paintChest(pen: Pen, theme: Theme, status: 'waiting' | 'won' | 'missed'): void {
  const wood = status === 'missed' ? '#6d6875' : theme === 'space' ? '#d8643c' : '#a8652f';
  const metal = status === 'missed' ? '#9a96a3' : GOLD;
  oval(pen, 32, 54, 26, 6, '#00000055');
  if (status === 'won') {
    box(pen, 10, 10, 44, 24, 7, shade(wood, -0.3), 2);
    box(pen, 9, 27, 46, 12, 2, '#2b1a12', 2);
  } else shape(pen, 'M9 35V27q0-12 12-12h22q12 0 12 12v8z', shade(wood, 0.12), 2);
  box(pen, 9, 35, 46, 19, 3, wood, 2);
  line(pen, 'M11 45h42', shade(wood, -0.3), 1.3);
  for (const x of [15, 44])
    box(pen, x, status === 'won' ? 35 : 16, 5, status === 'won' ? 19 : 38, 1, metal, 1.2);
  box(pen, 27, 31, 10, 12, 3, metal, 1.5);
  line(pen, status === 'missed' ? 'M10 22l44 28M54 22L10 50' : 'M32 35.5v3.5', INK, 2.5);
}

export const EXIT_HEIGHT = 96;

/** An arch with bars, or with a bright way out. It is half a tile taller than a tile. */
export function paintExit(pen: Pen, theme: Theme, isOpen: boolean): void {
  const { magic } = PALETTES[theme];
  const stone = theme === 'forest' ? '#a9773f' : '#d9dbe8';
  const doorway = new Path2D('M13 88V48a19 22 0 0 1 38 0v40z');
  shape(pen, 'M3 90V46a29 32 0 0 1 58 0v44z', stone, 2.2);
  line(pen, 'M4 60h9M4 75h9M51 60h9M51 75h9M9 30l8 6M55 30l-8 6', shade(stone, -0.35), 1.5);
  shape(pen, doorway, isOpen ? magic : '#171229', 2);
  pen.save();
  pen.clip(doorway);
  if (isOpen) {
    glow(pen, 32, 52, 30, '#ffffff', 1);
    for (const stair of [0, 1, 2])
      box(
        pen,
        13 + stair * 4,
        81 - stair * 7,
        38 - stair * 8,
        6,
        1,
        shade(magic, 0.2 + stair * 0.25),
      );
  } else {
    line(pen, 'M20 26v62M28 26v62M36 26v62M44 26v62M13 48h38M13 74h38', '#8b90a8', 2.6);
    line(pen, 'M27 57v-5a5 5 0 0 1 10 0v5', GOLD, 3);
    box(pen, 23, 56, 18, 15, 3, GOLD, 1.6);
    line(pen, 'M32 61v5', INK, 2.5);
  }
  pen.restore();
  polygon(pen, [32, 6, 41, 17, 32, 28, 23, 17], isOpen ? '#fff' : magic, 2);
}

/** It points up. */
export function paintArrow(pen: Pen): void {
  polygon(pen, [32, 16, 46, 38, 32, 32, 18, 38], '#8ff3ff', 2.2);
}
