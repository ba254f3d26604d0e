import { ProblemError } from '@playleaf/core/problem';
import { readSettings } from '@playleaf/core/settings';
import { localReferee } from '@playleaf/referee/local';
import { quiz, riddle, sums } from '@playleaf/referee/testing/tiny-games';
import { courseGame } from '../game.ts';

function loadGame(kind) {
  const found = [quiz, riddle, game].find((one) => one.kind === kind);
  if (!found) throw new ProblemError('test/unknown-game', `There is no game "${kind}".`);
  return found;
}

export const game = courseGame(loadGame);

export const quizStage = (settings = {}) => ({
  game: 'quiz',
  settings,
  questions: sums(2).map(({ spec }) => spec),
});
export const skill = (id, more = {}) => ({
  id,
  name: id.toUpperCase(),
  theory: quizStage(),
  ...more,
});
export const courseOf = (...skills) => ({ version: 1, skills });

/** As a server stores it. */
export async function prepared(course, settings = {}, bank = []) {
  return JSON.parse(
    JSON.stringify(await game.prepare(readSettings(game.schema, { course, ...settings }), bank)),
  );
}

export async function started(course, settings = {}) {
  const referee = localReferee({
    activity: { game: 'course', settings: await prepared(course, settings), bank: [] },
    loadGame: async (kind) => loadGame(kind),
    storageKey: undefined,
    activityIri: 'https://school.example/course',
  });
  await referee.start();
  return referee;
}
