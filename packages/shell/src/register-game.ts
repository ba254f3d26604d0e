import { define } from './define.ts';
import { PlayElement } from './element/play-element.ts';
import type { LoadEntry } from './game-entry.ts';
import { addGame } from './games.ts';

/** Defines `<play-KIND>`, and offers the game to courses and the studio. */
export function registerGame(kind: string, load: LoadEntry): void {
  addGame(kind, load);
  define(
    `play-${kind}`,
    class extends PlayElement {
      override get kind(): string {
        return kind;
      }
    },
  );
}
