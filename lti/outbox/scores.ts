// Putting grades in the outbox.
import { standingId } from '../attempts/seat.ts';
import type { Debt, ScoreRow } from '../database/record-tables.ts';
import type { Database } from '../database/tables.ts';
import type { Services } from '../services.ts';
import { dueAgain, newDebt } from './debt.ts';

/**
 * Owes the LMS this grade and returns the state of its delivery. An unchanged grade is not sent
 * again, so a worse replay leaves alone what a teacher typed into the gradebook.
 */
export async function oweScore(
  db: Database,
  now: number,
  score: Pick<ScoreRow, 'standingId' | 'platformId' | 'grade'>,
): Promise<Debt['state']> {
  const known = await db
    .selectFrom('scores')
    .select(['grade', 'state', 'version'])
    .where('standingId', '=', score.standingId)
    .executeTakeFirst();
  if (known?.grade === score.grade) return known.state;
  await db
    .insertInto('scores')
    .values({ ...score, ...newDebt(now), version: 1, postedAt: 0, isSubmitted: 0 })
    .onConflict((conflict) =>
      conflict.column('standingId').doUpdateSet((row) => ({
        ...dueAgain(now),
        owedAt: now,
        grade: score.grade,
        version: row('scores.version', '+', 1),
      })),
    )
    .execute();
  return 'waiting';
}

/** Sends a learner's grade again, whatever became of it. False if they have none to send. */
export async function resendGrade(
  { db, now }: Services,
  linkId: string,
  learnerId: string,
): Promise<boolean> {
  const { numUpdatedRows } = await db
    .updateTable('scores')
    .set((row) => ({ ...dueAgain(now()), owedAt: now(), version: row('version', '+', 1) }))
    .where('standingId', '=', standingId(linkId, learnerId))
    .executeTakeFirst();
  return numUpdatedRows > 0;
}
