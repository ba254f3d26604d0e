// Turns what the referee decided into statements.
import { readLocale } from '@playleaf/core/messages';
import type { Player, Scope, Stamp } from '@playleaf/xapi/scope';
import type { Statement } from '@playleaf/xapi/statement';
import { answered, graded, terminated } from '@playleaf/xapi/statements';
import type { Answer } from './answer.ts';
import { tally } from './grade.ts';
import { settingsOf, typeOf, type Play } from './play.ts';

export function scopeOf(play: Play, player: Player): Scope {
  const { heading, lang } = settingsOf(play.activity);
  const { within } = play;
  const course = within && settingsOf(within.course.activity);
  return {
    ...player,
    attempt: play.attempt.id,
    game: play.activity.game,
    heading,
    language: readLocale(lang ?? course?.lang),
    child: within && {
      key: within.child.key,
      skill: within.child.skill,
      courseAttempt: within.course.attempt.id,
      courseHeading: course?.heading,
    },
  };
}

export function answerStatement(
  play: Play,
  player: Player,
  stamp: Stamp,
  answer: Answer,
): Statement {
  const { task } = answer;
  const type = typeOf(play.game, task);
  return answered(scopeOf(play, player), stamp, {
    ...answer,
    taskId: task.id,
    interaction: type.interaction(task.spec),
    response: type.xapiResponse(task.spec, answer.response),
    difficulty: task.difficulty,
    skill: task.skill,
  });
}

function secondsOf({ attempt }: Play): number {
  return Math.max(0, Date.parse(attempt.end!.at) - Date.parse(attempt.startedAt)) / 1000;
}

/** `completed`, and `passed` or `failed`, for a finished attempt. */
export function gradeStatements(play: Play, player: Player, stamp: () => Stamp): Statement[] {
  const finished = { ...play.attempt.end!, ...tally(play), seconds: secondsOf(play) };
  return graded(scopeOf(play, player), stamp, finished);
}

export function endStatements(play: Play, player: Player, stamp: () => Stamp): Statement[] {
  return [
    ...gradeStatements(play, player, stamp),
    terminated(scopeOf(play, player), stamp(), secondsOf(play)),
  ];
}
