import type { BaseSettings, Game } from '@playleaf/core/game';
import type { Json, JsonObject } from '@playleaf/core/json';
import { loadTranslator } from '@playleaf/core/messages';
import { checkSettings, type Schema } from '@playleaf/core/settings';
import type { Stage } from '@playleaf/course/format/course';
import type { Question } from '@playleaf/questions/model';
import { define } from '@playleaf/shell/define';
import type { GameEntry } from '@playleaf/shell/game-entry';
import { gameKinds, loadEntry } from '@playleaf/shell/games';
import { controlStyles } from '@playleaf/shell/styles/controls';
import { html, LitElement, nothing, type TemplateResult } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import '../bank/editor.ts';
import type { BankEditor } from '../bank/editor.ts';
import { selectField } from '../fields.ts';
import '../settings/form.ts';
import { chosenSettings, settingsInEffect } from '../settings/values.ts';
import { formStyles } from '../styles/forms.ts';
import type { BuilderText } from './messages/catalogue.ts';

/** The skill names its games, and the course has one language. */
const SET_ELSEWHERE = ['heading', 'lang'];

/** `entry` and `loaded` are absent until they have come. */
type WantedGame = { kind: string; entry?: GameEntry; loaded?: Game };

/** The games that this page has, third parties' too, with their names. */
export function stageGames(locale: string): Promise<[kind: string, name: string][]> {
  const named = async (kind: string): Promise<string> =>
    (await loadTranslator((await loadEntry(kind)).catalogue, locale))('title');
  const kinds = gameKinds().filter((kind) => kind !== 'course');
  return Promise.all(
    kinds.map(async (kind): Promise<[string, string]> => [
      kind,
      await named(kind).catch(() => kind),
    ]),
  );
}

/** The schema with what the game inherits as its defaults, so that the form shows what is in effect. */
function inheriting(schema: Schema, inherited: JsonObject): Schema {
  return Object.fromEntries(
    Object.entries(schema).map(([name, setting]) => [
      name,
      { ...setting, default: inherited[name] ?? setting.default },
    ]),
  );
}

function usesBank(game: Game, values: JsonObject): boolean {
  try {
    return game.usesBank(checkSettings(game.schema, values).settings as BaseSettings);
  } catch {
    // The settings have a fault, which the builder shows. The questions stay in view meanwhile.
    return true;
  }
}

/**
 * One game of a skill: which it is, its settings and its questions.
 *
 * @fires change - `detail` is `{ stage }`, which is undefined for no game.
 */
export class StageForm extends LitElement {
  static override styles = [controlStyles, formStyles];
  static override properties = {
    stage: { attribute: false },
    inherited: { attribute: false },
    games: { attribute: false },
    t: { attribute: false },
    locale: {},
  };

  stage?: Stage;
  inherited: JsonObject = {};
  games: readonly (readonly [string, string])[] = [];
  t!: BuilderText;
  locale = 'en';

  #game?: WantedGame;
  #bank?: { source: Json | undefined; questions?: Question[] };

  /** Keeps a half-written question. Resolves to false, with the reason shown, where it cannot. */
  async settle(): Promise<boolean> {
    return (await this.renderRoot.querySelector<BankEditor>('play-bank-editor')?.settle()) ?? true;
  }

  protected override willUpdate(): void {
    if (!this.stage) return;
    const { game: kind, questions: source } = this.stage;
    if (this.#game?.kind !== kind) void this.#loadGame((this.#game = { kind }));
    if (!this.#bank || this.#bank.source !== source) void this.#readBank((this.#bank = { source }));
  }

  /** A game that does not load is one of the builder's faults, and has no form. */
  async #loadGame(wanted: WantedGame): Promise<void> {
    wanted.entry = await loadEntry(wanted.kind).catch(() => undefined);
    wanted.loaded = await wanted.entry?.loadGame().catch(() => undefined);
    this.requestUpdate();
  }

  async #readBank(wanted: { source: Json | undefined; questions?: Question[] }): Promise<void> {
    const { readQuestions } = await import('@playleaf/questions/read');
    wanted.questions = wanted.source ? (await readQuestions(wanted.source)).questions : [];
    this.requestUpdate();
  }

  #change(stage: Stage | undefined): void {
    this.stage = stage;
    this.dispatchEvent(new CustomEvent('change', { detail: { stage } }));
  }

  /** Questions go along to the next game, and so do the settings that it has too. */
  async #choose(kind: string): Promise<void> {
    if (!kind) return this.#change(undefined);
    const schema = (await loadEntry(kind).catch(() => undefined))?.schema ?? {};
    const { count, mode, ...shared } = this.stage?.settings ?? {};
    this.#change({
      ...this.stage,
      game: kind,
      settings: chosenSettings(inheriting(schema, this.inherited), shared),
    });
  }

  #details(stage: Stage, game: Game): TemplateResult {
    const schema = inheriting(game.schema, this.inherited);
    const questions = this.#bank?.questions;
    const setSettings = ({ detail }: CustomEvent<JsonObject>): void => {
      const inEffect = settingsInEffect(schema, detail);
      // The form keeps what is being typed only for as long as it is given back its own value.
      const settings =
        Object.keys(inEffect).length === Object.keys(detail).length ? detail : inEffect;
      this.#change({ ...this.stage!, settings });
    };
    const setQuestions = ({ detail }: CustomEvent<Question[]>): void => {
      if (detail === this.#bank?.questions) return;
      this.#bank = { source: detail as Json, questions: detail };
      this.#change({ ...this.stage!, questions: detail as Json });
    };
    return html`${
        questions && usesBank(game, stage.settings)
          ? html`<play-bank-editor
              .questions=${questions}
              .locale=${this.locale}
              @change=${setQuestions}
            ></play-bank-editor>`
          : nothing
      }
      <play-settings-form
        .schema=${schema}
        .translations=${this.#game?.entry?.settingTranslations}
        .value=${stage.settings}
        .omit=${SET_ELSEWHERE}
        .locale=${this.locale}
        @change=${setSettings}
      ></play-settings-form>`;
  }

  protected override render(): TemplateResult {
    const { t, stage, games } = this;
    const game = this.#game?.loaded;
    const stranger =
      stage && !games.some(([kind]) => kind === stage.game)
        ? [[stage.game, stage.game] as const]
        : [];
    return html`<div class="stack">
      ${selectField(t('game'), [['', t('none')], ...games, ...stranger], stage?.game ?? '', (kind) => void this.#choose(kind))}
      ${stage && game ? keyed(game, this.#details(stage, game)) : nothing}
    </div>`;
  }
}

define('play-course-stage', StageForm);
