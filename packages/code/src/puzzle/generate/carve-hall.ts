// Step 5, for a reward: floor is filled in around the mechanism, then trimmed from the corners.
import { samePoint, type Point } from '@playleaf/core/grid';
import type { Random } from '@playleaf/core/random';
import { boxOf, spread, tilesOf, type MiniMap } from './mini-map.ts';

/** The floor that is left stays in one piece even with something standing on each of `solids`. */
export function carveHall(map: MiniMap, solids: readonly Point[], random: Random): void {
  const inner = boxOf(map.open);
  const outer = boxOf(map.open, 1);
  map.fill(tilesOf(inner), { ground: 'floor', busy: true });
  const rim = tilesOf(outer).filter((tile) => !map.at(tile));
  map.fill(rim, { ground: 'floor', side: 'near' });

  const isWhole = (): boolean => {
    const floor = map.floorOf('near');
    const canStep = (tile: Point): boolean =>
      map.isOpen(tile) && !solids.some((solid) => samePoint(solid, tile));
    const reached = spread(floor[0]!, canStep).filter((tile) => map.at(tile)!.side === 'near');
    return reached.length === floor.length;
  };
  const corners = [outer.left, outer.right].flatMap((x) =>
    [outer.top, outer.bottom].map((y) => ({ x, y })),
  );
  for (const corner of random.shuffle(corners)) {
    const depth = random.pick([0, 1, 1, 2]);
    const cut = rim.filter(
      (tile) => map.at(tile) && Math.abs(tile.x - corner.x) + Math.abs(tile.y - corner.y) < depth,
    );
    if (cut.length === 0 || map.floorOf('near').length - cut.length < rim.length / 2) continue;
    for (const tile of cut) map.erase(tile);
    if (!isWhole()) map.fill(cut, { ground: 'floor', side: 'near' });
  }
}
