// The outboxes as an admin sees them.
import type { Worded } from '@playleaf/core/phrase';
import { say } from '@playleaf/referee/refusals/say';
import type { Services } from '../services.ts';
import { dueAgain } from './debt.ts';

const MAX_LISTED = 100;

export interface QueueHealth {
  waiting: number;
  setAside: number;
  /** When the oldest waiting item became owed. */
  oldestAt: number | null;
  /** Why waiting items have not arrived, if a try has failed. */
  lastError: string | null;
}

export interface SetAside {
  /** For `retrySetAside`. */
  id: string;
  kind: 'score' | 'statement';
  /** Which grade or statement it is. */
  about: Worded;
  error: string;
  owedAt: number;
}

async function healthOf({ db }: Services, table: 'scores' | 'forwards'): Promise<QueueHealth> {
  const groups = await db
    .selectFrom(table)
    .select(({ fn }) => [
      'state',
      fn.countAll<number>().as('count'),
      fn.min('owedAt').as('oldestAt'),
    ])
    .where('state', 'in', ['waiting', 'failed'])
    .groupBy('state')
    .execute();
  const failing = await db
    .selectFrom(table)
    .select('error')
    .where('state', '=', 'waiting')
    .where('error', 'is not', null)
    .orderBy('dueAt', 'desc')
    .limit(1)
    .executeTakeFirst();
  const waiting = groups.find(({ state }) => state === 'waiting');
  return {
    waiting: waiting?.count ?? 0,
    setAside: groups.find(({ state }) => state === 'failed')?.count ?? 0,
    oldestAt: waiting?.oldestAt ?? null,
    lastError: failing?.error ?? null,
  };
}

export async function outboxHealth(
  services: Services,
): Promise<Record<'scores' | 'statements', QueueHealth>> {
  return {
    scores: await healthOf(services, 'scores'),
    statements: await healthOf(services, 'forwards'),
  };
}

/** The newest hundred of each kind. */
export async function listSetAside({ db }: Services): Promise<SetAside[]> {
  const scores = await db
    .selectFrom('scores')
    .innerJoin('standings', 'standings.id', 'scores.standingId')
    .innerJoin('links', 'links.id', 'standings.linkId')
    .innerJoin('learners', 'learners.id', 'standings.learnerId')
    .select(['standingId', 'scores.grade', 'title', 'subject', 'error', 'owedAt'])
    .where('state', '=', 'failed')
    .orderBy('owedAt', 'desc')
    .limit(MAX_LISTED)
    .execute();
  const statements = await db
    .selectFrom('forwards')
    .innerJoin('statements', 'statements.seq', 'forwards.seq')
    .select(['forwards.seq', 'id', 'error', 'owedAt'])
    .where('state', '=', 'failed')
    .orderBy('forwards.seq', 'desc')
    .limit(MAX_LISTED)
    .execute();
  return [
    ...scores.map(({ standingId, grade, title, subject, error, owedAt }): SetAside => {
      const about = say('owedGrade', {
        percent: Math.round(grade * 100),
        user: subject ?? '',
        title,
      });
      return { id: `score:${standingId}`, kind: 'score', about, error: error ?? '', owedAt };
    }),
    ...statements.map(({ seq, id, error, owedAt }): SetAside => {
      const about = say('owedStatement', { id });
      return { id: `statement:${seq}`, kind: 'statement', about, error: error ?? '', owedAt };
    }),
  ];
}

/** Tries one item again. Without an id: all that was set aside or is backing off. Returns how many. */
export async function retrySetAside({ db, now }: Services, id?: string): Promise<number> {
  const states = ['failed', 'waiting'] as const;
  let scores = db.updateTable('scores').set(dueAgain(now())).where('state', 'in', states);
  let forwards = db.updateTable('forwards').set(dueAgain(now())).where('state', 'in', states);
  if (id !== undefined) {
    scores = scores.where('standingId', '=', /^score:([\w:-]+)$/.exec(id)?.[1] ?? '');
    forwards = forwards.where('seq', '=', Number(/^statement:(\d{1,15})$/.exec(id)?.[1] ?? -1));
  }
  const results = [
    await scores.where('failures', '>', 0).executeTakeFirst(),
    await forwards.where('failures', '>', 0).executeTakeFirst(),
  ];
  return results.reduce((sum, { numUpdatedRows }) => sum + Number(numUpdatedRows), 0);
}
