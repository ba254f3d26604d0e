// Marks one learner's attempts again after a key was corrected.
import { randomUUID } from 'node:crypto';
import type { Task } from '@playleaf/core/task';
import { enter, markOf } from '@playleaf/referee/attempt/answer';
import { carryResponse } from '@playleaf/referee/attempt/carry';
import { answerStatement, gradeStatements } from '@playleaf/referee/attempt/chronicle';
import { tally } from '@playleaf/referee/attempt/grade';
import { taskIn, type Play } from '@playleaf/referee/attempt/play';
import { targetOf } from '@playleaf/referee/attempt/sitting';
import type { Question } from '@playleaf/questions/model';
import type { Player } from '@playleaf/xapi/scope';
import type { Statement } from '@playleaf/xapi/statement';
import { voided } from '@playleaf/xapi/statements';
import { verb } from '@playleaf/xapi/vocabulary';
import type { AttemptRow } from '../database/record-tables.ts';
import type { Desk } from './desk.ts';
import { settleGrade } from './grades.ts';
import { keepAttempt, keepStatement } from './keep.ts';
import { attemptIn, sittingAt } from './sittings.ts';

const GRADE_VERBS = (['completed', 'passed', 'failed'] as const).map((name) => verb(name).id);

/** A revision's corrected copy, with the question as it was. */
export interface Correction {
  revisionId: string;
  before: Task<Question>;
}

/** Voids the statements that match, and returns their actor, who was named as the server then did. */
async function voidStatements(
  desk: Desk,
  attemptId: string,
  column: 'id' | 'verb',
  values: string[],
): Promise<Partial<Player>> {
  const rows = await desk.services.db
    .updateTable('statements')
    .set({ isVoided: 1 })
    .where((row) =>
      row.and({ learnerId: desk.seat.learnerId, attemptId, isVoided: 0, isVoiding: 0 }),
    )
    .where(column, 'in', values)
    .returning('body')
    .execute();
  const stamp = (): { id: string; timestamp: string } => ({
    id: randomUUID(),
    timestamp: new Date(desk.now).toISOString(),
  });
  const targets = rows.map(({ body }) => JSON.parse(body) as Statement);
  for (const target of targets) keepStatement(desk, voided(stamp(), target), target);
  return targets[0] ? { actor: targets[0].actor } : {};
}

async function markSlot(
  desk: Desk,
  play: Play,
  player: Player,
  index: number,
  before: Question,
): Promise<void> {
  const { db } = desk.services;
  const { id: attemptId, slots } = play.attempt;
  const { bankIndex, dealtAs = before } = slots[index]!;
  const slot = (slots[index] = { bankIndex, dealtAs, credits: [] });
  const task = taskIn(play, slot) as Task<Question>;
  const place = { attemptId, slot: index };
  const rows = await db
    .selectFrom('answers')
    .selectAll()
    .where((row) => row.and(place))
    .orderBy('number')
    .execute();
  for (const row of rows) {
    const response = carryResponse(before, task.spec, JSON.parse(row.response));
    const { credit } = markOf(play, task, response);
    enter(slot, task, response, credit);
    const stamp = { id: randomUUID(), timestamp: new Date(row.answeredAt).toISOString() };
    const answer = {
      ...row,
      task,
      response,
      credit,
      counted: row.counted === 1,
      seconds: row.seconds ?? undefined,
    };
    const named = await voidStatements(desk, attemptId, 'id', [row.statementId]);
    keepStatement(desk, answerStatement(play, { ...player, ...named }, stamp, answer));
    await db
      .updateTable('answers')
      .set({ credit, response: JSON.stringify(response), statementId: stamp.id })
      .where((other) => other.and({ ...place, number: row.number }))
      .execute();
  }
}

async function markAttempt(
  desk: Desk,
  play: Play,
  player: Player,
  row: AttemptRow,
  correction: Correction,
): Promise<void> {
  const { attempt } = play;
  for (const [index, slot] of attempt.slots.entries()) {
    const isAffected =
      slot.bankIndex !== undefined && taskIn(play, slot)?.id === correction.before.id;
    if (isAffected) await markSlot(desk, play, player, index, correction.before.spec);
  }
  if (attempt.end && tally(play).grade !== row.grade) {
    const named = await voidStatements(desk, attempt.id, 'verb', GRADE_VERBS);
    const timestamp = attempt.end.at;
    const statements = gradeStatements(play, { ...player, ...named }, () => ({
      id: randomUUID(),
      timestamp,
    }));
    for (const statement of statements) keepStatement(desk, statement);
  }
  keepAttempt(desk, play, correction.revisionId, row.activeAt);
}

/** Moves the learner's attempts from each revision in `corrections` to its copy. Returns how many. */
export async function markAgain(
  desk: Desk,
  corrections: ReadonlyMap<string, Correction>,
): Promise<number> {
  const rows = await desk.services.db
    .selectFrom('attempts')
    .selectAll()
    .where('standingId', '=', desk.standing.id)
    .execute();
  const affected = rows.filter(
    ({ parentId, revisionId }) => parentId === null && corrections.has(revisionId),
  );
  for (const outer of affected) {
    const correction = corrections.get(outer.revisionId)!;
    const sitting = await sittingAt(desk, {
      state: outer.state,
      revisionId: correction.revisionId,
    });
    const course = sitting.latest!.attempt;
    const bests = new Map<string, number>();
    for (const row of rows.filter(({ parentId }) => parentId === outer.id)) {
      const { play } = await targetOf({ ...sitting, latestChild: attemptIn(row) }, row.child!);
      await markAttempt(desk, play!, sitting.player, row, correction);
      if (play!.attempt.countsInCourse) {
        bests.set(row.child!, Math.max(tally(play!).grade, bests.get(row.child!) ?? 0));
      }
    }
    for (const entry of course.children ?? []) entry.best = bests.get(entry.key);
    const { play } = await targetOf(sitting, undefined);
    await markAttempt(desk, play!, sitting.player, outer, correction);
  }
  await settleGrade(desk);
  return affected.length;
}
