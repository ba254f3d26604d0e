// An LMS link has its activity to itself, so editing one link's game never changes another's.
import type { Json } from '@playleaf/core/json';
import type { ActivityRow, Database, Policy } from '../database/tables.ts';
import { createActivity, readRevision, type Home } from './revisions.ts';

export function policyOf(activity: ActivityRow): Policy {
  return JSON.parse(activity.policy) as Policy;
}

export async function readSource(db: Database, revisionId: string): Promise<Json | undefined> {
  const { source } = await db
    .selectFrom('revisions')
    .select('source')
    .where('id', '=', revisionId)
    .executeTakeFirstOrThrow();
  return source === null ? undefined : (JSON.parse(source) as Json);
}

/** Another course gets none of the original's dates: last year's would keep the copy shut. */
export async function copyActivity(
  db: Database,
  now: number,
  original: ActivityRow,
  home: Home,
  title = original.title,
): Promise<ActivityRow> {
  const dates = home.courseId === original.courseId ? {} : { opensAt: null, closesAt: null };
  return createActivity(db, now, home, {
    title,
    activity: await readRevision(db, original.revisionId),
    source: await readSource(db, original.revisionId),
    policy: { ...policyOf(original), ...dates },
    copiedFrom: original.id,
  });
}

export async function hasLmsLink(db: Database, activityId: string): Promise<boolean> {
  const link = await db
    .selectFrom('links')
    .select('id')
    .where('activityId', '=', activityId)
    .where('kind', '=', 'lms')
    .executeTakeFirst();
  return link !== undefined;
}

/** The activity itself where a new link may have it, and otherwise a copy. Call it in a transaction. */
export async function activityForLink(
  db: Database,
  now: number,
  wanted: ActivityRow,
  home: Home,
): Promise<ActivityRow> {
  const isFree =
    wanted.courseId === home.courseId &&
    wanted.deletedAt === null &&
    !wanted.isPublic &&
    !(await hasLmsLink(db, wanted.id));
  return isFree ? wanted : copyActivity(db, now, wanted, home);
}

export async function attachActivity(
  db: Database,
  linkId: string,
  activity: ActivityRow,
): Promise<void> {
  await db
    .updateTable('links')
    .set({ activityId: activity.id, ...policyOf(activity) })
    .where('id', '=', linkId)
    .execute();
}
