import { ProblemError } from '@playleaf/core/problem';
import type { GameEntry, LoadEntry } from './game-entry.ts';
import { say } from './problems/say.ts';

const games = new Map<string, LoadEntry>();

export function addGame(kind: string, load: LoadEntry): void {
  if (!games.has(kind)) games.set(kind, load);
}

/** The games that this page has registered, in order. */
export function gameKinds(): string[] {
  return [...games.keys()];
}

export async function loadEntry(kind: string): Promise<GameEntry> {
  // A course may ask for a game whose own script has yet to run.
  if (!games.has(kind) && document.readyState !== 'complete') {
    await new Promise((loaded) => addEventListener('load', loaded, { once: true }));
  }
  const load = games.get(kind);
  if (!load) {
    const message = say('unknownGame', { kind, kinds: gameKinds().join(', ') });
    throw new ProblemError('shell/unknown-game', message);
  }
  return (await load()).default;
}
