import type { Json } from '@playleaf/core/json';
import type { DealtTask, Verdict } from '@playleaf/referee/protocol';
import type { GameView } from '@playleaf/shell/game-view';
import type { EditorSetup } from '../editors/editor.ts';
import type { CodeMessages } from '../messages/catalogue.ts';
import type { Level, LevelHost } from '../modes/mode-view.ts';
import { MODE_VIEWS } from '../modes/views.ts';
import { MAX_SOURCE } from '../rules/program.ts';
import { readToolbox } from '../rules/toolbox.ts';
import type { CodeSettings } from '../settings.ts';
import type { EditorKind } from './code-pane.ts';
import { SPEEDS } from './playback.ts';
import { Session } from './session.ts';

export type Pane = 'task' | 'code' | 'output';

export type SavedDesk = {
  version: 1;
  slot: number;
  source?: string;
  board?: Json;
  editor?: EditorKind;
  speed?: number;
  /** Whether `source` is the program of the last answer. */
  isSent?: boolean;
};

export interface DeskView extends GameView<CodeSettings, CodeMessages> {
  run(stepping: boolean): void;
  show(pane: Pane, focus: boolean, line?: number): void;
  shake(): void;
  judged(verdict: Verdict): void;
}

/** One level and the learner's work on it. */
export class Desk {
  readonly slot: number;
  level!: Level;
  session!: Session;
  setup!: EditorSetup;
  source = '';
  editor: EditorKind;
  speed = 0;
  caption = '';
  /** The referee knows of a win while its run is still playing. This waits until it has been shown. */
  solved: boolean;

  readonly #view: DeskView;
  readonly #tries: number;
  #board?: Json;
  #since = performance.now();
  #lastSent?: string;

  private constructor(view: DeskView, task: DealtTask, saved: SavedDesk) {
    const { editor, mode } = view.settings;
    const usual = mode === 'exercise' || mode === 'sandbox' ? 'text' : 'blocks';
    this.#view = view;
    this.#tries = task.tries;
    this.#board = saved.board;
    this.slot = task.slot;
    this.solved = view.referee.slots[task.slot]!.solved;
    this.editor = editor === 'both' ? (saved.editor ?? usual) : editor;
  }

  static async open(view: DeskView, saved: SavedDesk): Promise<Desk> {
    const { settings, t, locale } = view;
    const [task, { default: openLevel }] = await Promise.all([
      view.referee.deal<never>(saved.slot),
      MODE_VIEWS[settings.mode]!(),
    ]);
    const desk = new Desk(view, task, saved);
    const level = (desk.level = await openLevel(task.shown, desk.#levelHost()));
    const locked = Boolean(level.locked);
    desk.source = (locked ? undefined : saved.source) ?? desk.starter;
    desk.#lastSent = saved.isSent ? desk.source : undefined;
    desk.speed = saved.speed ?? (level.board ? 2 : SPEEDS.length - 1);
    desk.setup = {
      t,
      locale,
      locked,
      objects: level.objects,
      groups: readToolbox(settings.toolbox),
    };
    desk.session = new Session(level, {
      t,
      locale: view.locale,
      timeLimit: settings.timeLimit,
      speed: () => desk.speed,
      triesLeft: () => desk.triesLeft,
      answer: (response) => desk.#answer(response),
      say: (text) => view.say(text),
      changed: () => view.requestUpdate(),
      judged: (verdict) => {
        desk.solved ||= verdict.correct;
        view.judged(verdict);
      },
    });
    return desk;
  }

  get starter(): string {
    const { locked, starter } = this.level;
    const text = (locked ? starter : (this.#view.settings.starter ?? starter)) ?? '';
    return text.replace(/\r\n?/g, '\n');
  }

  get triesLeft(): number {
    return Math.max(0, this.#tries - this.#view.referee.slots[this.slot]!.answers);
  }

  /** What to ask before the level is left, if leaving could cost the learner something. */
  get doubt(): 'unsentAsk' | 'skipAsk' | undefined {
    if (this.triesLeft === 0) return undefined;
    if (this.level.actions && this.source !== this.#lastSent) return 'unsentAsk';
    return this.#view.referee.slots[this.slot]!.solved ? undefined : 'skipAsk';
  }

  /** Changes the learner's work or choices, and saves them. */
  change(changes: Partial<Pick<Desk, 'source' | 'editor' | 'speed'>>): void {
    if (changes.source !== undefined) this.session.edited();
    Object.assign(this, changes);
    const { slot, source, editor, speed } = this;
    const saved: SavedDesk = {
      version: 1,
      slot,
      editor,
      speed,
      board: this.#board,
      isSent: source === this.#lastSent,
    };
    this.#view.save({ ...saved, source: source.slice(0, MAX_SOURCE) });
    this.#view.requestUpdate();
  }

  close(): void {
    this.session.playback?.stop();
    this.level.board?.dispose?.();
  }

  async #answer(response: Json): Promise<Verdict> {
    const seconds = (performance.now() - this.#since) / 1000;

    const verdict = await this.#view.referee.answer(this.slot, response, seconds);
    this.#since = performance.now();
    this.#lastSent = (response as { source?: string }).source;
    this.change({});
    void this.#view.saveNow();
    return verdict;
  }

  #levelHost(): LevelHost {
    const view = this.#view;
    const { theme, timeLimit, task } = view.settings;
    return {
      locale: view.locale,
      theme,
      timeLimit,
      hasTask: Boolean(task),
      sound: view.sound,
      saved: this.#board,
      save: (state) => {
        this.#board = state;
        this.change({});
      },
      say: (text) => {
        this.caption = text;
        view.say(text);
        view.requestUpdate();
      },
      narrate: (text) => {
        this.caption = '';
        view.say(text);
        view.requestUpdate();
      },
      shake: () => view.shake(),
      run: () => view.run(false),
      show: (pane) => view.show(pane, pane !== 'task'),
      submit: (response) => this.session.submit(response),
    };
  }
}
