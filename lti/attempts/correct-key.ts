// The one edit that reaches past attempts.
import { isDeepStrictEqual } from 'node:util';
import type { Activity } from '@playleaf/core/game';
import { isJsonObject, type Json } from '@playleaf/core/json';
import type { Task } from '@playleaf/core/task';
import type { Question } from '@playleaf/questions/model';
import { offersTheSame } from '@playleaf/referee/attempt/carry';
import { say } from '@playleaf/referee/refusals/say';
import { readRevision, reviseActivity } from '../activities/revisions.ts';
import type { Database } from '../database/tables.ts';
import { Refusal } from '../http/refusal.ts';
import type { Services } from '../services.ts';
import { atDesk } from './desk.ts';
import { markAgain, type Correction } from './mark-again.ts';
import { readSeat } from './seat.ts';

/** Few enough that learners at play barely wait behind them. */
const LEARNERS_AT_ONCE = 20;

export interface KeyCorrection {
  activityId: string;
  taskId: string;
  /** Checked and sanitised. It must offer the same options as before, in any order. */
  question: Question;
  /** The activity's questions as the teacher would now give them. */
  source?: Json;
}

/** Looks through settings too, as a course keeps its games' banks there. */
function replaceQuestion(
  activity: Activity,
  { taskId, question }: KeyCorrection,
): { activity: Activity; found: Task<Question>[] } {
  const found: Task<Question>[] = [];
  const json = JSON.stringify(activity, (_, value: unknown) => {
    if (!isJsonObject(value) || value.id !== taskId || value.type !== 'question') return value;
    found.push(value as unknown as Task<Question>);
    return { ...value, spec: question };
  });
  return { activity: JSON.parse(json) as Activity, found };
}

function attemptsAt(
  db: Database,
  activityId: string,
): Promise<{ standingId: string; revisionId: string }[]> {
  return db
    .selectFrom('links')
    .innerJoin('standings', 'standings.linkId', 'links.id')
    .innerJoin('attempts', 'attempts.standingId', 'standings.id')
    .select(['standingId', 'revisionId'])
    .distinct()
    .where('activityId', '=', activityId)
    .where('isPreview', '=', 0)
    .execute();
}

/** Revisions never change, so each one that has the wrong key gets a corrected copy. */
async function reviseAll(
  { db, now }: Services,
  wanted: KeyCorrection,
): Promise<Map<string, Correction>> {
  const { activityId, question } = wanted;
  // The write comes first, as it holds off other edits.
  const current = await db
    .updateTable('activities')
    .set({ updatedAt: now() })
    .where('id', '=', activityId)
    .returning(['title', 'revisionId'])
    .executeTakeFirst();
  if (!current) throw new Refusal(404, 'activity/unknown', say('unknownActivity'));
  const played = (await attemptsAt(db, activityId)).map(({ revisionId }) => revisionId);
  const older = [...new Set(played)].filter((id) => id !== current.revisionId);
  const corrections = new Map<string, Correction>();
  let isKnown = false;
  for (const id of [...older, current.revisionId]) {
    const { activity, found } = replaceQuestion(await readRevision(db, id), wanted);
    const [before] = found;
    const fits = before && found.every(({ spec }) => offersTheSame(spec, question));
    isKnown ||= Boolean(fits);
    if (!fits || isDeepStrictEqual(before.spec, JSON.parse(JSON.stringify(question)))) continue;
    const source = id === current.revisionId ? wanted.source : undefined;
    const { revisionId } = await reviseActivity(db, now(), activityId, {
      title: current.title,
      activity,
      source,
    });
    corrections.set(id, { revisionId, before });
  }
  if (!isKnown) {
    const message = say('notCorrection');
    throw new Refusal(400, 'activity/not-a-correction', message, { place: 'question' });
  }
  const revisionId = corrections.get(current.revisionId)?.revisionId ?? current.revisionId;
  const { game } = await readRevision(db, current.revisionId);
  await db
    .updateTable('activities')
    .set({ revisionId, game })
    .where('id', '=', activityId)
    .execute();
  return corrections;
}

/**
 * Corrects a question in the activity and in every attempt at it: answers are marked again, their
 * statements voided and reissued, and changed grades sent. If it is interrupted, call it again.
 */
export async function correctKey(
  services: Services,
  wanted: KeyCorrection,
): Promise<{ attempts: number }> {
  const corrections = await services.db
    .transaction()
    .execute((db) => reviseAll({ ...services, db }, wanted));
  const markLearner = async (id: string): Promise<number> => {
    const seat = await readSeat(services.db, id);
    return seat ? atDesk(services, seat, (desk) => markAgain(desk, corrections)) : 0;
  };
  let attempts = 0;
  // The second round catches an attempt that began on the old revision while it was being copied.
  for (let round = 0; round < 2; round++) {
    const rows = (await attemptsAt(services.db, wanted.activityId)).filter(({ revisionId }) =>
      corrections.has(revisionId),
    );
    const ids = [...new Set(rows.map(({ standingId }) => standingId))];
    while (ids.length > 0) {
      for (const count of await Promise.all(ids.splice(0, LEARNERS_AT_ONCE).map(markLearner)))
        attempts += count;
    }
  }
  return { attempts };
}
