// Group commit. Work that arrives together shares one transaction, and so one wait for the disk;
// nobody is answered before it commits.
import { ProblemError } from '@playleaf/core/problem';
import type { AttemptRow, StandingRow } from '../database/record-tables.ts';
import type { Database } from '../database/tables.ts';
import type { Services } from '../services.ts';
import { standingId, type Seat } from './seat.ts';
import { noWrites, storeWrites, type Writes } from './writes.ts';

const MAX_BATCH = 100;

export type KeptAttempt = Pick<AttemptRow, 'revisionId' | 'state'>;

/** One learner's standing, locked, inside a transaction. */
export interface Desk {
  /** Its `db` is the transaction. */
  services: Services;
  seat: Seat;
  now: number;
  /** Not in the database until `enrol` puts it there. */
  standing: StandingRow;
  latest?: KeptAttempt;
  writes: Writes;
}

interface Job {
  id: string;
  seat: Seat;
  enrol: boolean;
  work(desk: Desk): Promise<unknown>;
  resolve(value: unknown): void;
  reject(error: unknown): void;
}

export function newStanding(linkId: string, learnerId: string, isPreview = false): StandingRow {
  const id = standingId(linkId, learnerId, isPreview);
  const unplayed = { attemptId: null, extraAttempts: 0, grade: null };
  return { id, linkId, learnerId, isPreview: isPreview ? 1 : 0, ...unplayed };
}

const standingFor = ({ link, learnerId, isPreview }: Seat): StandingRow =>
  newStanding(link.id, learnerId, isPreview);

/** Locks are taken in the order of their ids, so that servers cannot deadlock. */
async function lockStandings({ db, dialect }: Services, jobs: Job[]): Promise<StandingRow[]> {
  const newcomers = jobs.filter((job) => job.enrol).sort((a, b) => (a.id < b.id ? -1 : 1));
  if (newcomers.length > 0) {
    await db
      .insertInto('standings')
      .values(newcomers.map(({ seat }) => standingFor(seat)))
      .onConflict((conflict) => conflict.doNothing())
      .execute();
  }
  const ids = jobs.map(({ id }) => id);
  const query = db.selectFrom('standings').selectAll().where('id', 'in', ids);
  return (dialect === 'postgres' ? query.orderBy('id').forUpdate() : query).execute();
}

async function readLatest(
  db: Database,
  standings: StandingRow[],
): Promise<Map<string, KeptAttempt>> {
  const ids = standings.flatMap(({ attemptId }) => attemptId ?? []);
  if (ids.length === 0) return new Map();
  const rows = await db
    .selectFrom('attempts')
    .select(['standingId', 'revisionId', 'state'])
    .where('id', 'in', ids)
    .execute();
  return new Map(rows.map((row) => [row.standingId, row]));
}

/** Returns what tells each job its outcome. */
async function workThrough(services: Services, jobs: Job[]): Promise<(() => void)[]> {
  const rows = await lockStandings(services, jobs);
  const standings = new Map(rows.map((row) => [row.id, row]));
  const latest = await readLatest(services.db, rows);
  const now = services.now();
  const kept: Writes[] = [];
  const outcomes: (() => void)[] = [];
  for (const { id, seat, work, resolve, reject } of jobs) {
    const writes = noWrites();
    const standing = standings.get(id) ?? standingFor(seat);
    try {
      const value = await work({ services, seat, now, standing, latest: latest.get(id), writes });
      kept.push(writes);
      outcomes.push(() => resolve(value));
    } catch (error) {
      if (!(error instanceof ProblemError)) throw error;
      outcomes.push(() => reject(error));
    }
  }
  await storeWrites(services.db, kept, services.config.recordStore !== undefined);
  return outcomes;
}

async function commit(services: Services, jobs: Job[]): Promise<void> {
  try {
    const outcomes = await services.db
      .transaction()
      .execute((db) => workThrough({ ...services, db }, jobs));
    for (const tell of outcomes) tell();
  } catch (error) {
    if (jobs.length === 1) return jobs[0]!.reject(error);
    // One job's fault must not fail its neighbours.
    for (const job of jobs) await commit(services, [job]);
  }
}

/** Removes the next batch from the queue. It has at most one job for each standing. */
function takeBatch(queue: Job[]): Job[] {
  const batch = new Map<string, Job>();
  for (let at = 0; at < queue.length && batch.size < MAX_BATCH;) {
    const { id } = queue[at]!;
    if (batch.has(id)) at++;
    else batch.set(id, queue.splice(at, 1)[0]!);
  }
  return [...batch.values()];
}

const queues = new WeakMap<Database, Job[]>();

async function drain(services: Services, queue: Job[]): Promise<void> {
  queues.set(services.db, queue);
  while (queue.length > 0) {
    await new Promise(setImmediate);
    await commit(services, takeBatch(queue));
  }
  queues.delete(services.db);
}

/**
 * Runs `work` with the seat's standing locked, and resolves once its writes are durable. It may run
 * twice. It may refuse with a ProblemError only before it has written to the database itself.
 */
export function atDesk<Value>(
  services: Services,
  seat: Seat,
  work: (desk: Desk) => Promise<Value>,
  { enrol = false } = {},
): Promise<Value> {
  return new Promise((resolve, reject) => {
    const id = standingId(seat.link.id, seat.learnerId, seat.isPreview);
    const job: Job = { id, seat, enrol, work, resolve, reject };
    const queue = queues.get(services.db);
    if (queue) queue.push(job);
    else void drain(services, [job]);
  });
}
