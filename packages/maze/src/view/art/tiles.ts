import type { Theme } from '@playleaf/core/common-settings';
import type { Random } from '@playleaf/core/random';
import { box, line, oval, polygon, shade, shape, type Pen } from '@playleaf/shell/art/paint';
import { PALETTES } from '@playleaf/shell/art/palettes';

export const TILE = 64;
/** Where a wall's top ends and its face begins. */
const FACE_TOP = 26;

/** Which sides of a tile border on the other kind of tile. */
export type Edges = { up: boolean; right: boolean; down: boolean; left: boolean };

const vary = (colour: string, random: Random, spread = 0.07): string =>
  shade(colour, (random.next() * 2 - 1) * spread);

function paintSlabs(pen: Pen, colour: string, random: Random): void {
  box(pen, 0, 0, TILE + 1, TILE + 1, 0, shade(colour, -0.28));
  for (const y of [0, 32]) {
    const split = random.pick([24, 32, 40]);
    for (const [x, width] of [
      [0, split],
      [split, TILE - split],
    ] as const) {
      const stone = vary(colour, random);
      box(pen, x + 1, y + 1, width - 2, 30, 4, stone);
      line(pen, `M${x + 5} ${y + 2.5}h${width - 10}`, shade(stone, 0.14), 1.5);
      oval(pen, x + random.int(5, width - 5), y + random.int(8, 26), 2, 1.2, shade(stone, -0.12));
    }
  }
}

/** A floor tile in `colour`, with the shadows of the walls above it and to its left. */
export function paintFloor(
  pen: Pen,
  theme: Theme,
  colour: string,
  walls: Edges,
  random: Random,
): void {
  if (theme === 'dungeon') paintSlabs(pen, colour, random);
  else if (theme === 'space') {
    box(pen, 0, 0, TILE + 1, TILE + 1, 0, shade(colour, -0.35));
    box(pen, 1, 1, 62, 62, 5, vary(colour, random, 0.05));
    for (const x of [7, 57])
      for (const y of [7, 57]) oval(pen, x, y, 1.7, 1.7, shade(colour, -0.35));
    line(
      pen,
      random.pick(['M20 24h24M20 32h24M20 40h24', 'M14 14h36v36H14z', 'M4 32h56', 'M32 4v56']),
      shade(colour, -0.12),
      2,
    );
  } else {
    box(pen, 0, 0, TILE + 1, TILE + 1, 0, colour);
    for (let i = 0; i < 9; i++)
      oval(
        pen,
        random.int(9, 55),
        random.int(6, 58),
        random.int(2, 9),
        random.int(2, 4),
        vary(colour, random, 0.13),
      );
    const verges = [
      [walls.left, 3, -1],
      [walls.right, 61, -1],
      [walls.up, -1, 3],
      [walls.down, -1, 61],
    ] as const;
    for (const [isThere, x, y] of verges) {
      for (let along = 0; isThere && along <= TILE; along += 8) {
        oval(
          pen,
          x < 0 ? along : x,
          y < 0 ? along : y,
          random.int(5, 8),
          random.int(5, 8),
          vary(PALETTES.forest.plant, random, 0.1),
        );
      }
    }
  }
  for (const depth of [5, 10, 16]) {
    if (walls.up) box(pen, 0, 0, TILE + 1, depth, 0, '#0a061822');
    if (walls.left) box(pen, 0, 0, depth * 0.7, TILE + 1, 0, '#0a06181c');
  }
}

function paintLeaves(pen: Pen, colour: string, top: number, bottom: number, random: Random): void {
  for (let y = top; y < bottom; y += 11) {
    for (let x = y % 2 ? 2 : 8; x < TILE + 4; x += 12) {
      const leaf = vary(colour, random, 0.13);
      const [cx, cy] = [x + random.int(-2, 2), y + random.int(-2, 2)];
      oval(pen, cx, cy + 2, 8, 6.5, shade(colour, -0.25));
      oval(pen, cx, cy, 8, 6, leaf);
    }
  }
}

/** The top of a wall, which is also the rock or thicket that fills unseen ground. */
export function paintWallTop(pen: Pen, theme: Theme, random: Random): void {
  const { wallTop } = PALETTES[theme];
  box(pen, 0, 0, TILE + 1, TILE + 1, 0, wallTop);
  if (theme === 'forest') return paintLeaves(pen, wallTop, 2, TILE + 6, random);
  if (theme === 'space') {
    line(
      pen,
      random.pick([
        'M0 32h20l10-10h34',
        'M32 0v22l-10 10v32',
        'M10 12h26v18H10zM44 44h10',
        'M12 50h22l8-8V14',
      ]),
      shade(wallTop, 0.1),
      2,
    );
    return oval(pen, random.int(10, 54), random.int(10, 54), 2, 2, shade(wallTop, 0.3));
  }
  for (let i = 0; i < 4; i++)
    box(
      pen,
      (i % 2) * 32 + random.int(2, 8),
      (i >> 1) * 32 + random.int(2, 10),
      random.int(14, 23),
      random.int(11, 19),
      6,
      vary(wallTop, random, 0.08),
    );
}

