import type { GridLevel, Point } from '@playleaf/core/grid';

export const GUARD_TYPES = ['close', 'ranged', 'area'] as const;
export type GuardType = (typeof GUARD_TYPES)[number];
export type Loot = 'common' | 'uncommon' | 'rare';
export type Time = 'day' | 'night';

export type Disk = Point & { kind: 'disk' };
export type Chest = Point & { kind: 'chest'; loot: Loot };
/** The guards of one `group` stand together. */
export type Guard = Point & { kind: 'guard'; type: GuardType; group: number };
export type ExploreItem = Disk | Chest | Guard;

export type Rectangle = Point & { width: number; height: number };

type BaseLevel = GridLevel<ExploreItem> & {
  seed: string;
  time: Time;
  /** On blocked tiles beside the floor. They are lit at night. */
  lamps: Point[];
};

/** `shape` picks one of the level's trees; see `growTree`. */
export type Tree = Point & { shape: number };

export type CaveLevel = BaseLevel & {
  terrain: 'caves';
  /** A digit for each tile: 0 on the floor, and from 1 to 6 on hills. */
  heights: string[];
  trees: Tree[];
  zones: Rectangle[];
};

export type RoomShape = 'start' | 'straight' | 'elbow' | 'tee' | 'cross' | 'cap';

/** A piece of the kit, in the square of 10 by 10 tiles whose top left is `x`, `y`. */
export type Room = Point & {
  name: string;
  shape: RoomShape;
  /** Where the room's disk, chest or exit stands, and where walks to it are measured. */
  spot: Point;
  goal?: true;
};

export type RoomLevel = BaseLevel & {
  terrain: 'rooms';
  /** Each tile in the kit's own signs, which tell a wall from a pool or a shelf. */
  plan: string[];
  /** The start room first. */
  rooms: Room[];
  caps: Room[];
};

export type Level = CaveLevel | RoomLevel;

export function squaredDistance(a: Point, b: Point): number {
  return (a.x - b.x) * (a.x - b.x) + (a.y - b.y) * (a.y - b.y);
}
