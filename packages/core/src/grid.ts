export type Point = { x: number; y: number };
export type Item<Kind extends string = string> = Point & { kind: Kind };

/** `#` is a blocked tile and `.` is floor. */
export type Rows = readonly string[];

export type GridLevel<I extends Item = Item> = {
  rows: string[];
  start: Point;
  exit: Point;
  items: I[];
};

/** Clockwise from the top of the screen. */
export const DIRECTIONS = ['up', 'right', 'down', 'left'] as const;
export type Direction = (typeof DIRECTIONS)[number];

export const OFFSETS: Readonly<Record<Direction, Point>> = {
  up: { x: 0, y: -1 },
  right: { x: 1, y: 0 },
  down: { x: 0, y: 1 },
  left: { x: -1, y: 0 },
};

export function step(from: Point, direction: Direction, tiles = 1): Point {
  const { x, y } = OFFSETS[direction];
  return { x: from.x + x * tiles, y: from.y + y * tiles };
}

/** The direction after so many quarter turns clockwise; negative turns go the other way. */
export function turn(direction: Direction, quarters: number): Direction {
  return DIRECTIONS[(DIRECTIONS.indexOf(direction) + quarters) & 3]!;
}

export function samePoint(a: Point, b: Point): boolean {
  return a.x === b.x && a.y === b.y;
}

export function isFloor(rows: Rows, { x, y }: Point): boolean {
  return rows[y]?.[x] === '.';
}
