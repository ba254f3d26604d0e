// Avatars, coins and experience. They are the browser's word, and never touch a grade.
import { isJsonObject, type Json } from '@playleaf/core/json';
import type { LeaderboardLine } from '@playleaf/referee/protocol';
import { readRevision } from '../activities/revisions.ts';
import type { Services } from '../services.ts';
import { nickname } from './nicknames.ts';
import type { Seat } from './seat.ts';

const LEADERS = 10;
const MAX_EXPERIENCE = 1e9;

export async function readProfile({ db }: Services, { courseId, learnerId }: Seat): Promise<Json> {
  const row = await db
    .selectFrom('profiles')
    .select('profile')
    .where((profile) => profile.and({ courseId, learnerId }))
    .executeTakeFirst();
  return row ? (JSON.parse(row.profile) as Json) : null;
}

function experienceIn(profile: Json): number {
  const claimed = isJsonObject(profile) ? profile.experience : 0;
  return typeof claimed === 'number'
    ? Math.round(Math.min(Math.max(claimed, 0), MAX_EXPERIENCE))
    : 0;
}

export async function writeProfile({ db }: Services, seat: Seat, profile: Json): Promise<void> {
  const isInClass = !seat.isPreview && seat.subject !== null;
  const values = {
    profile: JSON.stringify(profile),
    experience: isInClass ? experienceIn(profile) : null,
  };
  await db
    .insertInto('profiles')
    .values({ courseId: seat.courseId, learnerId: seat.learnerId, ...values })
    .onConflict((conflict) => conflict.columns(['learnerId', 'courseId']).doUpdateSet(values))
    .execute();
}

/** The class's first ten, and after them the asker, who alone sees a low place. */
export async function leaderboard({ db }: Services, seat: Seat): Promise<LeaderboardLine[]> {
  const { settings } = await readRevision(db, seat.link.revisionId);
  if (settings.leaderboard !== true || seat.link.kind === 'practice') return [];
  const ranked = db
    .selectFrom('profiles')
    .select(['learnerId', 'experience'])
    .where('courseId', '=', seat.courseId)
    .where('experience', 'is not', null);
  const rows = await ranked
    .orderBy('experience', 'desc')
    .orderBy('learnerId')
    .limit(LEADERS)
    .execute();
  if (!rows.some(({ learnerId }) => learnerId === seat.learnerId)) {
    rows.push(...(await ranked.where('learnerId', '=', seat.learnerId).execute()));
  }
  return rows.map(({ learnerId, experience }) => ({
    nickname: nickname(seat.courseId, learnerId),
    experience: experience!,
    you: learnerId === seat.learnerId,
  }));
}
