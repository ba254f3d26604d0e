// The activities that a teacher may see: those of this course, and their own on this platform.
import type { Question } from '@playleaf/questions/model';
import { say } from '@playleaf/referee/refusals/say';
import { policyOf, readSource } from '../activities/copies.ts';
import { readRevision, type Home } from '../activities/revisions.ts';
import type { ActivityRow, Database } from '../database/tables.ts';
import { Refusal } from '../http/refusal.ts';
import type { Launch } from '../launch/launches.ts';
import type { ActivityDetail, ActivitySummary, Questions } from './contract.ts';
import { gradingOf } from './drafts.ts';

export type Shelved = ActivityRow & {
  courseTitle: string;
  linkId: string | null;
  lineItemUrl: string | null;
};

export function homeOf({ platformId, courseId, learnerId }: Launch): Home {
  return { platformId, courseId, authorId: learnerId };
}

export function hasGrade({ linkId, lineItemUrl, offeredAs }: Shelved): boolean {
  return linkId ? lineItemUrl !== null : offeredAs === 'graded';
}

/** Deleted ones too: their links still play. */
export function shelvedActivities(db: Database, launch: Launch, id?: string): Promise<Shelved[]> {
  return db
    .selectFrom('activities')
    .innerJoin('courses', 'courses.id', 'activities.courseId')
    .leftJoin('links', (join) =>
      join.onRef('links.activityId', '=', 'activities.id').on('kind', '=', 'lms'),
    )
    .selectAll('activities')
    .select(['courses.title as courseTitle', 'links.id as linkId', 'lineItemUrl'])
    .where((row) => row.or({ 'activities.courseId': launch.courseId, authorId: launch.learnerId }))
    .$if(id !== undefined, (query) => query.where('activities.id', '=', id!.replaceAll('\0', '')))
    .orderBy('updatedAt', 'desc')
    .execute();
}

/** Someone else's activity gets the same 404 as one that never was. */
export async function requireActivity(
  db: Database,
  launch: Launch,
  id: string,
  purpose: 'read' | 'change',
): Promise<Shelved> {
  const [activity] = await shelvedActivities(db, launch, id);
  if (!activity || (activity.deletedAt !== null && !activity.linkId)) {
    throw new Refusal(404, 'activity/not-found', say('activityNotFound'));
  }
  if (purpose === 'read' || activity.courseId === launch.courseId) return activity;
  const message = say('activityElsewhere');
  throw new Refusal(403, 'activity/other-course', message);
}

export function summaryOf(activity: Shelved, launch: Launch): ActivitySummary {
  const { id, title, game, courseTitle, linkId } = activity;
  return {
    id,
    title,
    game,
    courseTitle,
    linkId,
    updatedAt: new Date(activity.updatedAt).toISOString(),
    inThisCourse: activity.courseId === launch.courseId,
    graded: hasGrade(activity),
    isPublic: activity.isPublic === 1,
  };
}

export async function questionsOf(db: Database, { revisionId }: ActivityRow): Promise<Questions> {
  const { bank } = await readRevision(db, revisionId);
  const source = (await readSource(db, revisionId)) as string | undefined;
  return { questions: bank.map(({ spec }) => spec as Question), source };
}

export async function detailOf(db: Database, launch: Launch, id: string): Promise<ActivityDetail> {
  const activity = await requireActivity(db, launch, id, 'read');
  const { revisionId } = activity;
  return {
    ...summaryOf(activity, launch),
    ...(await questionsOf(db, activity)),
    revisionId,
    settings: (await readRevision(db, revisionId)).settings,
    grading: gradingOf(policyOf(activity)),
  };
}
