// The referee for launched play. One transaction holds an answer, its statement and what is owed.
import type { Json } from '@playleaf/core/json';
import { decide, type AttemptRequest, type Decision } from '@playleaf/referee/attempt/decide';
import { settingsOf } from '@playleaf/referee/attempt/play';
import type { Reply, Request, Standing } from '@playleaf/referee/protocol';
import { withoutKey } from '@playleaf/xapi/statements';
import type { Database } from '../database/tables.ts';
import type { Services } from '../services.ts';
import { atDesk, type Desk } from './desk.ts';
import { learnedFor } from './difficulty.ts';
import { settleGrade } from './grades.ts';
import { keepAnswer, keepAttempt, keepStatement } from './keep.ts';
import { leaderboard, readProfile, writeProfile } from './profiles.ts';
import type { Seat } from './seat.ts';
import { sittingAt } from './sittings.ts';

async function readSave(db: Database, attemptId: string): Promise<Json | undefined> {
  const row = await db
    .selectFrom('saves')
    .select('state')
    .where('attemptId', '=', attemptId)
    .executeTakeFirst();
  return row && (JSON.parse(row.state) as Json);
}

async function writeSave(db: Database, attemptId: string, saved: Json): Promise<void> {
  const state = JSON.stringify(saved);
  await db
    .insertInto('saves')
    .values({ attemptId, state })
    .onConflict((conflict) => conflict.column('attemptId').doUpdateSet({ state }))
    .execute();
}

async function keepDecision(
  desk: Desk,
  request: AttemptRequest,
  decision: Decision,
): Promise<void> {
  const { services, standing } = desk;
  const { play, changed, answer, statements } = decision;
  if (!play) return;
  const isNew = decision.began && !play.within;
  const { revisionId } = isNew ? desk.seat.link : desk.latest!;
  // Saving and resuming show that the attempt is not abandoned.
  const isActive = !play.attempt.end && (request.op === 'save' || request.op === 'start');
  for (const one of isActive ? new Set([...changed, play]) : changed)
    keepAttempt(desk, one, revisionId);
  if (answer) keepAnswer(desk, play, answer, statements[0]!.id);
  for (const statement of statements) keepStatement(desk, statement);
  if (isActive && request.op === 'save')
    await writeSave(services.db, play.attempt.id, request.state);
  if (isNew) {
    const attemptId = play.attempt.id;
    await services.db
      .updateTable('standings')
      .set({ attemptId })
      .where('id', '=', standing.id)
      .execute();
  }
}

async function referee(desk: Desk, request: AttemptRequest): Promise<Reply> {
  const { services, seat, latest } = desk;
  const { op } = request;
  // A teacher who has just edited wants to see the edit, and has no attempt worth keeping.
  const isOutdated = seat.isPreview && latest?.revisionId !== seat.link.revisionId;
  const beginsPage = (op === 'open' || op === 'start') && request.child === undefined;
  const sitting = await sittingAt(
    desk,
    isOutdated && beginsPage ? undefined : latest,
    request.child,
  );
  const mayAdapt =
    sitting.latest && (sitting.latestChild || settingsOf(sitting.latest.activity).adaptive);
  if (mayAdapt && (op === 'deal' || op === 'answer')) {
    sitting.learned = await learnedFor(services, seat.link.id);
  }
  const decision = await decide(sitting, request);
  await keepDecision(desk, request, decision);
  if (op === 'open' || op === 'start' || op === 'finish') {
    const standing = Object.assign(decision.value as Standing, await settleGrade(desk));
    const { attempt } = standing;
    if (attempt && op !== 'finish') attempt.saved = await readSave(services.db, attempt.id);
  }
  const { value, slots, answer } = decision;
  const statements = decision.statements.map((one) =>
    answer ? withoutKey(one, answer.slot) : one,
  );
  return { value, slots, statements };
}

export async function serve(services: Services, seat: Seat, request: Request): Promise<Reply> {
  switch (request.op) {
    case 'readProfile':
      return { value: await readProfile(services, seat), statements: [] };
    case 'writeProfile':
      await writeProfile(services, seat, request.profile);
      return { value: null, statements: [] };
    case 'leaderboard':
      return { value: await leaderboard(services, seat), statements: [] };
    default:
      return atDesk(services, seat, (desk) => referee(desk, request), {
        enrol: request.op === 'start',
      });
  }
}
