// The tags' types, for programs that import an entry.
import type { adventureSettings } from '@playleaf/adventure/settings';
import type { codeSettings } from '@playleaf/code/settings';
import type { Schema, SettingsOf } from '@playleaf/core/settings';
import type { courseSettings } from '@playleaf/course/settings';
import type { exploreSettings } from '@playleaf/explore/settings';
import type { mazeSettings } from '@playleaf/maze/settings';
import type { musicSettings } from '@playleaf/music/settings';
import type { PlayElement } from '@playleaf/shell/element/play-element';

export type { PlayEventDetails } from '@playleaf/shell/events';

/** A game's tag has a property for each setting whose name HTML has not taken. */
export type GameElement<S extends Schema> = PlayElement &
  Partial<Omit<SettingsOf<S>, keyof PlayElement>>;

declare global {
  interface HTMLElementTagNameMap {
    'play-adventure': GameElement<typeof adventureSettings>;
    'play-code': GameElement<typeof codeSettings>;
    'play-course': GameElement<typeof courseSettings>;
    'play-explore': GameElement<typeof exploreSettings>;
    'play-maze': GameElement<typeof mazeSettings>;
    'play-music': GameElement<typeof musicSettings>;
  }
}
