import type { Theme } from '@playleaf/core/common-settings';
import type { Avatar } from '../player.ts';
import { box, INK, line, oval, polygon, shape, type Pen } from './paint.ts';

export const CLOTHES_COLOURS: Record<NonNullable<Avatar['clothes']>, string> = {
  tunic: '#3fae62',
  cloak: '#8552d6',
  armour: '#a3afc2',
  runner: '#ee4d5f',
};

export function paintFace(pen: Pen, face: Avatar['face'], isSide: boolean): void {
  const eyes = isSide ? [35, 43] : [26, 38];
  const mouth = isSide ? 39 : 32;
  eyes.forEach((x, index) => {
    const isShut = face === 'calm' || (face === 'wink' && index === 1);
    if (isShut) return line(pen, `M${x - 2.5} 34q2.5 2.5 5 0`, INK, 1.8);
    oval(pen, x, 34, 3.1, 3.6, '#fff');
    oval(pen, x + (isSide ? 0.7 : 0), 34.3, 2, 2.8, INK);
    if (face === 'glasses') oval(pen, x, 34, isSide ? 4 : 5, 4.6, '#bfe8ff33', 1.5);
  });
  if (face === 'freckles')
    for (const x of isSide ? [30, 32.5] : [21, 23.5, 40.5, 43])
      oval(pen, x, 39 + (x % 2), 0.9, 0.9, '#7a3a1c');
  if (face === 'grin') shape(pen, `M${mouth - 4} 39.5h8q-1 4.5-4 4.5t-4-4.5z`, '#fff', 1.3);
  else line(pen, `M${mouth - 3} 40.5q3 2.5 6 0`, INK, 1.6);
}

export function paintHat(pen: Pen, hat: NonNullable<Avatar['hat']>): void {
  switch (hat) {
    case 'cap':
      shape(pen, 'M16 26C15 9 48 9 48 23l8 3q-2 3-10 1z', '#ee4d5f', 2);
      return oval(pen, 33, 19.5, 2.8, 2.8, '#fff');
    case 'wizard':
      oval(pen, 32, 23, 21, 5, '#4b3aa8', 2);
      shape(pen, 'M20 22L31 3q6-2 11 4l-5 1 7 14q-12 4-24 0z', '#6450d8', 2);
      return polygon(
        pen,
        [32, 11, 33.5, 15, 37, 16, 33.5, 17.5, 32, 21, 30.5, 17.5, 27, 16, 30.5, 15],
        '#ffd24d',
      );
    case 'helmet':
      shape(pen, 'M29 14q0-11 14-9q-6 3-7 9z', '#ee4d5f', 1.5);
      shape(pen, 'M14.5 33C11 6 53 6 49.5 33l-4-6h-27z', '#b9c3d4', 2);
      return line(pen, 'M32 15v11M21 21q3-4 7-5', '#f2f6ff', 2);
    case 'crown':
      polygon(pen, [20, 23, 17, 8, 26, 15, 32, 5, 38, 15, 47, 8, 44, 23], '#ffd24d', 2);
      return oval(pen, 32, 18, 2.5, 2.5, '#ee4d5f');
  }
}

/** The hand is at the origin. */
export function paintTool(
  pen: Pen,
  tool: NonNullable<Avatar['tool']>,
  theme: Theme,
  frame: number,
): void {
  switch (tool) {
    case 'torch': {
      shape(pen, 'M-2 6L1-13h6L1 7z', theme === 'space' ? '#7c88a3' : '#8a5528', 1.5);
      if (theme === 'space') return oval(pen, 4.5, -17, 4.5, 5.5, '#bff3ff', 1.5);
      const lean = [0, 2, -1, 1][frame % 4]!;
      shape(pen, `M4-12C-5-15 1-22 ${5 + lean}-30C8-22 14-15 4-12z`, '#ff8a2b');
      return oval(pen, 4.3, -16.5, 2.5, 3.8, '#fff0a0');
    }
    case 'wand':
      line(pen, 'M-1 6L6-18', '#5a3a8a', 3);
      return polygon(
        pen,
        [7, -29, 9, -23, 14, -21, 9, -19, 7, -13, 5, -19, 0, -21, 5, -23],
        '#8ff3ff',
        1.2,
      );
    case 'wrench':
      return shape(pen, 'M-2 6L2-12q-6-6 1-12l1 6 4 1 3-6q5 8-4 12L2 7z', '#c5cedd', 1.5);
    case 'shield':
      shape(pen, 'M-6-12l9-3 9 3q2 16-9 22q-11-6-9-22z', '#3d8fe0', 2);
      return box(pen, 1.5, -11, 3, 16, 1, '#ffd24d');
  }
}
