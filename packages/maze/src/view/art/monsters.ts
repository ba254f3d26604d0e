import type { Theme } from '@playleaf/core/common-settings';
import { box, INK, line, oval, polygon, shade, shape, type Pen } from '@playleaf/shell/art/paint';

/** `beat` runs 0, 1, 0, -1 through the walk cycle. Monsters face right. */
type Monster = (pen: Pen, beat: number) => void;

export const MONSTER_FRAMES = 4;

function face(pen: Pen, y: number, eyes: readonly number[] = [27, 41]): void {
  for (const x of eyes) {
    oval(pen, x, y, 5.2, 5.8, '#fff', 1.5);
    oval(pen, x + 1.4, y + 0.6, 2.4, 3, INK);
  }
  line(pen, `M${eyes[0]! - 5} ${y - 8}l8 3M${eyes.at(-1)! + 5} ${y - 8}l-8 3`, INK, 2.2);
  shape(pen, `M28 ${y + 9}h13q-6 7-13 0z`, '#5a1630', 1.4);
  polygon(pen, [30, y + 9, 34, y + 9, 32, y + 12.5], '#fff');
}

const slime =
  (colour: string): Monster =>
  (pen, beat) => {
    const [wide, top] = [23 + beat * 2, 2 + beat * 4];
    shape(
      pen,
      `M${32 - wide} 51C${30 - wide} ${top} ${34 + wide} ${top} ${32 + wide} 51q${-wide} 10 ${-2 * wide} 0z`,
      colour,
      2.2,
    );
    line(pen, `M16 ${33 + beat * 2}q2-9 9-11`, shade(colour, 0.6), 3);
    face(pen, 36 + beat * 1.5);
  };

const bat: Monster = (pen, beat) => {
  for (const side of [-1, 1]) {
    const tip = 14 + beat * 11;
    polygon(
      pen,
      [
        32,
        26,
        32 + side * 30,
        tip,
        32 + side * 27,
        tip + 19,
        32 + side * 20,
        tip / 2 + 22,
        32 + side * 12,
        40,
      ],
      '#7a4fc4',
      2,
    );
    polygon(pen, [33 + side * 3, 18, 33 + side * 13, 5, 33 + side * 14, 22], '#9d72e8', 2);
  }
  oval(pen, 33, 30, 16, 16, '#9d72e8', 2.2);
  face(pen, 28);
};

const ghost: Monster = (pen, beat) => {
  shape(
    pen,
    `M13 ${52 + beat}V28a20 21 0 0 1 40 0V${52 - beat}l-7-5-6 6-7-6-7 6-6-6z`,
    '#e9f0ff',
    2.2,
  );
  oval(pen, 10, 35 - beat * 3, 5, 4, '#e9f0ff', 2);
  face(pen, 27 + beat);
};

const drone: Monster = (pen, beat) => {
  polygon(pen, [25, 46, 39, 46, 32, 56 + beat * 3], '#8fe3ff');
  line(pen, 'M32 16V7', INK, 2.5);
  oval(pen, 32, 6, 3.5, 3.5, beat > 0 ? '#fff' : '#ff6470', 1.5);
  for (const x of [4, 52]) box(pen, x, 25 + (x < 32 ? beat : -beat) * 2, 8, 15, 3, '#f2a83b', 2);
  box(pen, 12, 15, 40, 32, 12, '#e3e8f4', 2.2);
  box(pen, 18, 22, 30, 17, 7, '#1b2140');
  line(pen, 'M25 28l6 3M43 28l-6 3', '#ff6470', 3.5);
};

const toadstool: Monster = (pen, beat) => {
  for (const side of [-1, 1])
    oval(pen, 33 + side * 9, 54 - Math.max(0, side * beat) * 4, 7, 4, '#8a5a34', 2);
  box(pen, 17, 22, 33, 31, 12, '#f7e8cc', 2.2);
  face(pen, 36);
  shape(pen, `M5 ${25 + beat}C7-4 59-4 61 ${25 - beat}Q33 31 5 ${25 + beat}z`, '#e5533f', 2.2);
  for (const [x, y, r] of [
    [19, 16, 4],
    [34, 10, 4.5],
    [48, 18, 3.5],
  ] as const)
    oval(pen, x, y, r, r * 0.8, '#fff');
};

const MONSTERS: Record<Theme, readonly Monster[]> = {
  dungeon: [slime('#6fd36a'), bat, ghost],
  space: [drone, slime('#d58cff'), ghost],
  forest: [toadstool, bat, slime('#5cc8f0')],
};

export function paintMonster(pen: Pen, theme: Theme, kind: number, frame: number): void {
  oval(pen, 32, 57, 19, 5, '#00000055');
  MONSTERS[theme][kind % 3]!(pen, [0, 1, 0, -1][frame % MONSTER_FRAMES]!);
}
