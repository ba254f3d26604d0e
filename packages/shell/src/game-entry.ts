import type { Theme } from '@playleaf/core/common-settings';
import type { Game } from '@playleaf/core/game';
import type { Catalogue, Messages, Translations } from '@playleaf/core/messages';
import type { Schema, SchemaWords } from '@playleaf/core/settings';
import type { TemplateResult } from 'lit';

/** The game's name, one sentence for its start screen, and how to play, a line a point. */
export type GameMessages = Messages & { title: string; blurb: string; help: string };

/** All that a start screen needs of a game. It must stay light; the rest loads behind the screen. */
export interface GameEntry {
  kind: string;
  schema: Schema;
  catalogue: Catalogue<GameMessages>;
  /** Further words for the view, where they would make the start screen heavy. */
  loadViewCatalogue?(): Promise<Catalogue>;
  /** For the studio's form. A setting that has none shows the schema's English. */
  settingTranslations?: Translations<SchemaWords>;
  /** For the problems whose phrases name this game's kind as their catalogue. */
  problemTranslations?: Translations<Messages>;
  /** An `<svg>` for the start screen and for cards, which crop it: use `xMidYMid slice`. */
  cover(theme: Theme): TemplateResult;
  loadGame(): Promise<Game>;
  /** The game's subclass of `GameView`. */
  loadView(): Promise<CustomElementConstructor>;
}

export type LoadEntry = () => Promise<{ default: GameEntry }>;
