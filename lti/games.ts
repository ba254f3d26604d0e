import { adventureGame } from '@playleaf/adventure/game';
import { codeGame } from '@playleaf/code/game';
import { courseGame } from '@playleaf/course/game';
import { mazeGame } from '@playleaf/maze/game';
import { musicGame } from '@playleaf/music/game';
import type { Game } from '@playleaf/core/game';
import { ProblemError } from '@playleaf/core/problem';
import { exploreGame } from '@playleaf/explore/game';
import { say } from '@playleaf/referee/refusals/say';

/** Pure games by their kind. */
export type Games = ReadonlyMap<string, Game>;

/** These games, and a course that can hold any of them. */
export function byKind(list: readonly Game[]): Games {
  const found = new Map(list.map((game) => [game.kind, game]));
  const course = courseGame((kind) => {
    const game = found.get(kind);
    if (game) return game;
    const message = say('unknownGame', { kind, kinds: [...found.keys()].join(', ') });
    throw new ProblemError('activity/unknown-game', message);
  });
  return found.set(course.kind, course);
}

/** Every game that the server can referee. */
export const games = byKind([
  codeGame,
  adventureGame,
  // One line a game.
  exploreGame,
  mazeGame,
  musicGame,
]);
