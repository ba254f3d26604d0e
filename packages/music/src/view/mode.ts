import type { Json } from '@playleaf/core/json';
import type { GameView } from '@playleaf/shell/game-view';
import type { TemplateResult } from 'lit';
import type { MusicMessages } from '../messages/catalogue.ts';
import type { MusicSettings } from '../settings.ts';
import type { Playback } from './playback.ts';

export type Host = GameView<MusicSettings, MusicMessages> & { readonly playback: Playback };

/** The three areas of the screen. */
export interface Layout {
  stage: TemplateResult;
  tools: TemplateResult;
  side?: TemplateResult;
}

/** One of listen, compose and echo. */
export interface Mode {
  begin(saved: Json | undefined): void | Promise<void>;
  /** What the letter keys do on the grid. With Control held, the name starts with `^`. */
  readonly keys: Readonly<Record<string, () => void>>;
  finishEarly(): void;
  layout(): Layout;
}
