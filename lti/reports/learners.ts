import type { LearnerLine } from '@playleaf/studio/reports/contract';
import type { AttemptRow } from '../database/record-tables.ts';
import type { Database } from '../database/tables.ts';
import type { Services } from '../services.ts';
import { groupBy } from './group-by.ts';
import { childrenIn, partsOf } from './subject.ts';

/** A longer wait between answers is a break, and counts as this long. */
const LONGEST_WAIT = 10 * 60_000;

export type AttemptFacts = Omit<AttemptRow, 'state' | 'standingId' | 'counts'> & {
  learnerId: string;
};

/** Each learner's attempts at a link, oldest first. */
export async function attemptsByLearner(
  db: Database,
  linkId: string,
): Promise<Map<string, AttemptFacts[]>> {
  const rows = await db
    .selectFrom('standings')
    .innerJoin('attempts', 'attempts.standingId', 'standings.id')
    .select(['attempts.id', 'learnerId', 'revisionId', 'parentId', 'child', 'number', 'isCourse'])
    .select(['slots', 'answered', 'attempts.grade', 'startedAt', 'activeAt', 'endedAt'])
    .where('linkId', '=', linkId)
    .where('isPreview', '=', 0)
    .orderBy('number')
    .execute();
  return groupBy(rows, ({ learnerId }) => learnerId);
}

type Answered = { answeredAt: number };

/** When each answer came, for those attempts only that are long enough to hold a break. */
async function answerTimes(db: Database, linkId: string): Promise<Map<string, Answered[]>> {
  const rows = await db
    .selectFrom('standings')
    .innerJoin('attempts', 'attempts.standingId', 'standings.id')
    .innerJoin('answers', 'answers.attemptId', 'attempts.id')
    .select(['answers.attemptId', 'answeredAt'])
    .where('standings.linkId', '=', linkId)
    .where((row) => row(row('activeAt', '-', row.ref('startedAt')), '>', LONGEST_WAIT))
    .execute();
  return groupBy(rows, ({ attemptId }) => attemptId);
}

function timeIn({ startedAt, activeAt }: AttemptFacts, answers: Answered[] = []): number {
  const moments = [startedAt, ...answers.map(({ answeredAt }) => answeredAt), activeAt].sort(
    (a, b) => a - b,
  );
  return moments
    .slice(1)
    .reduce((total, moment, at) => total + Math.min(LONGEST_WAIT, moment - moments[at]!), 0);
}

async function progressIn(
  services: Services,
  attempts: AttemptFacts[],
): Promise<Pick<LearnerLine, 'status' | 'done' | 'total' | 'attempts'>> {
  const latest = attempts.findLast(({ parentId }) => parentId === null);
  if (!latest) return { status: 'not-started', done: 0, total: 0, attempts: 0 };
  let { answered: done, slots: total } = latest;
  if (latest.isCourse) {
    const ended = attempts.filter((one) => one.parentId === latest.id && one.endedAt !== null);
    done = new Set(ended.map(({ child }) => child)).size;
    total = childrenIn(await partsOf(services, latest.revisionId)).length;
  }
  const isFinished = latest.endedAt !== null || (latest.isCourse === 1 && done === total);
  return { status: isFinished ? 'finished' : 'playing', done, total, attempts: latest.number };
}

/** A line for each learner who has played at the link, or was granted an attempt. */
export async function learnerLines(
  services: Services,
  linkId: string,
  attemptsOf: Map<string, AttemptFacts[]>,
): Promise<LearnerLine[]> {
  const standings = await services.db
    .selectFrom('standings')
    .innerJoin('learners', 'learners.id', 'standings.learnerId')
    .leftJoin('scores', 'scores.standingId', 'standings.id')
    .select(['learners.id', 'subject', 'name', 'standings.grade', 'extraAttempts'])
    .select(['scores.state as delivery', 'scores.error as deliveryError'])
    .where('linkId', '=', linkId)
    .where('isPreview', '=', 0)
    .execute();
  const times = await answerTimes(services.db, linkId);
  const lines: LearnerLine[] = [];
  for (const standing of standings) {
    const attempts = attemptsOf.get(standing.id) ?? [];
    const games = attempts.filter(({ isCourse }) => !isCourse);
    const spent = games.reduce((total, one) => total + timeIn(one, times.get(one.id)), 0);
    const activeAt = attempts.reduce((last, one) => Math.max(last, one.activeAt), 0);
    lines.push({
      ...standing,
      ...(await progressIn(services, attempts)),
      seconds: Math.round(spent / 1000),
      activeAt: activeAt ? new Date(activeAt).toISOString() : null,
    });
  }
  return lines;
}
