import type { Point } from '@playleaf/core/grid';
import { findPath } from '@playleaf/core/paths';
import type { Place } from '@playleaf/shell/hud/wayfinding';
import { paintChest, paintDisk, paintExit, paintStart } from '../art/things.ts';
import { squaredDistance } from '../generate/level.ts';
import type { ExploreText } from '../messages/catalogue.ts';
import type { Expedition } from '../rules/expedition.ts';
import { picture } from './picture.ts';

const CHESTS_LISTED = 4;

/** The "go to" list: the next goal first, then the chests that have been seen, and the landmarks. */
export function knownPlaces(expedition: Expedition, t: ExploreText): Place<string>[] {
  const { world, state, fog, hasAllDisks } = expedition;
  const { rows, start, exit } = world.level;
  const place = (name: string, at: Point | undefined, drawing: unknown): Place<string> => ({
    value: name,
    name,
    path: at ? findPath(rows, state.hero, at)! : expedition.wayToGoal(),
    picture: drawing,
  });
  const gate = (at?: Point): Place<string> =>
    place(
      t('gate'),
      at,
      picture((pen) => paintExit(pen, hasAllDisks), 2, 0.4),
    );
  const chests = world.things
    .filter((thing) => thing.kind === 'chest')
    .filter(({ id, x, y }) => fog.isSeen(x, y) && !state.done.includes(id))
    .sort((a, b) => squaredDistance(a, state.hero) - squaredDistance(b, state.hero))
    .slice(0, CHESTS_LISTED)
    .map((chest) =>
      place(
        t(chest.loot),
        chest,
        picture((pen) => paintChest(pen, chest.loot, false)),
      ),
    )
    .sort((a, b) => a.path.length - b.path.length);
  const landmarks = [
    ...(!hasAllDisks && fog.isSeen(exit.x, exit.y) ? [gate(exit)] : []),
    place(t('camp'), start, picture(paintStart, 1.8)),
  ];
  return [
    hasAllDisks ? gate() : place(t('nearestDisk'), undefined, picture(paintDisk)),
    ...[...chests, ...landmarks].filter(({ path }) => path.length > 0),
  ];
}
