import type { Point } from '@playleaf/core/grid';
import type { Random } from '@playleaf/core/random';
import type { CaveSettings } from '../../settings.ts';
import { guardDealer, rollLoot } from '../dice.ts';
import { squaredDistance, type Chest, type Guard, type Rectangle } from '../level.ts';
import { FLOOR, type Tiles } from '../tiles.ts';
import { isFarOut } from './sites.ts';
import { contains, findInZone } from './zones.ts';

/** No guard stands nearer to the start than this, which is further than a guard sees. */
const START_PEACE = 8;
const GROUP_GAP = 5;
const GROUPS_IN_A_ZONE = 2;
const TILES_FOR_A_CHEST = 260;
const CORNERS = [-1, 1].flatMap((x) => [-1, 1].map((y) => ({ x, y })));

const CROWDS = {
  easy: { tilesForAGroup: 520, largest: 1 },
  medium: { tilesForAGroup: 340, largest: 2 },
  hard: { tilesForAGroup: 220, largest: 3 },
};

/** The finished ground, on which guards and chests are placed. */
export type Ground = {
  tiles: Tiles;
  zones: readonly Rectangle[];
  start: Point;
  /** The disks and the exit. */
  sites: readonly Point[];
  /** Steps from the start. */
  distances: Int32Array;
};

/** The tiles of a shortest walk from a place back to the start. */
function* wayBack({ tiles, distances }: Ground, from: Point): Generator<Point> {
  const sides = [-tiles.width, 1, tiles.width, -1];
  for (let tile = tiles.indexOf(from); distances[tile]! > 0;) {
    tile += sides.find((side) => distances[tile + side] === distances[tile]! - 1)!;
    yield tiles.pointOf(tile);
  }
}

/** Posts a group on the way to each site, then more at random, in zones that hold no site. */
export function placeGuards(
  ground: Ground,
  difficulty: CaveSettings['difficulty'],
  random: Random,
): Guard[] {
  const { tiles, start, sites } = ground;
  const { tilesForAGroup, largest } = CROWDS[difficulty];
  const nextType = guardDealer(random);
  const posts = ground.zones
    .filter((zone) => !sites.some((site) => contains(zone, site)))
    .map((zone) => ({ zone, leaders: [] as Point[] }));
  type Post = (typeof posts)[number];
  const guards: Guard[] = [];
  let groups = 0;

  const mayStand = ({ zone }: Post, at: Point): boolean =>
    contains(zone, at) &&
    isFarOut(tiles, at.x, at.y) &&
    squaredDistance(at, start) >= START_PEACE * START_PEACE;
  const mayLead = (post: Post, at: Point): boolean =>
    post.leaders.length < GROUPS_IN_A_ZONE &&
    tiles.rockAround(tiles.indexOf(at)) === 0 &&
    mayStand(post, at) &&
    post.leaders.every((leader) => squaredDistance(leader, at) >= GROUP_GAP * GROUP_GAP);
  const station = (post: Post, leader: Point): void => {
    const { x, y } = leader;
    const corners = CORNERS.map((corner) => ({ x: x + corner.x, y: y + corner.y }));
    const members = [leader, ...random.shuffle(corners).filter((at) => mayStand(post, at))];
    for (const at of members.slice(0, random.int(1, largest))) {
      guards.push({ kind: 'guard', ...at, type: nextType(), group: groups });
    }
    post.leaders.push(leader);
    groups++;
  };

  for (const site of sites) {
    let post: Post | undefined;
    for (const at of wayBack(ground, site)) {
      if (!post || !contains(post.zone, at)) post = posts.find(({ zone }) => contains(zone, at));
      if (!post || !mayLead(post, at)) continue;
      station(post, at);
      break;
    }
  }
  const wanted = tiles.cells.length / tilesForAGroup;
  for (const post of [...random.shuffle(posts), ...random.shuffle(posts)]) {
    if (groups >= wanted) break;
    const leader = findInZone(post.zone, random, (x, y) => mayLead(post, { x, y }));
    if (leader) station(post, leader);
  }
  return guards;
}

/** Tucks chests into nooks, at most one in a zone. */
export function placeChests(ground: Ground, guards: readonly Guard[], random: Random): Chest[] {
  const { tiles, distances } = ground;
  const taken = new Set([...ground.sites, ...guards].map((at) => tiles.indexOf(at)));
  const farthest = Math.max(...ground.sites.map((site) => distances[tiles.indexOf(site)]!));
  const isNook = (x: number, y: number): boolean => {
    const tile = y * tiles.width + x;
    if (tiles.cells[tile] !== FLOOR || distances[tile]! < 5) return false;
    return tiles.rockAround(tile) >= 4 && !taken.has(tile);
  };
  const chests: Chest[] = [];
  for (const zone of random.shuffle(ground.zones)) {
    if (chests.length >= tiles.cells.length / TILES_FOR_A_CHEST) break;
    const at = findInZone(zone, random, isNook);
    if (!at) continue;
    const depth = Math.min(1, distances[tiles.indexOf(at)]! / farthest);
    chests.push({ kind: 'chest', ...at, loot: rollLoot(random, depth) });
  }
  return chests;
}
