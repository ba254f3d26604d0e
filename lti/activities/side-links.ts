import { randomUUID } from 'node:crypto';
import { say } from '@playleaf/referee/refusals/say';
import type { ActivityRow, Database } from '../database/tables.ts';
import { Refusal } from '../http/refusal.ts';
import type { Link } from '../launch/launches.ts';
import type { Services } from '../services.ts';
import { DEFAULT_POLICY } from './revisions.ts';

/**
 * The id of an activity's link for previews, or for the public. It has no limits and no grade. Each
 * revision has its own preview link, so that a teacher who has just edited never resumes the old game.
 */
export async function sideLinkId(
  { db, now }: Services,
  activity: ActivityRow,
  kind: 'preview' | 'practice',
): Promise<string> {
  const { id: activityId, platformId, courseId, title } = activity;
  const token = kind === 'preview' ? activity.revisionId : '';
  const find = db
    .selectFrom('links')
    .select('id')
    .where((link) => link.and({ courseId, kind, resourceLinkId: activityId, token }));
  const known = await find.executeTakeFirst();
  if (known) return known.id;
  const place = { kind, platformId, courseId, resourceLinkId: activityId, token };
  await db
    .insertInto('links')
    .values({ ...DEFAULT_POLICY, ...place, id: randomUUID(), activityId, title, createdAt: now() })
    .onConflict((conflict) => conflict.doNothing())
    .execute();
  return (await find.executeTakeFirstOrThrow()).id;
}

export async function isGraded(db: Database, activityId: string): Promise<boolean> {
  const link = await db
    .selectFrom('links')
    .select('id')
    .where('activityId', '=', activityId)
    .where('lineItemUrl', 'is not', null)
    .executeTakeFirst();
  return link !== undefined;
}

export type PublicLink = Link & Pick<ActivityRow, 'platformId' | 'courseId'>;

/**
 * Where anonymous visitors play an activity. A private, graded or unknown one gets the same 404, so
 * a public id can never be used to try out a graded activity's answers.
 */
export async function requirePublicLink(services: Services, id: string): Promise<PublicLink> {
  const activity = await services.db
    .selectFrom('activities')
    .selectAll()
    .where('id', '=', /^\w+$/.test(id) ? id : '')
    .where('isPublic', '=', 1)
    .executeTakeFirst();
  if (!activity || (await isGraded(services.db, id))) {
    const message = say('notPublic');
    throw new Refusal(404, 'activity/not-public', message);
  }
  const { platformId, courseId, title, revisionId } = activity;
  const linkId = await sideLinkId(services, activity, 'practice');
  const link = { id: linkId, kind: 'practice', title, lineItemUrl: null, activityId: id } as const;
  return { ...DEFAULT_POLICY, ...link, revisionId, platformId, courseId };
}
