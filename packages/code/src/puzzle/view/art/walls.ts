// One wall tile, painted from its top left corner.
import type { Random } from '@playleaf/core/random';
import { box, glow, INK, line, oval, shade, shape, type Pen } from '@playleaf/shell/art/paint';
import { TILE, type Look } from './look.ts';

/** Where the face of a wall begins, below its top. */
export const FACE = 26;

export function paintWallTop(pen: Pen, { theme, palette }: Look, random: Random): void {
  const top = shade(palette.wallTop, (random.next() - 0.5) * 0.1);
  if (theme === 'forest') {
    box(pen, 0, 0, TILE, TILE, 14, shade(top, -0.45));
    for (const [x, y] of [
      [18, 16],
      [46, 17],
      [17, 44],
      [47, 45],
    ] as const) {
      const leaf = shade(top, (random.next() - 0.5) * 0.25);
      const radius = random.int(17, 20);
      oval(pen, x, y + 2, radius, radius, shade(leaf, -0.3));
      oval(pen, x - 1, y - 1, radius - 3, radius - 4, leaf);
      line(pen, `M${x - 9} ${y - 4}q3-6 9-6`, shade(leaf, 0.25), 2.5);
    }
    if (random.chance(0.15))
      for (const x of [24, 33, 40]) oval(pen, x, random.int(14, 26), 2.6, 2.6, palette.danger);
    return;
  }
  box(pen, 0, 0, TILE, TILE, 0, shade(top, -0.3));
  if (theme === 'space') {
    box(pen, 2, 2, 60, 60, 5, top);
    line(
      pen,
      random.pick(['M14 12h36M14 19h36', 'M12 14h16l8 8h16', 'M10 10h.1M54 10h.1']),
      shade(top, 0.16),
      3,
    );
    return;
  }
  const split = random.int(24, 40);
  for (const [x, y, width] of [
    [1, 1, split],
    [split + 3, 1, 60 - split],
    [1, 33, 60 - split],
    [63 - split, 33, split],
  ] as const) {
    box(pen, x, y, width, 30, 5, shade(top, (random.next() - 0.5) * 0.1));
    line(pen, `M${x + 5} ${y + 3}h${width - 10}`, shade(top, 0.1), 2);
  }
}

export function paintWallFace(pen: Pen, { theme, palette }: Look, random: Random): void {
  const { wallFace } = palette;
  box(pen, 0, FACE, TILE, TILE - FACE, 0, shade(wallFace, theme === 'forest' ? -0.5 : -0.35));
  if (theme === 'forest') {
    for (const x of [9, 39]) {
      shape(
        pen,
        `M${x + 2} ${FACE}h12q-1 26 5 38h-22q6-12 5-38z`,
        shade(palette.wood, random.next() * -0.25),
      );
      line(pen, `M${x + 7} 44v12`, shade(palette.wood, -0.4), 1.5);
    }
    for (const x of [8, 24, 40, 56])
      oval(pen, x, FACE + 2, 11, random.int(9, 14), shade(palette.wallTop, -0.2));
    return;
  }
  if (theme === 'space') {
    box(pen, 1, FACE + 1, 62, 35, 3, wallFace);
    box(pen, 0, 55, TILE, 4, 0, palette.trim);
    if (random.chance(0.4)) box(pen, 14, 34, 36, 14, 7, '#0b1330', 1.5);
    else line(pen, 'M12 36v10M19 36v10M26 36v10', shade(wallFace, -0.3), 3);
  } else {
    const bricks = [
      [1, 0, 30],
      [33, 0, 30],
      [0, 1, 15],
      [17, 1, 30],
      [49, 1, 15],
    ] as const;
    for (const [x, row, width] of bricks) {
      box(
        pen,
        x,
        FACE + 2 + row * 18,
        width,
        16,
        3,
        shade(wallFace, (random.next() - 0.5) * 0.16 - row * 0.12),
      );
    }
  }
  box(pen, 0, FACE - 2, TILE, 4, 0, shade(wallFace, 0.25));
}

/** A lamp on a wall's face, with the light that it throws on the floor. */
export function paintLamp(pen: Pen, { theme, palette }: Look): void {
  glow(pen, 32, 62, 130, palette.light, 0.34);
  if (theme === 'dungeon') {
    shape(pen, 'M26 42h12l-4 16h-4z', palette.wood, 1.5);
    shape(pen, 'M32 18q12 14 7 23h-14q-5-9 7-23z', '#ff7b2e', 1.5);
    shape(pen, 'M32 28q6 7 3 12h-6q-3-5 3-12z', '#ffe98a');
  } else if (theme === 'space') box(pen, 17, 35, 30, 10, 5, '#e6fbff', 2);
  else {
    line(pen, 'M32 28v10', INK, 2);
    box(pen, 24, 37, 16, 19, 6, palette.light, 2);
  }
  glow(pen, 32, 38, 30, palette.light, 0.7);
}

/** Something that hangs on a wall's face. */
export function paintHanging(pen: Pen, { theme, palette }: Look, random: Random): void {
  if (theme === 'space') {
    box(pen, 14, 32, 36, 20, 3, '#0b1330', 2);
    line(pen, 'M19 44h6l3-7 5 10 4-6h8', palette.plant, 2);
  } else if (theme === 'forest') {
    for (const [x, size] of [
      [24, 1],
      [40, 0.7],
    ] as const) {
      box(pen, x - 3 * size, 62 - 11 * size, 6 * size, 11 * size, 2, '#f6ecd4');
      shape(
        pen,
        `M${x - 10 * size} ${63 - 9 * size}a${10 * size} ${10 * size} 0 0 1 ${20 * size} 0z`,
        palette.danger,
        1.5,
      );
    }
  } else if (random.chance(0.5)) {
    shape(pen, 'M20 28h24v32l-12-8-12 8z', palette.trim, 1.5);
    shape(pen, 'M32 34l5 6-5 6-5-6z', palette.gold);
  } else {
    line(pen, 'M16 26q6 12 0 24M28 26q-4 8 2 17', palette.plant, 2.5);
    for (const [x, y] of [
      [21, 35],
      [13, 44],
      [31, 38],
      [19, 50],
    ] as const)
      oval(pen, x, y, 4, 2.6, shade(palette.plant, 0.15));
  }
}
