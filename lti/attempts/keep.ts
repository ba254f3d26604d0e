// From what the attempt logic decided to rows.
import type { Answer } from '@playleaf/referee/attempt/answer';
import { tally } from '@playleaf/referee/attempt/grade';
import type { Play } from '@playleaf/referee/attempt/play';
import type { Statement } from '@playleaf/xapi/statement';
import { objectKey } from '../records/identity.ts';
import type { Desk } from './desk.ts';

export function keepAttempt(desk: Desk, play: Play, revisionId: string, activeAt = desk.now): void {
  const { attempt, within } = play;
  const { end, children, slots } = attempt;
  // A course lasts for weeks, so its grade goes to the LMS as it grows.
  const counts = end !== undefined || children?.some(({ best }) => best !== undefined);
  desk.writes.attempts.push({
    id: attempt.id,
    standingId: desk.standing.id,
    revisionId,
    parentId: within?.course.attempt.id ?? null,
    child: within?.child.key ?? null,
    number: attempt.number,
    isCourse: children ? 1 : 0,
    state: JSON.stringify(attempt),
    slots: slots.length,
    answered: slots.filter((slot) => slot.counting).length,
    grade: tally(play).grade,
    counts: counts ? 1 : 0,
    startedAt: Date.parse(attempt.startedAt),
    activeAt,
    endedAt: end ? Date.parse(end.at) : null,
  });
}

export function keepAnswer(desk: Desk, play: Play, answer: Answer, statementId: string): void {
  if (desk.seat.isPreview) return;
  desk.writes.answers.push({
    attemptId: play.attempt.id,
    slot: answer.slot,
    number: answer.number,
    linkId: desk.seat.link.id,
    learnerId: desk.seat.learnerId,
    taskId: answer.task.id,
    skill: answer.task.skill ?? play.within?.child.skill ?? null,
    response: JSON.stringify(answer.response),
    credit: answer.credit,
    counted: answer.counted ? 1 : 0,
    ability: answer.ability,
    seconds: answer.seconds ?? null,
    answeredAt: desk.now,
    statementId,
  });
}

/** `target` is the statement that this one voids, if it voids one. */
export function keepStatement(desk: Desk, statement: Statement, target?: Statement): void {
  if (desk.seat.isPreview) return;
  const { platformId, courseId, learnerId, link } = desk.seat;
  const { verb, object, context } = target ?? statement;
  desk.writes.statements.push({
    id: statement.id,
    storedAt: desk.now,
    platformId,
    courseId,
    activityId: link.activityId,
    learnerId,
    attemptId: context.registration,
    verb: verb.id,
    objectId: objectKey(object.id),
    isVoiding: target ? 1 : 0,
    isVoided: 0,
    body: JSON.stringify(statement),
  });
}
