import type { Point } from '@playleaf/core/grid';
import type { Random } from '@playleaf/core/random';
import { squaredDistance, type Rectangle } from '../level.ts';
import type { Tiles } from '../tiles.ts';
import { findInZone, middleOf } from './zones.ts';

/** Whether a tile is at least a quarter of the map's shorter side from the centre. */
export function isFarOut({ width, height }: Tiles, x: number, y: number): boolean {
  const least = Math.min(width, height) / 4;
  return squaredDistance({ x, y }, { x: width >> 1, y: height >> 1 }) >= least * least;
}

/**
 * Open ground of 3 by 3 tiles for `count` things, each in its own zone and far from the centre
 * and from the others. Where a zone has no such ground, a clearing is dug.
 */
export function chooseSites(
  tiles: Tiles,
  zones: readonly Rectangle[],
  count: number,
  random: Random,
): Point[] {
  const { width, height } = tiles;
  const centre = { x: width >> 1, y: height >> 1 };
  const isAllowed = (x: number, y: number): boolean =>
    x > 1 && y > 1 && x < width - 2 && y < height - 2 && isFarOut(tiles, x, y);
  const isOpen = (x: number, y: number): boolean =>
    isAllowed(x, y) && tiles.rockAround(y * width + x) === 0;

  // `gap` is the squared distance to the nearest thing so far; `luck` keeps seeds from agreeing.
  const choices = zones.map((zone) => ({
    zone,
    gap: squaredDistance(middleOf(zone), centre),
    luck: 0.4 + random.next(),
  }));
  const sites: Point[] = [];
  const solid: Rectangle[] = [];
  while (sites.length < count && choices.length > 0) {
    const best = choices.reduce((a, b) => (b.gap * b.luck > a.gap * a.luck ? b : a));
    choices.splice(choices.indexOf(best), 1);
    const site = findInZone(best.zone, random, isOpen);
    if (!site) {
      solid.push(best.zone);
      continue;
    }
    sites.push(site);
    for (const choice of choices) {
      choice.gap = Math.min(choice.gap, squaredDistance(middleOf(choice.zone), site));
    }
  }
  for (const zone of random.shuffle(solid)) {
    const site = sites.length < count && findInZone(zone, random, isAllowed);
    if (!site) continue;
    tiles.digClearing(site, 2.3);
    sites.push(site);
  }
  return sites;
}
