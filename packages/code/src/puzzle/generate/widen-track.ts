import { samePoint, type Point } from '@playleaf/core/grid';
import type { Random } from '@playleaf/core/random';
import { crossesKerb } from '../rules/motion.ts';
import type { Sketch } from './mechanisms.ts';
import { boxOf, isInside, keyOf, neighboursOf, ORIGIN, spread } from './mini-map.ts';

const PILLAR_CHANCE = 0.15;

/** Gives a sliding actor room for other routes, none shorter. A tile that would allow one becomes a pillar. */
export function widenTrack({ map, actor, lane }: Sketch, random: Random): void {
  const { track = [], kerbs = [] } = actor;
  const moves = track.length - 1;
  const box = boxOf(track);
  // A straight trail gets a second lane, so that the route is not given away.
  const before = random.chance(0.5);
  if (box.top === box.bottom) box[before ? 'top' : 'bottom'] += before ? -1 : 1;
  if (box.left === box.right) box[before ? 'left' : 'right'] += before ? -1 : 1;
  const tiles = new Set(track.map(keyOf));
  const isDirect = Math.abs(actor.x) + Math.abs(actor.y) === moves;
  const keepsDistance = (): boolean =>
    isDirect ||
    spread(actor, (to, from) => tiles.has(keyOf(to)) && !crossesKerb(kerbs, from, to)).some(
      (tile) => samePoint(tile, ORIGIN) && tile.steps === moves,
    );
  const touchesOtherSide = (tile: Point): boolean =>
    neighboursOf(tile).some((next) => (map.at(next)?.side ?? lane.side) !== lane.side);
  for (const from of track) {
    for (const tile of neighboursOf(from)) {
      if (!isInside(box, tile) || map.at(tile) || touchesOtherSide(tile)) continue;
      tiles.add(keyOf(tile));
      const fits = !random.chance(PILLAR_CHANCE) && keepsDistance();
      map.set(tile, fits ? lane : { ground: 'rock' });
      if (fits) track.push(tile);
      else tiles.delete(keyOf(tile));
    }
  }
}
