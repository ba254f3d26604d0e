import { registerGame } from '@playleaf/shell/register-game';
import { GAMES } from './elements.ts';
import { registerSoundtrack } from './soundtrack.ts';

/** For the entries that define one element, and leave the rest of the page alone. */
export function registerOne(kind: string): void {
  registerSoundtrack();
  registerGame(kind, GAMES[kind]!);
}
