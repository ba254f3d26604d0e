import type { Json } from '@playleaf/core/json';
import { html } from 'lit';
import type { Cell } from '../generate/matrix.ts';
import type { ComposeSpec } from '../rules/compose-task.ts';
import { openDraft, recipeOf, turnDial, type Draft } from '../rules/draft.ts';
import { clearPart, isAt, toggleCell, toggleLock } from '../rules/edits.ts';
import { checkGoals, rowsFor, type Goal } from '../rules/goals.ts';
import { commit, redo, startHistory, undo, type History } from '../rules/history.ts';
import type { Piece } from '../rules/piece.ts';
import { renderDials, type Turn } from './dials.ts';
import { Ensemble } from './ensemble.ts';
import { freshSeed } from './fresh-seed.ts';
import { goalNews, nextStep, renderGoals } from './goal-list.ts';
import type { Host, Layout, Mode } from './mode.ts';
import type { TakeawayModel } from './takeaway.ts';
import { playButton, tool } from './tools.ts';
import { goalText, spokenNote } from './words.ts';

/** The learner writes a tune over a generated accompaniment, and hands it in once. */
export class Compose implements Mode {
  readonly keys = {
    p: () => this.#toggle(),
    '^z': () => this.#undo(),
    '^y': () => this.#redo(),
    '^Z': () => this.#redo(),
  };

  readonly #host: Host;
  readonly #ensemble: Ensemble;
  #goals: readonly Goal[] = [];
  #history!: History<Draft>;
  #locking = false;
  #handingIn = false;
  /** The slider that made the last change. Its whole slide is one step to undo. */
  #sliding?: string;

  constructor(host: Host) {
    this.#host = host;
    this.#ensemble = new Ensemble(host);
  }

  async begin(saved: Json | undefined): Promise<void> {
    const { t, referee, settings, seed } = this.#host;
    this.#goals = (await referee.deal<ComposeSpec>(0)).shown.goals;
    this.#history = startHistory(openDraft(settings, seed, saved));
    const goals = this.#goals.map((goal) => `${goalText(t, this.#piece, goal)}.`);
    this.#host.say([t('composeTip'), ...goals].join(' '));
    // The page was closed between handing in and the result.
    if (referee.slots[0]!.answers > 0) {
      void this.#host.updateComplete.then(() => this.#host.end({ outcome: 'won' }));
    }
  }

  finishEarly(): void {
    void this.#handIn();
  }

