import { conclude } from '@playleaf/referee/attempt/decide';
import { targetOf } from '@playleaf/referee/attempt/sitting';
import { isClosed } from '@playleaf/referee/attempt/terms';
import type { Services } from '../services.ts';
import { atDesk, type Desk } from './desk.ts';
import { settleGrade } from './grades.ts';
import { keepAttempt, keepStatement } from './keep.ts';
import { readSeat } from './seat.ts';
import { attemptIn, sittingAt } from './sittings.ts';

/** An attempt that nobody has touched for this long is graded as it stands. A course waits for its closing time. */
export const ABANDONED_AFTER = 24 * 3_600_000;
const PAGE = 200;

/** Looks again under the lock, as the learner or another server may have been first. */
async function endOverdue(desk: Desk): Promise<void> {
  const attempts = desk.services.db
    .selectFrom('attempts')
    .selectAll()
    .where('standingId', '=', desk.standing.id);
  const unfinished = await attempts.where('endedAt', 'is', null).execute();
  for (const outerId of new Set(unfinished.map(({ id, parentId }) => parentId ?? id))) {
    const outer = await attempts.where('id', '=', outerId).executeTakeFirstOrThrow();
    const sitting = await sittingAt(desk, outer);
    const isShut = isClosed(sitting.terms, sitting.now);
    // A course's games end before it does, so that they count in it.
    const games = unfinished.filter(({ parentId }) => parentId === outerId);
    for (const row of outer.endedAt === null ? [...games, outer] : games) {
      const isIdle = !row.isCourse && row.activeAt <= desk.now - ABANDONED_AFTER;
      if (!isShut && !isIdle) continue;
      const { play } = await targetOf(
        { ...sitting, latestChild: attemptIn(row) },
        row.child ?? undefined,
      );
      const end = {
        at: new Date(row.activeAt).toISOString(),
        outcome: 'left',
        abandoned: true,
      } as const;
      const { changed, statements } = conclude(sitting, play!, end);
      for (const one of changed) keepAttempt(desk, one, outer.revisionId, row.activeAt);
      for (const statement of statements) keepStatement(desk, statement);
    }
  }
  await settleGrade(desk);
}

function overdueStandings({ db, now }: Services, after: string): Promise<{ standingId: string }[]> {
  return db
    .selectFrom('attempts')
    .innerJoin('standings', 'standings.id', 'attempts.standingId')
    .innerJoin('links', 'links.id', 'standings.linkId')
    .select('standingId')
    .distinct()
    .where('endedAt', 'is', null)
    .where('standingId', '>', after)
    .where((row) =>
      row.or([
        row('isCourse', '=', 0).and('activeAt', '<=', now() - ABANDONED_AFTER),
        row('isPreview', '=', 0).and('closesAt', '<=', now()),
      ]),
    )
    .orderBy('standingId')
    .limit(PAGE)
    .execute();
}

/** Grades the attempts that were abandoned, or were under way when their link closed. */
export async function gradeAbandoned(services: Services, signal?: AbortSignal): Promise<void> {
  const faults: unknown[] = [];
  const end = async ({ standingId }: { standingId: string }): Promise<void> => {
    const seat = await readSeat(services.db, standingId);
    if (seat) await atDesk(services, seat, endOverdue).catch((error) => faults.push(error));
  };
  let page = await overdueStandings(services, '');
  while (page.length > 0 && !signal?.aborted) {
    await Promise.all(page.map(end));
    page = await overdueStandings(services, page.at(-1)!.standingId);
  }
  if (faults.length > 0)
    throw new AggregateError(faults, 'Some abandoned attempts could not be graded.');
}
