import { Random } from '@playleaf/core/random';
import { readSettings } from '@playleaf/core/settings';
import { caveSettings, type CaveSettings } from '../settings.ts';
import { diskCount } from './capacity.ts';
import { PASSES, scatterRock, smooth } from './caves/automaton.ts';
import { joinRegions } from './caves/corridors.ts';
import { raiseHills } from './caves/hills.ts';
import { placeChests, placeGuards } from './caves/inhabitants.ts';
import { removeSpecks } from './caves/regions.ts';
import { placeLamps, plantTrees } from './caves/scenery.ts';
import { chooseSites } from './caves/sites.ts';
import { splitZones } from './caves/zones.ts';
import { rollTime } from './dice.ts';
import type { CaveLevel, Disk } from './level.ts';
import { Perlin } from './perlin.ts';
import { FLOOR, ROCK } from './tiles.ts';

const LARGEST_ZONE = 600;

/** Open country among hills. The same settings always give the same level. */
export function generateCaves(options: Partial<CaveSettings> = {}): CaveLevel {
  const settings = readSettings(caveSettings, options);
  const { seed = '', width, height } = settings;
  const disks = diskCount(settings.disks, { width, height });
  const random = new Random(`${seed}/caves`);

  const tiles = scatterRock(width, height, settings.fill, random);
  smooth(tiles, PASSES);
  removeSpecks(tiles, FLOOR);
  const start = { x: width >> 1, y: height >> 1 };
  tiles.digClearing(start, 3.2);

  const inside = { x: 1, y: 1, width: width - 2, height: height - 2 };
  const zoneArea = Math.min(LARGEST_ZONE, (inside.width * inside.height) / (2 * disks + 6));
  const zones = splitZones(inside, zoneArea, random);
  const sites = chooseSites(tiles, zones, disks + 1, random);
  joinRegions(tiles, random);
  removeSpecks(tiles, ROCK);

  const noise = new Perlin(random);
  const heights = raiseHills(tiles, noise, settings);
  // Scenery has its own stream, so that tuning the hills moves nothing that is played with.
  const scenery = new Random(`${seed}/scenery`);
  const trees = plantTrees(tiles, heights, noise, scenery);

  const ground = { tiles, zones, start, sites, distances: tiles.distancesFrom(start) };
  const guards = placeGuards(ground, settings.difficulty, random);
  return {
    terrain: 'caves',
    seed,
    time: settings.time ?? rollTime(seed),
    rows: tiles.rows(),
    start,
    exit: sites[0]!,
    items: [
      ...sites.slice(1).map((site): Disk => ({ kind: 'disk', ...site })),
      ...placeChests(ground, guards, random),
      ...(settings.combat ? guards : []),
    ],
    heights: tiles.digits(heights),
    trees,
    lamps: placeLamps(tiles, scenery),
    zones,
  };
}
