import type { Database } from '../database/tables.ts';
import type { PlayLaunch } from '../launch/launches.ts';

/** One learner at one link: whose attempts a piece of work is about. */
export type Seat = Pick<
  PlayLaunch,
  'platformId' | 'courseId' | 'learnerId' | 'subject' | 'link'
> & {
  isPreview: boolean;
};

export function seatOf(launch: PlayLaunch): Seat {
  return { ...launch, isPreview: launch.role === 'teacher' || launch.link.kind === 'preview' };
}

export function standingId(linkId: string, learnerId: string, isPreview = false): string {
  return `${linkId}:${learnerId}${isPreview ? ':preview' : ''}`;
}

/** For work that no launch asked for. Undefined where the learner or the activity is gone. */
export async function readSeat(db: Database, id: string): Promise<Seat | undefined> {
  const row = await db
    .selectFrom('standings')
    .innerJoin('learners', 'learners.id', 'standings.learnerId')
    .innerJoin('links', 'links.id', 'standings.linkId')
    .innerJoin('activities', 'activities.id', 'links.activityId')
    .select(['links.platformId', 'links.courseId', 'learnerId', 'subject', 'isPreview'])
    .select(['links.id', 'kind', 'links.title', 'lineItemUrl', 'activities.id as activityId'])
    .select(['revisionId', 'counts', 'attemptLimit', 'opensAt', 'closesAt'])
    .where('standings.id', '=', id)
    .executeTakeFirst();
  if (!row) return undefined;
  const { platformId, courseId, learnerId, subject, isPreview, ...link } = row;
  return { platformId, courseId, learnerId, subject, isPreview: isPreview === 1, link };
}

/** Whether the LMS takes a grade from this seat. */
export function sendsGrade({ isPreview, subject, link }: Seat): boolean {
  return !isPreview && subject !== null && link.lineItemUrl !== null;
}
