// Step 5, for a maze: a path that exists only when the mini-map is solved, then widened.
import { DIRECTIONS, samePoint, step, type Point } from '@playleaf/core/grid';
import type { Random } from '@playleaf/core/random';
import {
  boxOf,
  isInside,
  keyOf,
  neighboursOf,
  spread,
  tilesOf,
  type Box,
  type MiniMap,
  type Side,
} from './mini-map.ts';

/** The floor on one side of a passage. `end` is the only tile of the passage that it may touch. */
export interface Landing {
  side: Side;
  end: Point;
  /** Its outermost tile. */
  tip: Point;
}

/** The two sides meet nowhere but in the passage, because neither touches anything else that can be walked. */
function canCarve(map: MiniMap, side: Side, end: Point, tile: Point): boolean {
  if (map.at(tile)) return false;
  return neighboursOf(tile).every((next) => {
    const cell = map.at(next);
    return (
      !cell || cell.ground === 'rock' || cell.moat || cell.side === side || samePoint(next, end)
    );
  });
}

function pathOut(
  map: MiniMap,
  side: Side,
  end: Point,
  core: Box,
  random: Random,
): Point[] | undefined {
  // Going straight across reads best, so a way that faces the other side is tried first.
  const facesOther = (way: (typeof DIRECTIONS)[number]): number =>
    Number(map.at(step(end, way, -1))?.side !== undefined);
  const ways = random.shuffle(DIRECTIONS).sort((a, b) => facesOther(b) - facesOther(a));
  const paths = [[end]];
  const seen = new Set<number>();
  for (const path of paths) {
    for (const way of ways) {
      const tile = step(path.at(-1)!, way);
      if (seen.has(keyOf(tile)) || !canCarve(map, side, end, tile)) continue;
      if (!isInside(core, tile)) return [...path.slice(1), tile];
      seen.add(keyOf(tile));
      paths.push([...path, tile]);
    }
  }
  return undefined;
}

/** Carves from each end of a passage to outside the mechanism. Undefined if an end is shut in. */
export function carvePath(
  map: MiniMap,
  passage: readonly Point[],
  random: Random,
): Landing[] | undefined {
  const core = boxOf(map.open);
  const landings: Landing[] = [];
  for (const side of ['far', 'near'] as const) {
    if (map.floorOf(side).length > 0) continue;
    const end = side === 'near' ? passage[0]! : passage.at(-1)!;
    const path = pathOut(map, side, end, core, random);
    if (!path) return undefined;
    map.fill(path, { ground: 'floor', side });
    landings.push({ side, end, tip: path.at(-1)! });
  }
  return landings;
}

/** Lets a bridge's chasm run on to either side, and grows each landing into a room. */
export function widenPath(
  map: MiniMap,
  passage: readonly Point[],
  landings: readonly Landing[],
  random: Random,
): void {
  for (const tile of passage) {
    if (map.at(tile)!.ground === 'chasm')
      map.fill(neighboursOf(tile), { ground: 'chasm', moat: true });
  }
  for (const { side, end, tip } of landings) {
    const largest = side === 'far' ? 3 : 2;
    const [width, height] = [random.int(2, largest), random.int(2, largest)];
    const corners = tilesOf({
      left: tip.x - width + 1,
      right: tip.x,
      top: tip.y - height + 1,
      bottom: tip.y,
    });
    const rooms = random.shuffle(corners).map(({ x, y }) => {
      const room = { left: x, top: y, right: x + width - 1, bottom: y + height - 1 };
      return spread(tip, (tile) => isInside(room, tile) && canCarve(map, side, end, tile));
    });
    const room = rooms.reduce((best, other) => (other.length > best.length ? other : best));
    map.fill(room, { ground: 'floor', side });
  }
}
