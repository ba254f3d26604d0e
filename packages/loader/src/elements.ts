// Every element that the loader offers. Only the line for a tag that is in the page is ever fetched.
import type { LoadEntry } from '@playleaf/shell/game-entry';

// prettier-ignore
export const GAMES: Readonly<Record<string, LoadEntry>> = {
  adventure: () => import('@playleaf/adventure/entry'),
  code: () => import('@playleaf/code/entry'),
  course: () => import('@playleaf/course/entry'),
  explore: () => import('@playleaf/explore/entry'),
  maze: () => import('@playleaf/maze/entry'),
  music: () => import('@playleaf/music/entry'),
};

/** Elements that are not games, by the name after `play-`. Importing the module defines the tag. */
// prettier-ignore
export const TOOLS: Readonly<Record<string, () => Promise<unknown>>> = {
  'adventure-editor': () => import('@playleaf/adventure/editor/element'),
  studio: () => import('@playleaf/studio/element'),
};
