import { ProblemError } from '@playleaf/core/problem';
import { sql } from 'kysely';
import type { Services } from '../services.ts';
import type { ReadScope } from './scopes.ts';

export interface Forgotten {
  id: string;
  attempts: number;
  statements: number;
}

/** `who` is a pseudonym from a statement, or the LMS's id for the user. Counts what is kept of them. */
export async function findLearner(
  { db }: Services,
  who: string,
  { platformId }: ReadScope = {},
): Promise<Forgotten> {
  const learners = await db
    .selectFrom('learners')
    .select(({ selectFrom, fn }) => [
      'id',
      selectFrom('standings')
        .innerJoin('attempts', 'attempts.standingId', 'standings.id')
        .select(fn.countAll<number>().as('count'))
        .whereRef('learnerId', '=', 'learners.id')
        .as('attempts'),
      selectFrom('statements')
        .select(fn.countAll<number>().as('count'))
        .whereRef('learnerId', '=', 'learners.id')
        .as('statements'),
    ])
    .where((row) => row.or({ id: who, subject: who }))
    .$if(Boolean(platformId), (query) => query.where('platformId', '=', platformId!))
    .execute();
  const [learner, namesake] = learners;
  if (learner && !namesake) return learner as Forgotten;
  throw learner
    ? new ProblemError(
        'records/ambiguous-learner',
        `More than one platform has a user "${who}". Say which with --platform.`,
      )
    : new ProblemError(
        'records/unknown-learner',
        `No learner is known as "${who}". Give a pseudonym from a statement, or the LMS's user id.`,
      );
}

/** Erases a learner with their launches, attempts, answers, statements, profile and undelivered grades. */
export async function forgetLearner({ db, dialect }: Services, id: string): Promise<void> {
  // Left to itself SQLite keeps deleted text in its free pages and its log.
  if (dialect === 'sqlite') await sql`pragma secure_delete = on`.execute(db);
  await db.deleteFrom('learners').where('id', '=', id).execute();
  if (dialect === 'sqlite') await sql`pragma wal_checkpoint(truncate)`.execute(db);
}
