// Taking grades out of the outbox. Any number of servers may do so at once.
import type { SelectQueryBuilder } from 'kysely';
import { readSeat, sendsGrade } from '../attempts/seat.ts';
import type { ScoreRow } from '../database/record-tables.ts';
import type { Platform, Tables } from '../database/tables.ts';
import { readPlatform } from '../platforms/platforms.ts';
import type { Services } from '../services.ts';
import { LEASE, afterFailure } from './debt.ts';
import { postScore, type ScoreFailure } from './post-score.ts';

/** Few enough for a small Moodle, and for Canvas's throttle. */
const POSTS_AT_ONCE = 4;
const LONGEST_HOLD = 30_000;

function dueScores({ db }: Services, now: number): SelectQueryBuilder<Tables, 'scores', object> {
  return (
    db
      .selectFrom('scores')
      .where('state', '=', 'waiting')
      .where('dueAt', '<=', now)
      .where('leasedUntil', '<=', now)
      // Moodle compares whole seconds, and a timestamp from the future would block later scores.
      .where('postedAt', '<', now - (now % 1000))
  );
}

function lease(services: Services, platformId: string): Promise<ScoreRow[]> {
  const now = services.now();
  const next = dueScores(services, now)
    .select('standingId')
    .where('platformId', '=', platformId)
    .orderBy('dueAt')
    .limit(POSTS_AT_ONCE)
    .$if(services.dialect === 'postgres', (query) => query.forUpdate().skipLocked());
  return services.db
    .updateTable('scores')
    .set({ leasedUntil: now + LEASE, postedAt: now })
    .where('standingId', 'in', next)
    .returningAll()
    .execute();
}

/** Spares a platform that is down or throttling the rest of the queue for a while. */
async function holdPlatform({ db }: Services, platformId: string, dueAt: number): Promise<void> {
  await db
    .updateTable('scores')
    .set({ dueAt })
    .where((score) => score.and({ state: 'waiting', platformId, leasedUntil: 0 }))
    .where('dueAt', '<', dueAt)
    .execute();
}

async function post(
  services: Services,
  platform: Platform,
  row: ScoreRow,
): Promise<ScoreFailure | undefined> {
  const seat = await readSeat(services.db, row.standingId);
  if (!seat || !sendsGrade(seat)) {
    return { isPermanent: true, error: 'The link no longer has an activity with a line item.' };
  }
  const submitted = async (isSubmitted: 0 | 1): Promise<unknown> =>
    services.db
      .updateTable('scores')
      .set({ isSubmitted })
      .where('standingId', '=', row.standingId)
      .execute();
  // Noted beforehand, so that neither a crash nor a lost reply can use up a second attempt.
  const isNewSubmission = !row.isSubmitted;
  if (isNewSubmission) await submitted(1);
  const failure = await postScore(services, platform, {
    lineItemUrl: seat.link.lineItemUrl!,
    subject: seat.subject!,
    grade: row.grade,
    timestamp: row.postedAt,
    isNewSubmission,
  });
  if (isNewSubmission && failure && !failure.isUncertain) await submitted(0);
  return failure;
}

/** Returns when the platform should next be tried, if it should be spared. */
async function deliver(services: Services, platform: Platform, row: ScoreRow): Promise<number> {
  const failure = await post(services, platform, row);
  const now = services.now();
  const mine = services.db
    .updateTable('scores')
    .where('standingId', '=', row.standingId)
    .where('leasedUntil', '=', row.leasedUntil);
  const outcome = failure && afterFailure(row.failures, failure, now);
  const { numUpdatedRows } = await mine
    .set({ ...(outcome ?? { state: 'sent', failures: 0, error: null }), leasedUntil: 0 })
    .where('version', '=', row.version)
    .executeTakeFirst();
  if (numUpdatedRows === 0n) await mine.set({ leasedUntil: 0 }).execute();
  if (!outcome || !failure.isPlatformWide) return 0;
  return failure.retryAfter ? outcome.dueAt : Math.min(outcome.dueAt, now + LONGEST_HOLD);
}

export async function platformsOwed(services: Services): Promise<string[]> {
  const rows = await dueScores(services, services.now()).select('platformId').distinct().execute();
  return rows.map(({ platformId }) => platformId);
}

/** Posts one platform's scores until none is due. */
export async function deliverScoresTo(
  services: Services,
  platformId: string,
  signal?: AbortSignal,
): Promise<void> {
  while (!signal?.aborted) {
    const rows = await lease(services, platformId);
    if (rows.length === 0) return;
    const platform = await readPlatform(services, platformId);
    const holds = await Promise.all(rows.map((row) => deliver(services, platform, row)));
    if (holds.some(Boolean)) return holdPlatform(services, platformId, Math.max(...holds));
  }
}
