import { gradeAcross } from '@playleaf/referee/attempt/terms';
import type { Delivery } from '@playleaf/referee/protocol';
import { oweScore } from '../outbox/scores.ts';
import type { Services } from '../services.ts';
import { atDesk, newStanding, type Desk } from './desk.ts';
import { readSeat, sendsGrade } from './seat.ts';

async function currentGrade({
  services,
  seat,
  standing,
  writes,
}: Desk): Promise<number | undefined> {
  const stored = await services.db
    .selectFrom('attempts')
    .select(['number', 'grade', 'counts'])
    .where('standingId', '=', standing.id)
    .where('parentId', 'is', null)
    .orderBy('number')
    .execute();
  const unstored = writes.attempts.filter(({ parentId }) => parentId === null);
  const attempts = new Map([...stored, ...unstored].map((row) => [row.number, row]));
  const grades = [...attempts.values()].flatMap(({ counts, grade }) => (counts ? grade : []));
  return gradeAcross(grades, seat.link.counts);
}

/**
 * Works out the grade across attempts and owes it to the LMS if that has another. It changes nothing
 * when all is in order, so it also catches up with a new policy or a line item that came late.
 */
export async function settleGrade(desk: Desk): Promise<{ grade?: number; delivery: Delivery }> {
  const { services, seat, standing } = desk;
  if (seat.isPreview) return { delivery: 'preview' };
  const grade = standing.attemptId === null ? undefined : await currentGrade(desk);
  if (grade !== undefined && grade !== standing.grade) {
    await services.db
      .updateTable('standings')
      .set({ grade })
      .where('id', '=', standing.id)
      .execute();
  }
  if (!sendsGrade(seat))
    return { delivery: seat.link.kind === 'practice' ? 'practice' : 'ungraded' };
  if (grade === undefined) return { delivery: 'waiting' };
  const score = { standingId: standing.id, platformId: seat.platformId, grade };
  return { grade, delivery: await oweScore(services.db, desk.now, score) };
}

/** Call it when a link's `counts` or line item has changed. */
export async function refreshGrades(services: Services, linkId: string): Promise<void> {
  const standings = await services.db
    .selectFrom('standings')
    .select('id')
    .where('linkId', '=', linkId)
    .where('grade', 'is not', null)
    .execute();
  const refresh = async ({ id }: { id: string }): Promise<unknown> => {
    const seat = await readSeat(services.db, id);
    return seat && atDesk(services, seat, settleGrade);
  };
  await Promise.all(standings.map(refresh));
}

/** Gives one learner an attempt beyond the link's limit. Returns how many extras they now have. */
export async function grantAttempt(
  { db }: Services,
  linkId: string,
  learnerId: string,
): Promise<number> {
  const { extraAttempts } = await db
    .insertInto('standings')
    .values({ ...newStanding(linkId, learnerId), extraAttempts: 1 })
    .onConflict((conflict) =>
      conflict
        .column('id')
        .doUpdateSet((row) => ({ extraAttempts: row('standings.extraAttempts', '+', 1) })),
    )
    .returning('extraAttempts')
    .executeTakeFirstOrThrow();
  return extraAttempts;
}