  get #piece(): Piece {
    return this.#history.present.piece;
  }

  #set(history: History<Draft>, news = ''): void {
    const { t, playback } = this.#host;
    const before = checkGoals(this.#goals, this.#piece);
    this.#history = history;
    this.#sliding = undefined;
    const after = checkGoals(this.#goals, this.#piece);
    const told = [news, ...goalNews(t, this.#piece, before, after)].filter(Boolean);
    if (told.length > 0) this.#host.say(told.join(' '));
    if (after.every((goal) => goal.met) && before.some((goal) => !goal.met)) {
      playback.effect('right', this.#piece.key);
    }
    this.#host.save({ version: 1, ...history.present });
    this.#host.requestUpdate();
  }

  #edit(piece: Piece, news: string): void {
    this.#set(commit(this.#history, { ...this.#history.present, piece }), news);
  }

  #undo(): void {
    if (this.#history.past.length > 0) this.#set(undo(this.#history), this.#host.t('undone'));
  }

  #redo(): void {
    if (this.#history.future.length > 0) this.#set(redo(this.#history), this.#host.t('redone'));
  }

  #press(place: Cell): void {
    const { t } = this.#host;
    const { instrument, cells } = this.#ensemble.partOf(this.#piece);
    const wasFilled = cells.some((cell) => isAt(cell, place));
    if (this.#locking) return this.#lock(place);
    const news = t(wasFilled ? 'removed' : 'placed', {
      note: spokenNote(t, this.#piece, place.pitch),
    });
    this.#edit(toggleCell(this.#piece, instrument, place), news);
    this.#ensemble.sound(this.#piece, place);
  }

  #lock(place: Cell): void {
    const { t } = this.#host;
    const { instrument, cells } = this.#ensemble.partOf(this.#piece);
    const cell = cells.find((one) => isAt(one, place));
    if (!cell) return this.#host.say(t('empty'));
    const note = spokenNote(t, this.#piece, place.pitch);
    const news = t(cell.locked ? 'nowUnlocked' : 'nowLocked', { note });
    this.#edit(toggleLock(this.#piece, instrument, place), news);
  }

  #toggleLocking(): void {
    this.#locking = !this.#locking;
    this.#host.requestUpdate();
  }

  #clear(): void {
    const { t } = this.#host;
    const { instrument } = this.#ensemble.partOf(this.#piece);
    this.#edit(clearPart(this.#piece, instrument), t('cleared', { instrument: t(instrument) }));
  }

  #turn(change: Turn): void {
    const { t, settings } = this.#host;
    const slider = change.tempo ? 'tempo' : change.density ? 'density' : undefined;
    const from = slider && slider === this.#sliding ? undo(this.#history) : this.#history;
    const news = change.seed ? t(settings.regenerate ? 'generated' : 'accompanied') : '';
    this.#set(commit(from, turnDial(from.present, change, settings.regenerate)), news);
    this.#sliding = slider;
  }

  #toggle(): void {
    const { playback } = this.#host;
    let beats = 0;
    if (playback.playing) playback.stop();
    else playback.play(() => playback.column(this.#piece, beats++ % this.#piece.steps));
  }

  async #askToHandIn(): Promise<void> {
    const { t } = this.#host;
    const count = checkGoals(this.#goals, this.#piece).filter((goal) => !goal.met).length;
    const text = count > 0 ? t('handInShort', { count }) : t('handInAll');
    const asking = { title: t('handIn'), text, yes: t('handInNow'), no: t('keepWorking') };
    if (await this.#host.confirm(asking)) await this.#handIn();
  }

  async #handIn(): Promise<void> {
    if (this.#handingIn) return;
    this.#handingIn = true;
    const piece = this.#piece;
    await this.#host.insist(() => this.#host.referee.answer(0, piece));
    await this.#host.end({ outcome: 'won' });
  }

  layout(): Layout {
    const { t, playback, settings } = this.#host;
    const { past, present, future } = this.#history;
    const { piece, tuning } = present;
    const goals = checkGoals(this.#goals, piece);
    const done = goals.length > 0 && goals.every((goal) => goal.met);
    const takeaway: TakeawayModel = {
      t,
      name: settings.heading ?? t('title'),
      passages: () => [playback.audible(piece)],
      settings: () => ({ mode: 'compose', goals: 'none', mood: tuning.mood, piece }),
    };
    const dials = {
      t,
      mood: tuning.mood,
      seed: tuning.seed,
      recipe: recipeOf(present),
      fixedScale: goals.length > 0,
      turn: (change: Turn) => this.#turn(change),
    };
    const brief = true;
    return {
      stage: html`${this.#ensemble.render(piece, {
          rows: rowsFor(this.#goals, piece),
          editable: true,
          press: (cell) => this.#press(cell),
          lock: (cell) => this.#lock(cell),
        })}
        <p class="caption advice">${this.#locking ? t('lockTip') : nextStep(t, piece, goals)}</p>`,
      tools: html`${playButton(this.#host, () => this.#toggle())}
        ${tool('sparkle', t(settings.regenerate ? 'generate' : 'accompany'), () =>
          this.#turn({ seed: freshSeed() }),
        )}
        ${tool('lock', t('lockTool'), () => this.#toggleLocking(), { brief, pressed: this.#locking })}
        ${tool('undo', t('undo'), () => this.#undo(), { brief, disabled: past.length === 0 })}
        ${tool('redo', t('redo'), () => this.#redo(), { brief, disabled: future.length === 0 })}
        ${tool('clear', t('clear'), () => this.#clear(), { brief })}
        <button class="last ${done ? 'primary' : ''}" @click=${() => this.#askToHandIn()}>
          ${t('handIn')}
        </button>`,
      side: html`${renderGoals(t, piece, goals)} ${renderDials(dials)}
        <playleaf-music-takeaway .model=${takeaway}></playleaf-music-takeaway>`,
    };
  }
}
