// The one script that a page includes.
import type { LoadEntry } from '@playleaf/shell/game-entry';
import { registerGame as register } from '@playleaf/shell/register-game';
import '@playleaf/shell/xapi/element';
import { GAMES } from '../elements.ts';
import { registerSoundtrack } from '../soundtrack.ts';
import { scan, watchPage } from '../watch-page.ts';

/** Adds a game of your own: its tag, its `data-play` form, and a place in courses and the studio. */
export function registerGame(kind: string, load: LoadEntry): void {
  register(kind, load);
  scan(document.documentElement);
}

registerSoundtrack();
for (const [kind, load] of Object.entries(GAMES)) register(kind, load);
watchPage();

export type * from '../tags.ts';
