// What the browser is told of an attempt.
import type { AttemptView, Result, ReviewLine } from '../protocol.ts';
import { markOf } from './answer.ts';
import { childProgress, tally } from './grade.ts';
import { setupOf, taskIn, typeOf, type Play } from './play.ts';
import { creditOf, progressOf, type End, type Slot } from './state.ts';

function reviewLine(play: Play, slot: Slot, index: number, reveal: boolean): ReviewLine {
  const task = taskIn(play, slot);
  if (!task) return { slot: index, credit: 0 };
  const type = typeOf(play.game, task);
  const { counting } = slot;
  return {
    slot: index,
    prompt: type.prompt(task.spec),
    response: counting && type.responseInWords(task.spec, counting.response),
    credit: creditOf(slot),
    feedback: reveal && counting ? markOf(play, task, counting.response).feedback : undefined,
    solution: reveal ? type.solution(task.spec) : undefined,
  };
}

function resultOf(play: Play, { outcome, score }: End, revealed: boolean): Result {
  const { points, total, passed } = tally(play);
  const review = play.attempt.slots.map((slot, index) => reviewLine(play, slot, index, revealed));
  return { outcome, points, total, passed, score, review, revealed };
}

export function viewOf(play: Play, reveal: boolean): AttemptView {
  const { attempt } = play;
  return {
    id: attempt.id,
    seed: attempt.seed,
    slots: progressOf(attempt),
    content: play.game.content?.(setupOf(play)),
    result: attempt.end && resultOf(play, attempt.end, reveal),
    children: childProgress(play),
  };
}
