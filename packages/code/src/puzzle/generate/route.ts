// Decides which chambers lie on the way to the exit and which to its side, and joins them in that order.
import type { Point } from '@playleaf/core/grid';
import type { Random } from '@playleaf/core/random';
import type { Chamber } from './chamber.ts';
import { Layout, shifted } from './join.ts';
import type { Lever } from './levers.ts';
import { MiniMap, tilesOf, type Side } from './mini-map.ts';

const MAIN_CHANCE = 0.7;
const MAX_MAIN = 5;

export interface Route {
  map: MiniMap;
  entryRoom: Point[];
  /** The floor behind the last barrier on the way to the exit; without barriers, all plain floor. */
  lastRoom: Point[];
  /** The floor behind each barrier to the side, and what it guards. */
  sideRooms: { floor: Point[]; prize: 'gem' | 'key' }[];
}

/** Levers stand along the top of the entry room, where they can be reached before any code runs. */
function entryRoom(levers: readonly Lever[]): MiniMap {
  const map = new MiniMap();
  levers.forEach(({ name, positions, setting }, index) => {
    const at = { x: index * 2 + (levers.length === 1 ? 1 : 0), y: 0 };
    map.set(at, { ground: 'floor', busy: true });
    map.items.push({ kind: 'lever', name, takes: 'pull', positions, setting, ...at });
  });
  const right = Math.max(2, levers.length * 2 - 2);
  map.fill(tilesOf({ left: 0, top: 0, right, bottom: 2 }), { ground: 'floor', side: 'near' });
  return map;
}

/** Undefined if the level has grown around the place that it must go on from. */
export function joinChambers(
  chambers: readonly Chamber[],
  levers: readonly Lever[],
  random: Random,
): Route | undefined {
  const entry = entryRoom(levers);
  const layout = new Layout(entry);
  const barriers = random.shuffle(
    chambers.filter(({ map, prize }) => !prize && map.floorOf('far').length > 0),
  );
  let main = barriers
    .filter((_, index) => index === 0 || random.chance(MAIN_CHANCE))
    .slice(0, MAX_MAIN);
  const aside = chambers.filter((chamber) => !main.includes(chamber));
  const join = (
    maps: MiniMap[],
    floor: Point[],
    leadsOn: boolean,
  ): ({ map: MiniMap } & Record<Side, Point[]>) | undefined => {
    const joint = layout.cheapestJoint(maps, floor, leadsOn);
    if (!joint) return undefined;
    layout.attach(joint);
    const floorOf = (side: Side): Point[] =>
      joint.map.floorOf(side).map((tile) => shifted(tile, joint.offset));
    return { map: joint.map, near: floorOf('near'), far: floorOf('far') };
  };

  const reached: Point[] = entry.floorOf('near');
  let lastRoom = reached;
  while (main.length > 0) {
    const joined = join(
      main.map(({ map }) => map),
      lastRoom,
      main.length > 1,
    );
    if (!joined) return undefined;
    main = main.filter(({ map }) => map !== joined.map);
    reached.push(...joined.near, ...joined.far);
    lastRoom = joined.far;
  }
  const sideRooms: Route['sideRooms'] = [];
  for (const { map, prize = 'gem' } of aside) {
    const joined = join([map], reached, false);
    if (!joined) return undefined;
    reached.push(...joined.near);
    if (prize !== 'nothing' && joined.far.length > 0) sideRooms.push({ floor: joined.far, prize });
  }
  return { map: layout.map, entryRoom: entry.floorOf('near'), lastRoom, sideRooms };
}
