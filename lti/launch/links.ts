// Finds the link of a resource link launch, and the activity that a new link should play.
import { randomUUID } from 'node:crypto';
import { activityForLink, attachActivity } from '../activities/copies.ts';
import { DEFAULT_POLICY } from '../activities/revisions.ts';
import type { ActivityRow, Database, LinkRow, Role } from '../database/tables.ts';
import { SCOPES } from '../platforms/access-tokens.ts';
import { customValue, type Claims } from './claims.ts';

export const LINK_PARAMETER = 'playleaf_link';
/** Asked of every platform at registration. They tell a copied course where it came from. */
export const HISTORY_PARAMETERS = {
  playleaf_course_history: '$Context.id.history',
  playleaf_link_history: '$ResourceLink.id.history',
};

export interface Arrival {
  platformId: string;
  courseId: string;
  role: Role;
  claims: Claims;
  now: number;
}

function tokenOf(claims: Claims): string {
  const inUrl = claims.targetLinkUri && new URL(claims.targetLinkUri).searchParams.get('link');
  const token = customValue(claims, LINK_PARAMETER) ?? inUrl ?? '';
  return /^\w{1,100}$/.test(token) ? token : '';
}

function historyOf(claims: Claims, name: keyof typeof HISTORY_PARAMETERS): string[] {
  return (customValue(claims, name)?.split(',', 20) ?? []).map((id) => id.trim());
}

async function shareATeacher(db: Database, courseId: string, otherId: string): Promise<boolean> {
  const teacher = await db
    .selectFrom('members as here')
    .innerJoin('members as there', 'there.learnerId', 'here.learnerId')
    .select('here.learnerId')
    .where((row) => row.and({ 'here.courseId': courseId, 'here.role': 'teacher' }))
    .where((row) => row.and({ 'there.courseId': otherId, 'there.role': 'teacher' }))
    .executeTakeFirst();
  return teacher !== undefined;
}

/**
 * The same link's activity in the nearest course that this one was copied from, so that a copy of a
 * copy has the edits made in between. A teacher can type a history by hand, so that alone is never
 * enough: it takes the link's token, or a teacher of both courses.
 */
async function ancestor(
  db: Database,
  arrival: Arrival,
  link: LinkRow,
): Promise<ActivityRow | undefined> {
  const { platformId, courseId, claims } = arrival;
  const formerIds = historyOf(claims, 'playleaf_link_history');
  for (const contextId of historyOf(claims, 'playleaf_course_history')) {
    const candidates = await db
      .selectFrom('links')
      .innerJoin('courses', 'courses.id', 'links.courseId')
      .innerJoin('activities', 'activities.id', 'links.activityId')
      .selectAll('activities')
      .select(['resourceLinkId', 'links.title as linkTitle'])
      .where((row) => row.and({ 'courses.platformId': platformId, contextId }))
      .where((row) => row.and({ kind: 'lms', token: link.token }))
      .orderBy('links.createdAt')
      .execute();
    const found =
      candidates.find(({ resourceLinkId }) => formerIds.includes(resourceLinkId)) ??
      candidates.find(({ linkTitle }) => linkTitle === link.title) ??
      (link.token ? candidates[0] : undefined);
    if (found && (link.token || (await shareATeacher(db, courseId, found.courseId)))) return found;
  }
  return undefined;
}

async function findActivity(
  db: Database,
  arrival: Arrival,
  link: LinkRow,
): Promise<ActivityRow | undefined> {
  const named = await db
    .selectFrom('activities')
    .selectAll()
    .where((row) => row.and({ linkToken: link.token, platformId: arrival.platformId }))
    .executeTakeFirst();
  if (named?.courseId === arrival.courseId) return named;
  return (await ancestor(db, arrival, link)) ?? named;
}

function lineItemOf({ claims, role }: Arrival, known: string | null): string | null {
  const { grades, subject } = claims;
  if (grades?.lineitem && grades.scope.includes(SCOPES.score)) return grades.lineitem;
  // Only a known learner's launch shows that the grade was taken away.
  return role === 'learner' && subject ? null : known;
}

/** When a teacher gives an LMS activity another game, the old one must stop writing to its grade. */
async function takeOverLineItem(
  db: Database,
  { id, courseId, lineItemUrl }: LinkRow,
): Promise<void> {
  const replaced = await db
    .updateTable('links')
    .set({ lineItemUrl: null })
    .where((row) => row.and({ courseId, lineItemUrl }))
    .where('id', '!=', id)
    .returning('id')
    .execute();
  for (const link of replaced)
    await db.deleteFrom('launches').where('linkId', '=', link.id).execute();
}

/** Call it in a transaction that holds the course's row, so that a class arriving at once makes one copy. */
export async function settleLink(db: Database, arrival: Arrival): Promise<LinkRow> {
  const { platformId, courseId, claims, now } = arrival;
  const { id: resourceLinkId, title } = claims.resourceLink!;
  const identity = { courseId, kind: 'lms', resourceLinkId, token: tokenOf(claims) } as const;
  // A teacher who picks a link's own activity again changes its token, and must not lose its attempts.
  const owner = db.selectFrom('activities').select('id').where('linkToken', '=', identity.token);
  const known = await db
    .selectFrom('links')
    .selectAll()
    .where((row) => row.and({ courseId, kind: 'lms', resourceLinkId }))
    .where((row) => row('token', '=', identity.token).or('activityId', 'in', owner))
    .orderBy('createdAt')
    .executeTakeFirst();
  const details = { title, lineItemUrl: lineItemOf(arrival, known?.lineItemUrl ?? null) };
  const fresh = {
    ...DEFAULT_POLICY,
    id: randomUUID(),
    platformId,
    activityId: null,
    createdAt: now,
  };
  const link: LinkRow = { ...fresh, ...identity, ...known, ...details };
  if (!known) await db.insertInto('links').values(link).execute();
  else if (known.title !== title || known.lineItemUrl !== link.lineItemUrl) {
    await db.updateTable('links').set(details).where('id', '=', link.id).execute();
  }
  if (link.lineItemUrl && link.lineItemUrl !== known?.lineItemUrl) await takeOverLineItem(db, link);
  const wanted = link.activityId ? undefined : await findActivity(db, arrival, link);
  if (!wanted) return link;
  const activity = await activityForLink(db, now, wanted, { platformId, courseId, authorId: null });
  await attachActivity(db, link.id, activity);
  return { ...link, activityId: activity.id };
}
