import type { Theme } from '@playleaf/core/common-settings';
import type { Direction } from '@playleaf/core/grid';
import { SKIN_COLOURS, type Avatar } from '../player.ts';
import { CLOTHES_COLOURS, paintFace, paintHat, paintTool } from './hero-parts.ts';
import { box, line, oval, shade, shape, type Pen } from './paint.ts';

/** The hero is painted in a box of this size, standing on `HERO_FEET`. */
export const HERO_SIZE = { width: 64, height: 80 };
export const HERO_FEET = { x: 32, y: 74 };
/** Frame 0 stands still; all four in turn walk. */
export const WALK_FRAMES = 4;

export interface Pose {
  avatar: Avatar;
  theme: Theme;
  facing: Direction;
  frame: number;
}

const THEME_CLOTHES: Record<Theme, string> = {
  dungeon: '#3d8fe0',
  space: '#f2f4fa',
  forest: '#e8702e',
};
const HAIR = '#4a2b22';

function paintHead(pen: Pen, { avatar, facing, theme }: Pose, skin: string): void {
  const isSide = facing === 'left' || facing === 'right';
  oval(pen, 32, 32, 16, 14.5, facing === 'up' ? HAIR : skin, 2);
  if (facing === 'down')
    shape(
      pen,
      'M16 33C13 12 51 12 48 33C45 29 44 26 43 24C38 28 28 28 23 25C20 27 18 30 16 33z',
      HAIR,
      1.5,
    );
  if (isSide)
    shape(
      pen,
      'M18 40C8 14 46 10 48 29C42 28 36 27 31 25C30 30 27 33 24 33C24 37 22 40 18 40z',
      HAIR,
      1.5,
    );
  if (facing === 'up') line(pen, 'M24 24q7-5 15-1', shade(HAIR, 0.25), 2);
  else paintFace(pen, avatar.face, isSide);
  if (avatar.hat) paintHat(pen, avatar.hat);
  else if (theme === 'space') {
    oval(pen, 32, 31, 19.5, 18, '#aee6ff38', 2);
    line(pen, 'M19 25q3-7 10-8', '#ffffffcc', 2.5);
  }
}

/** Paints the player's character with its shadow. */
export function paintHero(pen: Pen, pose: Pose): void {
  const { avatar, theme, facing, frame } = pose;
  const skin = SKIN_COLOURS[avatar.skin] ?? SKIN_COLOURS[2]!;
  const clothes = avatar.clothes ? CLOTHES_COLOURS[avatar.clothes] : THEME_CLOTHES[theme];
  const isSide = facing === 'left' || facing === 'right';
  const stride = [0, 1, 0, -1][frame % WALK_FRAMES]!;
  pen.save();
  oval(pen, 32, 73, 15, 5, '#00000055');
  if (facing === 'left') pen.transform(-1, 0, 0, 1, 64, 0);
  for (const side of [-1, 1]) {
    const x = isSide ? 28 + side * (1 + stride * 5) : 28 + side * 5.5;
    const lift = isSide ? 0 : Math.max(0, side * stride) * 4;
    box(pen, x, 61 - lift, isSide ? 9 : 8, 13, 3.5, side < 0 && isSide ? '#3a2c33' : '#54404a', 2);
  }
  pen.translate(0, stride === 0 ? 0 : -2);
  if (avatar.clothes === 'cloak') shape(pen, 'M22 44h20l7 24q-17 5-34 0z', shade(clothes, -0.3), 2);
  if (!isSide) oval(pen, 19, 57 - stride * 2.5, 4, 4.5, skin, 2);
  shape(pen, isSide ? 'M26 43h12l4 21q-10 4-20 0z' : 'M23 43h18l4 21q-13 4-26 0z', clothes, 2);
  line(pen, isSide ? 'M24.5 58h15' : 'M22 58h20', '#6b4226', 3);
  if (facing === 'down') box(pen, 29.5, 55.5, 5, 5, 1, '#ffd24d');
  if (facing === 'up') box(pen, 24.5, 46, 15, 14, 4, '#a9713c', 1.5);
  if (avatar.clothes === 'armour')
    for (const x of isSide ? [31] : [22, 42]) oval(pen, x, 48, 5.5, 4.5, shade(clothes, 0.4), 1.5);
  paintHead(pen, pose, skin);
  const hand = isSide ? { x: 46 + stride * 1.5, y: 55 } : { x: 47, y: 56 + stride * 2.5 };
  if (isSide) line(pen, `M33 50L${hand.x - 2} ${hand.y}`, shade(clothes, -0.25), 5);
  pen.save();
  pen.translate(hand.x + 1, hand.y);
  paintTool(pen, avatar.tool ?? 'torch', theme, frame);
  pen.restore();
  oval(pen, hand.x, hand.y, 4, 4.5, skin, 2);
  pen.restore();
}
