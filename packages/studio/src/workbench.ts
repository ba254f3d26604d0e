// The studio's state, and the few ways in which every screen changes it.
import type { BaseSettings, Game } from '@playleaf/core/game';
import type { JsonObject } from '@playleaf/core/json';
import type { Worded } from '@playleaf/core/phrase';
import type { Problem } from '@playleaf/core/problem';
import { checkSettings } from '@playleaf/core/settings';
import type { Question } from '@playleaf/questions/model';
import { asProblem } from '@playleaf/shell/events';
import { chosenQuestions } from './bank/sheet.ts';
import type { Card } from './cards.ts';
import { BLANK_DRAFT, type Draft, type DraftShelf, type Step } from './draft.ts';
import type { StudioHost } from './host.ts';
import type { Words } from './messages/catalogue.ts';
import type { WordedElement } from './messages/worded-element.ts';
import { settingsInEffect } from './settings/values.ts';
import { CONTENT_EDITORS } from './steps/content-editors.ts';

const KEEP_AFTER = 400;

/** A question that must be answered before something happens that is hard to take back. */
export interface Doubt {
  message: string | Worded;
  action: string;
  proceed(): Promise<unknown>;
}

export class Workbench {
  draft = BLANK_DRAFT;
  cards = new Map<string, Card>();
  isLibraryOpen = false;
  isBusy = false;
  /** False once a draft was too large for the browser, or storage was refused. */
  isKept = true;
  problem?: Problem;
  doubt?: Doubt;
  said = '';

  readonly element: WordedElement;
  readonly host?: StudioHost;
  readonly #shelf?: DraftShelf;
  readonly #games = new Map<string, Game>();
  #timer?: ReturnType<typeof setTimeout>;

  constructor(element: WordedElement, host?: StudioHost, shelf?: DraftShelf) {
    this.element = element;
    this.host = host;
    this.#shelf = shelf;
  }

  get t(): Words {
    return this.element.t;
  }

  get card(): Card | undefined {
    return this.cards.get(this.draft.game ?? '');
  }

  get game(): Game | undefined {
    return this.#games.get(this.draft.game ?? '');
  }

  /** As the form holds them, hidden ones included. */
  get values(): JsonObject {
    return this.draft.settings[this.draft.game!]!;
  }

  get settings(): JsonObject {
    return settingsInEffect(this.card!.entry.schema, this.values);
  }

  get usesBank(): boolean {
    const { game } = this;
    if (!game) return false;
    try {
      return game.usesBank(checkSettings(game.schema, this.settings).settings as BaseSettings);
    } catch {
      // Content that is half written cannot tell yet.
      return true;
    }
  }

  get questions(): Question[] {
    return this.usesBank ? chosenQuestions(this.draft.sheet) : [];
  }

  get steps(): Step[] {
    const { game, step } = this.draft;
    const wanted: [Step, boolean][] = [
      ['game', true],
      ['content', CONTENT_EDITORS.has(game ?? '')],
      ['questions', !game || this.usesBank || step === 'questions'],
      ['settings', true],
      ['share', !this.host || step === 'share'],
    ];
    return wanted.flatMap(([name, isWanted]) => (isWanted ? name : []));
  }

  change(part: Partial<Draft>): void {
    this.draft = { ...this.draft, ...part };
    this.problem = this.doubt = undefined;
    this.said = '';
    this.#timer ??= setTimeout(this.keep, KEEP_AFTER);
    this.element.requestUpdate();
  }

  setValues(values: JsonObject): void {
    this.change({ settings: { ...this.draft.settings, [this.draft.game!]: values } });
  }

  /** Writes what is waiting to be written. */
  readonly keep = (): void => {
    if (this.#timer === undefined) return;
    clearTimeout(this.#timer);
    this.#timer = undefined;
    this.isKept = this.#shelf?.write(this.draft) ?? true;
    this.element.requestUpdate();
  };

  forget(): void {
    clearTimeout(this.#timer);
    this.#timer = undefined;
    this.#shelf?.clear();
  }

  async loadGame(kind: string): Promise<void> {
    const card = this.cards.get(kind);
    if (!card) throw new Error(this.t('noSuchGame', { kind }));
    this.#games.set(kind, await card.entry.loadGame());
  }

  /** Replaces the work in hand. */
  async open(draft: Draft): Promise<void> {
    if (draft.game) await this.loadGame(draft.game);
    this.draft = draft;
    await this.show(draft.step);
  }

  async show(step: Step): Promise<void> {
    this.isLibraryOpen = false;
    this.change({ step });
    await this.element.focusOn('h2');
  }

  ask(doubt: Doubt): void {
    this.doubt = doubt;
    void this.element.focusOn('#doubt');
  }

  /** Runs one action at a time and shows its failure. A warning that can be overruled becomes a doubt. */
  async run(action: (confirmed: boolean) => Promise<unknown>, confirmed = false): Promise<void> {
    if (this.isBusy) return;
    this.isBusy = true;
    this.problem = this.doubt = undefined;
    this.said = '';
    this.element.requestUpdate();
    try {
      await action(confirmed);
    } catch (error) {
      const problem = asProblem(error);
      if (problem.code !== 'activity/exposes-key') this.problem = problem;
      else
        this.ask({
          message: problem,
          action: this.t('goAhead'),
          proceed: () => action(true),
        });
    }
    this.isBusy = false;
    this.element.requestUpdate();
  }
}
