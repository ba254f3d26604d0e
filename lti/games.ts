import { adventureGame } from '@playleaf/adventure/game';
import { codeGame } from '@playleaf/code/game';
import { mazeGame } from '@playleaf/maze/game';
import { musicGame } from '@playleaf/music/game';
import type { Game } from '@playleaf/core/game';
import { exploreGame } from '@playleaf/explore/game';

/** Pure games by their kind. */
export type Games = ReadonlyMap<string, Game>;

export function byKind(list: readonly Game[]): Games {
  return new Map(list.map((game) => [game.kind, game]));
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
