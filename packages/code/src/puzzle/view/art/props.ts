// Triggers, barriers and rewards, each painted around the middle of its tile.
import { Random } from '@playleaf/core/random';
import { box, glow, INK, line, oval, shade, shape, type Pen } from '@playleaf/shell/art/paint';
import { paintCube, STONE } from './actors.ts';
import type { Look } from './look.ts';
import { paintWallFace, paintWallTop } from './walls.ts';

export function paintPlate(pen: Pen, tint: string, pressed: boolean): void {
  if (pressed) glow(pen, 0, 0, 64, tint, 0.9);
  oval(pen, 0, 2, 27, 25, '#4a4560', 3);
  oval(pen, 0, 3, 19, 17, shade(tint, -0.45), 2);
  oval(pen, 0, pressed ? 2 : -2, 19, 17, tint, 2.5);
  line(pen, 'M-8-6l8 8 8-8', '#fff', 4);
}

export function paintCrystal(pen: Pen, tint: string, shines: boolean): void {
  const colour = shines ? shade(tint, 0.25) : shade(tint, -0.35);
  oval(pen, 0, 22, 22, 8, '#00000055');
  shape(pen, 'M-17 25l5-15h24l5 15z', STONE, 2.5);
  if (shines) glow(pen, 0, -12, 62, tint, 1);
  shape(pen, 'M0-42l16 18-5 34h-22l-5-34z', colour, 3);
  shape(pen, 'M0-39l-4 16 2 31h-7l-4-31z', shade(colour, shines ? 0.7 : 0.3));
}

/** Flat when it is out, as the avatar may walk over it. */
export function paintFirePit(pen: Pen, tint: string): void {
  oval(pen, 0, 4, 27, 23, shade(tint, -0.25), 3);
  oval(pen, 0, 4, 19, 15, '#2a1f2b', 2);
  line(pen, 'M-11-1l22 10M11-1l-22 10', '#96602f', 6);
}

export function paintFlame(pen: Pen): void {
  glow(pen, 0, -4, 64, '#ff9a3c', 0.8);
  shape(
    pen,
    'M-15 11q-13-18 2-36q1 9 6 10q-3-18 10-30q-1 15 11 26q11 15 1 30q-15 8-30 0z',
    '#ff6b2e',
    2.5,
  );
  shape(pen, 'M-8 11q-7-12 8-29q15 17 8 29q-8 4-16 0z', '#ffe27a');
}

export function paintGatePosts(pen: Pen, tint: string): void {
  for (const x of [-33, 22]) {
    box(pen, x, -34, 11, 63, 3, STONE, 2.5);
    oval(pen, x + 5.5, -34, 7, 7, tint, 2.5);
  }
}

export function paintGateBars(pen: Pen, tint: string): void {
  box(pen, -24, -24, 48, 53, 0, '#00000066');
  for (const x of [-15, 0, 15]) shape(pen, `M${x - 3.5} 28v-54l3.5-9 3.5 9v54z`, '#dcdcec', 2);
  for (const y of [-16, 10]) box(pen, -24, y, 48, 8, 2, tint, 2);
}

/** A piece of wall, given away by a crack and a rune. */
export function paintSecretWall(pen: Pen, look: Look, tint: string): void {
  const random = new Random('secret');
  pen.translate(-32, -32);
  paintWallTop(pen, look, random);
  paintWallFace(pen, look, random);
  pen.translate(32, 32);
  glow(pen, 0, 6, 36, tint, 0.6);
  pen.setLineDash([7, 7]);
  line(pen, 'M-21 30V-4a21 21 0 0 1 42 0v34', tint, 3.5);
  pen.setLineDash([]);
  shape(pen, 'M0-6a7 7 0 0 1 4 13l3 12h-14l3-12a7 7 0 0 1 4-13z', tint, 2);
}

export function paintPillar(pen: Pen, tint: string): void {
  paintCube(pen, shade(STONE, -0.12), 22);
  shape(pen, 'M0-40l15 15-15 15-15-15z', tint, 2.5);
}

/** A pillar's top when it is level with the floor. */
export function paintSlab(pen: Pen, { palette }: Look, tint: string): void {
  box(pen, -32, -32, 64, 64, 4, shade(palette.floor, -0.35));
  box(pen, -30, -30, 60, 58, 6, shade(palette.floor, 0.15));
  line(pen, 'M0-15l14 14-14 14-14-14z', shade(tint, -0.15), 3.5);
}

/** Where something hidden will be. */
export function paintGhost(pen: Pen, tint: string, path: string): void {
  shape(pen, path, `${tint}30`);
  pen.setLineDash([4, 6]);
  line(pen, path, shade(tint, 0.4), 3);
}

export const SLAB = 'M-24-24h48v48h-48z';
export const KEY = 'M-3-8a13 13 0 1 0 0 10h11v9h6v-9h4v12h7v-22z';

export function paintKey(pen: Pen, { palette }: Look): void {
  glow(pen, 0, -2, 44, palette.gold, 0.7);
  shape(pen, KEY, palette.gold, 3);
  oval(pen, -16, -3, 4.5, 4.5, INK);
  line(pen, 'M2-4h18', '#fff8d0', 2);
}

export function paintGem(pen: Pen): void {
  glow(pen, 0, -4, 42, '#ff5fa2', 0.65);
  shape(pen, 'M-11-20h22l10 12L0 17l-21-25z', '#ff4f97', 3);
  shape(pen, 'M-10-18h20l-3 10h-14z', '#ffc2dc');
  shape(pen, 'M-7-8h14L0 14z', '#ff86b9');
  shape(pen, 'M16-28l2 5 5 2-5 2-2 5-2-5-5-2 5-2z', '#fff');
}

export function paintCodingTile(pen: Pen, { palette }: Look): void {
  glow(pen, 0, 0, 54, palette.magic, 0.55);
  box(pen, -27, -26, 54, 52, 10, '#161a30', 3);
  const rim = new Path2D();
  rim.roundRect(-23, -22, 46, 44, 7);
  line(pen, rim, palette.magic, 2.5);
  line(pen, 'M-9-8l-8 8 8 8M9-8l8 8-8 8M3-11l-6 22', shade(palette.magic, 0.5), 3.5);
}

/** A portal that is sealed until the avatar has every reward. */
export function paintExit(pen: Pen, { palette }: Look, isOpen: boolean): void {
  const arch = 'M-22 24V-14a22 22 0 0 1 44 0v38';
  glow(pen, 0, -2, 64, palette.magic, isOpen ? 1 : 0.45);
  box(pen, -31, 18, 62, 12, 4, STONE, 2.5);
  const depth = pen.createRadialGradient(0, -4, 2, 0, -4, 34);
  depth.addColorStop(0, isOpen ? '#ffffff' : shade(palette.magic, -0.25));
  depth.addColorStop(1, shade(palette.magic, isOpen ? -0.1 : -0.7));
  shape(pen, `${arch}z`, depth);
  line(
    pen,
    'M0-4a4 4 0 0 1 7 3a9 9 0 0 1-17 1a14 15 0 0 1 24-13',
    shade(palette.magic, isOpen ? -0.3 : 0.3),
    3,
  );
  line(pen, arch, INK, 13);
  line(pen, arch, palette.gold, 8);
  shape(pen, 'M0-50l4 7 8 1-6 6 2 8-8-4-8 4 2-8-6-6 8-1z', '#fff', 2);
}
