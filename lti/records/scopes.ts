// Finding the platform or the course that an admin means.
import { ProblemError } from '@playleaf/core/problem';
import type { Services } from '../services.ts';
import { homeOf } from './identity.ts';

/** What a reader may see. With neither field, everything. */
export interface ReadScope {
  platformId?: string | null;
  courseId?: string | null;
}

function only<Row>(rows: Row[], kind: 'platform' | 'course', given: string): Row {
  if (rows.length === 1) return rows[0]!;
  const message = `${rows.length === 0 ? 'No' : 'More than one'} ${kind} is called "${given}". Use an id from "playleaf key scopes".`;
  throw new ProblemError(`records/unknown-${kind}`, message, { place: `--${kind}` });
}

/** A platform by its id, issuer or name, and a course by its id, the LMS's id for it, or its title. */
export async function findScope(
  { db }: Services,
  { platform, course }: { platform?: string; course?: string },
): Promise<ReadScope> {
  const scope: ReadScope = {};
  if (platform !== undefined) {
    const rows = await db
      .selectFrom('platforms')
      .select('id')
      .where((row) => row.or({ id: platform, issuer: platform, name: platform }))
      .execute();
    scope.platformId = only(rows, 'platform', platform).id;
  }
  if (course === undefined) return scope;
  const rows = await db
    .selectFrom('courses')
    .select(['platformId', 'id as courseId'])
    .where((row) => row.or({ id: course, contextId: course, title: course }))
    .$if(platform !== undefined, (query) => query.where('platformId', '=', scope.platformId!))
    .execute();
  return only(rows, 'course', course);
}

/** An activity's id, from that or from an IRI in its statements. */
export async function findActivity({ db }: Services, given: string): Promise<string> {
  const id = homeOf(given)?.id ?? given;
  if (await db.selectFrom('activities').select('id').where('id', '=', id).executeTakeFirst())
    return id;
  const message = `There is no activity "${given}". Its id follows /activities/ in its statements.`;
  throw new ProblemError('records/unknown-activity', message, { place: '--activity' });
}

export function listScopes({
  db,
}: Services): Promise<
  { platformId: string; platform: string; courseId: string | null; course: string | null }[]
> {
  return db
    .selectFrom('platforms')
    .leftJoin('courses', 'courses.platformId', 'platforms.id')
    .select([
      'platforms.id as platformId',
      'name as platform',
      'courses.id as courseId',
      'title as course',
    ])
    .orderBy('name')
    .orderBy('title')
    .execute();
}
