// Copies statements to the outside record store, oldest first.
import { ProblemError } from '@playleaf/core/problem';
import { describeReply, sendInBatches, type StoreReply } from '@playleaf/xapi/batches';
import { readAuth, readEndpoint } from '@playleaf/xapi/destination';
import { XAPI_VERSION } from '@playleaf/xapi/statement';
import type { Services } from '../services.ts';
import { LEASE, afterFailure, type Failure } from './debt.ts';

const BATCH_SIZE = 100;

type Owed = { seq: number; body: string; failures: number };

/** While the oldest statement waits out a failure so do the rest, which spares a store that is down. */
async function lease({ db, dialect, now }: Services): Promise<Owed[]> {
  const free = db
    .selectFrom('forwards')
    .where('state', '=', 'waiting')
    .where('leasedUntil', '<=', now())
    .orderBy('seq');
  const oldest = await free.select('dueAt').limit(1).executeTakeFirst();
  if (!oldest || oldest.dueAt > now()) return [];
  const next = free
    .select('seq')
    .limit(BATCH_SIZE)
    .$if(dialect === 'postgres', (query) => query.forUpdate().skipLocked());
  const leased = await db
    .updateTable('forwards')
    .set({ leasedUntil: now() + LEASE })
    .where('seq', 'in', next)
    .returning('seq')
    .execute();
  if (leased.length === 0) return [];
  return db
    .selectFrom('forwards')
    .innerJoin('statements', 'statements.seq', 'forwards.seq')
    .select(['forwards.seq', 'body', 'failures'])
    .where(
      'forwards.seq',
      'in',
      leased.map(({ seq }) => seq),
    )
    .orderBy('forwards.seq')
    .execute();
}

async function post({ config, outgoing }: Services, batch: Owed[]): Promise<StoreReply> {
  const { url, auth } = config.recordStore!;
  try {
    const { status, text, headers } = await outgoing.fetch(`${readEndpoint(url)}statements`, {
      method: 'POST',
      headers: {
        'content-type': 'application/json',
        'x-experience-api-version': XAPI_VERSION,
        ...(auth && { authorization: readAuth(auth) }),
      },
      body: `[${batch.map(({ body }) => body).join(',')}]`,
    });
    return { status, text, retryAfter: headers.get('retry-after') };
  } catch (error) {
    if (error instanceof ProblemError) return { status: 0, text: error.message };
    throw error;
  }
}

async function noteFailure({ db, now }: Services, rows: Owed[], failure: Failure): Promise<void> {
  await db
    .updateTable('forwards')
    .set({ ...afterFailure(rows[0]!.failures, failure, now()), leasedUntil: 0 })
    .where(
      'seq',
      'in',
      rows.map(({ seq }) => seq),
    )
    .execute();
}

/** Sends until nothing is due. A statement that the store refuses is set aside, and the rest go on. */
export async function forwardStatements(services: Services, signal?: AbortSignal): Promise<void> {
  while (services.config.recordStore && !signal?.aborted) {
    const batch = await lease(services);
    if (batch.length === 0) return;
    const { stored, refused, halted } = await sendInBatches(batch, (part) => post(services, part));
    if (stored.length > 0) {
      await services.db
        .deleteFrom('forwards')
        .where(
          'seq',
          'in',
          stored.map(({ seq }) => seq),
        )
        .execute();
    }
    for (const { item, reason } of refused) {
      await noteFailure(services, [item], {
        isPermanent: true,
        error: `The record store refused it (${reason}).`,
      });
    }
    if (!halted) continue;
    const settled = new Set([...stored, ...refused.map(({ item }) => item)]);
    const error = `The record store takes no statements (${describeReply(halted)}).`;
    const rest = batch.filter((row) => !settled.has(row));
    return noteFailure(services, rest, {
      isPermanent: false,
      error,
      retryAfter: halted.retryAfter,
    });
  }
}
