import type { Point } from '@playleaf/core/grid';
import type { Random } from '@playleaf/core/random';
import type { Rectangle } from '../level.ts';

const SHORTEST_SIDE = 3;

/** Binary space partition: cuts across the longer side until no zone is larger than `area`. */
export function splitZones(whole: Rectangle, area: number, random: Random): Rectangle[] {
  const zones: Rectangle[] = [];
  const split = (zone: Rectangle): void => {
    const { x, y, width, height } = zone;
    const side = Math.max(width, height);
    if (width * height <= area || side < 2 * SHORTEST_SIDE) {
      zones.push(zone);
      return;
    }
    const margin = Math.max(SHORTEST_SIDE, Math.floor(side * 0.38));
    const cut = random.int(margin, side - margin);
    if (width >= height) {
      split({ x, y, width: cut, height });
      split({ x: x + cut, y, width: width - cut, height });
    } else {
      split({ x, y, width, height: cut });
      split({ x, y: y + cut, width, height: height - cut });
    }
  };
  split(whole);
  return zones;
}

export function middleOf({ x, y, width, height }: Rectangle): Point {
  return { x: x + (width >> 1), y: y + (height >> 1) };
}

export function contains(zone: Rectangle, { x, y }: Point): boolean {
  return x >= zone.x && y >= zone.y && x < zone.x + zone.width && y < zone.y + zone.height;
}

/** A tile of the zone that fits, if there is one. The search begins at a random tile. */
export function findInZone(
  zone: Rectangle,
  random: Random,
  fits: (x: number, y: number) => boolean,
): Point | undefined {
  const area = zone.width * zone.height;
  const first = random.int(0, area - 1);
  // A prime larger than any area visits every tile once, and far from the one before.
  const stride = 1_000_003 % area;
  for (let tried = 0, at = first; tried < area; tried++, at = (at + stride) % area) {
    const x = zone.x + (at % zone.width);
    const y = zone.y + Math.floor(at / zone.width);
    if (fits(x, y)) return { x, y };
  }
  return undefined;
}
