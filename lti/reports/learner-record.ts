// All that one learner answered and made.
import { HAND_IN } from '@playleaf/adventure/rules/hand-in';
import { isJsonObject, type Json } from '@playleaf/core/json';
import type { Task } from '@playleaf/core/task';
import { taskIn, typeOf } from '@playleaf/referee/attempt/play';
import type { AttemptRecord, TaskRecord, Work } from '@playleaf/studio/reports/contract';
import { standingId } from '../attempts/seat.ts';
import { attemptIn } from '../attempts/sittings.ts';
import type { Services } from '../services.ts';
import { groupBy } from './group-by.ts';
import { partsOf } from './subject.ts';

function workIn(game: string, task: Task, response: Json): Work | undefined {
  if (!isJsonObject(response)) return undefined;
  const { source, title } = response;
  if (task.type === HAND_IN)
    return { kind: 'adventure', title: String(title), adventure: response };
  if (game === 'music') return { kind: 'music', piece: response };
  return typeof source === 'string' ? { kind: 'program', source } : undefined;
}

/** The latest attempt first. For a course, the attempts at its games. */
export async function learnerRecord(
  services: Services,
  linkId: string,
  learnerId: string,
): Promise<AttemptRecord[]> {
  const standing = standingId(linkId, learnerId);
  // Answers are read first, so that the attempts know each of them.
  const answers = await services.db
    .selectFrom('attempts')
    .innerJoin('answers', 'answers.attemptId', 'attempts.id')
    .select(['attemptId', 'slot', 'answers.number', 'response', 'credit', 'seconds'])
    .where('standingId', '=', standing)
    .orderBy('answers.number')
    .execute();
  const rows = await services.db
    .selectFrom('attempts')
    .selectAll()
    .where('standingId', '=', standing)
    .where('isCourse', '=', 0)
    .orderBy('startedAt', 'desc')
    .orderBy('number', 'desc')
    .execute();
  const inSlot = groupBy(answers, ({ attemptId, slot }) => `${attemptId} ${slot}`);
  const records: AttemptRecord[] = [];
  for (const row of rows) {
    const { activity, game, child } = (await partsOf(services, row.revisionId)).get(row.child)!;
    const attempt = attemptIn(row);
    const tasks = attempt.slots.flatMap((slot, index): TaskRecord | [] => {
      const task = taskIn({ activity, game, attempt }, slot);
      const given = inSlot.get(`${row.id} ${index}`);
      if (!task || !given) return [];
      const type = typeOf(game, task);
      return {
        prompt: type.prompt(task.spec),
        solution: type.solution(task.spec),
        answers: given.map(({ number, credit, seconds, response: stored }) => {
          const response = JSON.parse(stored) as Json;
          const words = type.responseInWords(task.spec, response);
          const stands = slot.counting?.number === number;
          return {
            number,
            credit,
            seconds,
            words,
            stands,
            work: workIn(game.kind, task, response),
          };
        }),
      };
    });
    const { id, number, grade, slots } = row;
    const when = { startedAt: attempt.startedAt, isFinished: row.endedAt !== null };
    records.push({ id, number, grade, slots, ...when, skill: child?.skill ?? null, tasks });
  }
  return records;
}
