import type { CommonSettings } from '@playleaf/core/common-settings';
import type { BaseSettings, Ending } from '@playleaf/core/game';
import type { Happening } from '@playleaf/core/happening';
import type { Json } from '@playleaf/core/json';
import type { Messages, Translate } from '@playleaf/core/messages';
import type { Verdict } from '@playleaf/referee/protocol';
import type { Referee } from '@playleaf/referee/referee';
import {
  css,
  LitElement,
  type CSSResultGroup,
  type PropertyDeclarations,
  type PropertyValues,
} from 'lit';
import { ask, type Asking } from './frame/ask.ts';
import { choiceDialog, confirmDialog, type Choosing, type Confirming } from './frame/choices.ts';
import type { Dialog } from './frame/dialogs.ts';
import type { PlayFrame } from './frame/frame.ts';
import type { Fact } from './frame/result.ts';
import type { GameMessages } from './game-entry.ts';
import { controlsIn } from './input/focus.ts';
import type { ShellText } from './messages/catalogue.ts';
import { DEFAULT_PLAYER, type Player } from './player.ts';
import type { Preferences } from './preferences.ts';
import type { Sound } from './sound.ts';
import { controlStyles } from './styles/controls.ts';

const REDUCED_MOTION = matchMedia('(prefers-reduced-motion: reduce)');

/** The base of a game's screen. One is made for each attempt, and kept when its tag is moved. */
export abstract class GameView<
  Settings extends BaseSettings = CommonSettings,
  M extends Messages = GameMessages,
> extends LitElement {
  static override styles: CSSResultGroup = [
    controlStyles,
    css`
      :host {
        position: relative;
        display: block;
        block-size: 100%;
        overflow: hidden;
        container-type: size;
      }
    `,
  ];

  static override properties: PropertyDeclarations = {
    paused: { state: true },
    preferences: { state: true },
    givenPlayer: { state: true },
  };

  /** True under a dialog and after the end. */
  paused = false;
  preferences: Preferences = {};
  /** Whether `end` offers unanswered slots as plain questions. False where slots are other tasks. */
  readonly offersRemaining: boolean = true;

  private givenPlayer?: Player;
  #frame!: PlayFrame;
  #state?: () => Json;

  /** Without secrets in launched play. */
  get settings(): Settings {
    return this.#frame.settings as unknown as Settings;
  }

  get referee(): Referee {
    return this.#frame.referee;
  }

  /** The attempt's seed, for the level. */
  get seed(): string {
    return this.referee.standing.attempt!.seed;
  }

  get locale(): string {
    return this.#frame.locale;
  }

  /** The game's own catalogue. */
  get t(): Translate<M> {
    return this.#frame.opened.gameText as unknown as Translate<M>;
  }

  get shellText(): ShellText {
    return this.#frame.text;
  }

  get sound(): Sound {
    return this.#frame.sound;
  }

  get isSoundOn(): boolean {
    return this.#frame.isSoundOn;
  }

  set isSoundOn(sound: boolean) {
    this.#frame.preferences.set({ sound });
  }

  get player(): Player {
    return this.givenPlayer ?? DEFAULT_PLAYER;
  }

  /** By the activity's `pace` or the player's choice. It may change during play. */
  get takesTurns(): boolean {
    return this.settings.pace === 'turns' || Boolean(this.preferences.turns);
  }

  /** Whether another game's tag fills the view. That game's bar then replaces this one's. */
  get hasGuest(): boolean {
    return false;
  }

  get reducedMotion(): boolean {
    return REDUCED_MOTION.matches;
  }

  /** Runs once, before the first render. `saved` is what was last given to `save`. */
  protected abstract begin(saved: Json | undefined): void | Promise<void>;

  /** The player chose "Finish now". */
  finishEarly(): void {
    void this.end({ outcome: 'left' });
  }

  /** Called at the start and after dialogs. It goes to the element with `data-focus`, or the first control. */
  override focus(options?: FocusOptions): void {
    const root = this.shadowRoot;
    if (root)
      (root.querySelector<HTMLElement>('[data-focus]') ?? controlsIn(root)[0])?.focus(options);
  }

  /** Tells screen readers and built-in speech. Everything said in one go is told together. */
  say(text: string): void {
    this.#frame.narrator.say(text);
  }

  /** Built-in speech only, for text that a screen reader gets from the focus. */
  speak(text: string): void {
    this.#frame.narrator.speak(text);
  }

  /** Shows the text for a few seconds, and says it or the fuller words that are given. */
  tip(text: string, spoken = text): void {
    this.#frame.tip(text);
    this.say(spoken);
  }

  /** Cheap enough to call on every change. A function is only called when the save is written. */
  save(state: Json | (() => Json)): void {
    this.#state = typeof state === 'function' ? state : () => state;
    this.#frame.save(this.#state);
  }

  /** Writes the last `save` without the usual wait. */
  saveNow(): Promise<void> {
    return this.#frame.saver.flush();
  }

  report(...happenings: Happening[]): void {
    void this.#frame.quietly(this.referee.report(...happenings));
  }

  /** Asks a slot's question in a dialog. Gives undefined if the learner put it off. */
  async ask(slot: number, asking: Asking = {}): Promise<Verdict | undefined> {
    this.paused = true;
    void this.saveNow();
    return this.#frame.hold(ask(this.#frame, slot, asking));
  }

  /** Any other dialog. Its body is drawn in the frame, so it brings its own element for its own styles. */
  dialog<T>(dialog: Dialog<T>): Promise<T | undefined> {
    this.paused = true;
    return this.#frame.dialogs.open(dialog);
  }

  choose<T>(choosing: Choosing<T>): Promise<T | undefined> {
    return this.dialog(choiceDialog(choosing));
  }

  async confirm(confirming: Confirming): Promise<boolean> {
    return (await this.dialog(confirmDialog(confirming))) ?? false;
  }

  /** Runs a request to the referee, showing why it failed until trying again succeeds. */
  insist<T>(step: () => Promise<T>): Promise<T> {
    return this.#frame.insist(step);
  }

  /** Opens the pause menu. */
  pause(): void {
    void this.#frame.pause();
  }

  /** Offers the remaining questions, finishes the attempt and shows the result. */
  end(ending: Ending, facts: readonly Fact[] = []): Promise<void> {
    this.paused = true;
    return this.#frame.end(ending, facts, this.#state);
  }

  /** @internal */
  async attach(frame: PlayFrame, saved: Json | undefined): Promise<void> {
    this.#frame = frame;
    this.follow({
      paused: false,
      givenPlayer: frame.givenPlayer,
      preferences: frame.preferences.value,
    });
    if (saved !== undefined) this.#state = () => saved;
    await this.begin(saved);
  }

  /** @internal */
  follow(frame: { paused: boolean; givenPlayer?: Player; preferences: Preferences }): void {
    Object.assign(this, frame);
  }

  /** The frame shows the view's dialogs and its progress, so it updates along. */
  protected override update(changed: PropertyValues): void {
    super.update(changed);
    this.#frame.requestUpdate();
  }
}