function paintFace(pen: Pen, theme: Theme, random: Random): void {
  const { wallFace, light, trim } = PALETTES[theme];
  box(pen, 0, FACE_TOP, TILE + 1, TILE, 0, shade(wallFace, -0.4));
  if (theme === 'forest') {
    for (const x of [8, 30, 50])
      box(pen, x + random.int(-3, 3), 44, 7, 21, 2, shade(PALETTES.forest.wood, -0.2));
    return paintLeaves(pen, wallFace, FACE_TOP + 6, 54, random);
  }
  if (theme === 'space') {
    box(pen, 1.5, FACE_TOP + 2, 61, 30, 3, vary(wallFace, random));
    line(pen, 'M0 60h65', trim, 2);
    line(
      pen,
      random.pick(['M10 36h44', 'M10 36h16M38 36h16', 'M12 36v14M18 36v14M24 36v14']),
      shade(light, -0.2),
      2,
    );
    return;
  }
  for (const row of [0, 1, 2]) {
    for (let x = row % 2 ? -16 : 0; x < TILE; x += 32) {
      const brick = shade(vary(wallFace, random, 0.1), -0.08 * row);
      box(pen, x + 1, FACE_TOP + 2 + row * 12, 30, 10.5, 2.5, brick);
      line(pen, `M${x + 4} ${FACE_TOP + 3 + row * 12}h24`, shade(brick, 0.18), 1);
    }
  }
}

/** A wall tile. It shows its face where there is floor below it. */
export function paintWall(pen: Pen, theme: Theme, floors: Edges, random: Random): void {
  const { wallTop, dark } = PALETTES[theme];
  paintWallTop(pen, theme, random);
  if (floors.down) paintFace(pen, theme, random);
  const bottom = floors.down ? FACE_TOP : TILE + 1;
  const rim = shade(wallTop, theme === 'forest' ? 0.15 : 0.3);
  if (floors.up) line(pen, 'M0 3h65', rim, 4);
  if (floors.down) line(pen, `M0 ${FACE_TOP - 2}h65`, rim, 4);
  if (floors.left) line(pen, `M3 0V${bottom - 2}`, rim, 4);
  if (floors.right) line(pen, `M61 0V${bottom - 2}`, rim, 4);
  line(
    pen,
    [
      floors.up && 'M0 0h65',
      floors.left && 'M0 0v65',
      floors.right && 'M64 0v65',
      floors.down && 'M0 64h65',
    ]
      .filter(Boolean)
      .join(''),
    dark,
    2.5,
  );
}

/** A lamp on a wall's face. */
export function paintLamp(pen: Pen, theme: Theme): void {
  const { light } = PALETTES[theme];
  if (theme === 'space') return box(pen, 18, 39, 28, 9, 4, shade(light, 0.6), 2);
  if (theme === 'forest') {
    line(pen, 'M32 28v9', '#2a1c12', 2);
    box(pen, 25, 37, 14, 17, 5, light, 2);
    return box(pen, 27, 34, 10, 4, 2, '#5a3a1e');
  }
  polygon(pen, [27, 42, 37, 42, 34, 57, 30, 57], '#4a3524', 1.5);
  shape(pen, 'M32 43C21 39 29 30 33 20C36 30 43 40 32 43z', '#ff8a2b');
  oval(pen, 32, 37, 3.2, 5, '#fff0a0');
}

/** A banner, a porthole or blossom on a wall's face. */
export function paintHanging(pen: Pen, theme: Theme): void {
  const { trim, gold } = PALETTES[theme];
  if (theme === 'dungeon') {
    polygon(pen, [21, 29, 43, 29, 43, 59, 32, 52, 21, 59], trim, 1.5);
    return polygon(pen, [32, 34, 37, 41, 32, 47, 27, 41], gold);
  }
  if (theme === 'space') {
    box(pen, 12, 32, 40, 22, 9, '#070b24', 2.5);
    for (const [x, y, r] of [
      [21, 39, 1],
      [29, 48, 1],
      [34, 37, 0.8],
    ] as const)
      oval(pen, x, y, r, r, '#fff');
    return oval(pen, 42, 44, 5, 5, '#f08a5d');
  }
  for (const [x, y] of [
    [14, 38],
    [33, 46],
    [50, 36],
  ] as const) {
    oval(pen, x, y, 4.5, 4.5, '#ffb3d1');
    oval(pen, x, y, 1.6, 1.6, gold);
  }
}

/** Something small on the floor, low and dull so that it is not taken for a pickup. */
export function paintLitter(pen: Pen, theme: Theme, variant: number): void {
  const { plant, water, floor, trim } = PALETTES[theme];
  const stones = (): void => {
    for (const [x, y, r] of [
      [16, 46, 5],
      [25, 51, 3],
      [12, 54, 2.5],
    ] as const)
      oval(pen, x, y, r, r * 0.7, shade(floor, 0.2), 1);
  };
  const puddle = (): void => shape(pen, 'M22 40q8-10 22-4t-2 14q-10 5-18-1t-2-9z', `${water}77`);
  const tuft = (): void =>
    line(pen, 'M48 54l-5-10M49 54V41M50 54l6-9M17 28l-3-7M18 28l3-8', plant, 2.2);
  const painters = {
    dungeon: [
      stones,
      puddle,
      tuft,
      () => line(pen, 'M34 48l14-6M33 46l2 5M47 39l3 5', '#e6dcc8', 3),
    ],
    space: [
      () => line(pen, 'M20 44l12-10 12 10M20 32l12-10 12 10', `${trim}88`, 4),
      () => {
        box(pen, 17, 20, 30, 26, 3, shade(floor, -0.45));
        line(pen, 'M22 26h20M22 33h20M22 40h20', floor, 2.5);
      },
      () => line(pen, 'M2 50q14-14 26-2t34-4', '#39456b', 3),
      puddle,
    ],
    forest: [
      stones,
      tuft,
      puddle,
      () => {
        box(pen, 45, 46, 4, 8, 1, '#f3e6cf');
        shape(pen, 'M39 47q8-14 16 0z', '#c9553f', 1);
      },
    ],
  };
  painters[theme][variant % 4]!();
}
