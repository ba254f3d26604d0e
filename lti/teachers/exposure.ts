// Practice shows right answers, so a teacher is warned before practice and a grade share a key.
import { isDeepStrictEqual } from 'node:util';
import type { Activity, BaseSettings } from '@playleaf/core/game';
import { say } from '@playleaf/referee/refusals/say';
import { readRevision } from '../activities/revisions.ts';
import type { Games } from '../games.ts';
import { Refusal } from '../http/refusal.ts';
import type { Launch } from '../launch/launches.ts';
import type { Services } from '../services.ts';
import type { Confirmable } from './contract.ts';
import { hasGrade, shelvedActivities, type Shelved } from './library.ts';

/** An activity, or for a course the games inside it. */
function partsOf(games: Games, activity: Activity): Activity[] {
  const setup = {
    settings: activity.settings as BaseSettings,
    seed: '',
    secret: '',
    bank: activity.bank,
  };
  const children = games.get(activity.game)?.children?.(setup);
  return children?.map((child) => child.activity) ?? [activity];
}

function shareAKey(games: Games, one: Activity, other: Activity): boolean {
  const others = partsOf(games, other);
  return partsOf(games, one).some((part) => others.some((twin) => haveOneKey(games, part, twin)));
}

function haveOneKey(games: Games, one: Activity, other: Activity): boolean {
  const ids = new Set(one.bank.map(({ id }) => id));
  if (other.bank.some(({ id }) => ids.has(id))) return true;
  if (one.game !== other.game) return false;
  const secrets = Object.entries(games.get(one.game)?.schema ?? {}).filter(
    ([, { secret }]) => secret,
  );
  const isSame = (name: string): boolean =>
    isDeepStrictEqual(one.settings[name], other.settings[name]);
  return (
    (one.settings.seed !== undefined && one.bank.length === 0 && isSame('seed')) ||
    secrets.some(([name, setting]) => one.settings[name] !== setting.default && isSame(name))
  );
}

const isPractice = (row: Shelved): boolean =>
  !hasGrade(row) && Boolean(row.isPublic || row.linkId || row.offeredAs);

/** Throws a 409 that the teacher can overrule. `use` is what `activity` is about to be. */
export async function warnOfExposure(
  { db, games }: Services,
  launch: Launch,
  activity: Activity,
  { use, confirmed, except }: Confirmable & { use: 'practice' | 'graded'; except?: string },
): Promise<void> {
  if (confirmed) return;
  const others = (await shelvedActivities(db, launch)).filter(
    use === 'graded' ? isPractice : hasGrade,
  );
  for (const { id, title, revisionId } of others) {
    if (id === except || !shareAKey(games, activity, await readRevision(db, revisionId))) continue;
    const message =
      use === 'graded' ? say('openForPractice', { title }) : say('gradedTwin', { title });
    throw new Refusal(409, 'activity/exposes-key', message);
  }
}
