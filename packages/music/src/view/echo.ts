import { isJsonObject, type Json } from '@playleaf/core/json';
import type { Verdict } from '@playleaf/referee/protocol';
import { html, nothing, type TemplateResult } from 'lit';
import { leadOf, type Cell, type Passage } from '../generate/matrix.ts';
import { rowsOf } from '../generate/scales.ts';
import { echoPassage, type EchoDetail, type EchoShown } from '../rules/echo-task.ts';
import { isAt, toggleInTune } from '../rules/edits.ts';
import { readCells } from '../rules/piece.ts';
import type { GridModel } from './grid.ts';
import { icon } from './icons.ts';
import type { Host, Layout, Mode } from './mode.ts';
import { portrait } from './musicians.ts';
import { spokenNote, tonalityName } from './words.ts';

const PHRASE_GAIN = 1.4;

/** Ear training: the piano plays a phrase, and the learner rebuilds it on the grid. */
export class Echo implements Mode {
  readonly keys = { p: () => this.#play(true), m: () => this.#play(false) };

  readonly #host: Host;
  #slot = 0;
  #shown!: EchoShown;
  #cells: Cell[] = [];
  /** The last verdict on this phrase, and its marks for the columns that are still as they were. */
  #verdict?: Verdict<EchoDetail>;
  #marks: (boolean | undefined)[] = [];
  #busy = false;
  #isPhrasePlaying = false;

  constructor(host: Host) {
    this.#host = host;
  }

  async begin(saved: Json | undefined): Promise<void> {
    await this.#open(this.#nextSlot ?? this.#host.referee.slots.length - 1);
    if (isJsonObject(saved) && saved.slot === this.#slot)
      this.#cells = readCells(saved.cells, 'cells');
  }

  finishEarly(): void {
    void this.#host.end({ outcome: this.#nextSlot === undefined ? 'won' : 'left' });
  }

  get #nextSlot(): number | undefined {
    const slot = this.#host.referee.slots.findIndex(({ answers }) => answers === 0);
    return slot < 0 ? undefined : slot;
  }

  get #mine(): Passage {
    return echoPassage(this.#shown, this.#cells);
  }

  async #open(slot: number): Promise<void> {
    const { shown } = await this.#host.referee.deal<EchoShown>(slot);
    this.#slot = slot;
    this.#shown = shown;
    this.#cells = [{ ...shown.first, locked: true }];
    this.#verdict = undefined;
    this.#marks = [];
    this.#host.say(`${this.#title()}. ${this.#message()}`);
    this.#host.requestUpdate();
    void this.#host.updateComplete.then(() => this.#host.isSoundOn && this.#play(true));
  }

  #play(isPhrase: boolean): void {
    const { playback } = this.#host;
    const { recording, steps } = this.#shown;
    let step = -1;
    this.#isPhrasePlaying = isPhrase;
    playback.play(() => {
      if (++step === steps) return undefined;
      const column = { ...playback.column(this.#mine, step), gain: PHRASE_GAIN };
      if (!isPhrase) return column;
      return { ...column, notes: [], recording: step === 0 ? recording : undefined };
    });
  }

  #sound(cell: Cell): void {
    const filled = this.#cells.some((one) => isAt(one, cell));
    this.#host.playback.audition(this.#mine, leadOf(this.#mine), cell, filled);
  }

  #press(cell: Cell): void {
    const { t } = this.#host;
    if (cell.step > 0 && !this.#busy) {
      const wasFilled = this.#cells.some((one) => isAt(one, cell));
      this.#cells = toggleInTune(this.#cells, cell);
      this.#marks = this.#marks.map((mark, step) => (step === cell.step ? undefined : mark));
      const note = spokenNote(t, this.#shown, cell.pitch);
      this.#host.say(t(wasFilled ? 'removed' : 'placed', { note }));
      this.#host.save({ version: 1, slot: this.#slot, cells: this.#cells });
      this.#host.requestUpdate();
    }
    this.#sound(cell);
  }

  async #once(step: () => Promise<void>): Promise<void> {
    if (this.#busy) return;
    this.#busy = true;
    this.#host.playback.stop();
    await this.#host.insist(step);
    this.#busy = false;
    this.#host.requestUpdate();
  }

  async #check(): Promise<void> {
    const { t, referee, playback } = this.#host;
    // Otherwise a double press on "Next phrase" would hand in an empty answer to the next one.
    if (this.#cells.length < 2) return this.#host.tip(t('echoEmpty'));
    await this.#once(async () => {
      this.#verdict = await referee.answer<EchoDetail>(this.#slot, this.#cells);
      this.#marks = this.#verdict.detail ?? [];
      playback.effect(this.#verdict.correct ? 'right' : 'wrong', this.#shown.key);
      this.#host.say(this.#message());
    });
    // "Check again" goes once the phrase is right, and must not take the focus with it.
    if (this.#verdict?.correct)
      this.#host.renderRoot.querySelector<HTMLElement>('.primary')?.focus();
  }

  async #advance(): Promise<void> {
    const slot = this.#nextSlot;
    if (slot === undefined) return this.finishEarly();
    await this.#once(() => this.#open(slot));
    this.#host.focus();
  }

  #title(): string {
    return this.#host.t('phrase', {
      number: this.#slot + 1,
      count: this.#host.referee.slots.length,
    });
  }

  #message(): string {
    const { t, locale } = this.#host;
    const verdict = this.#verdict;
    if (!verdict) {
      const { steps, first } = this.#shown;
      return t('echoTip', { count: steps, note: spokenNote(t, this.#shown, first.pitch) });
    }
    if (verdict.correct) return t('echoRight');
    const wrong = (verdict.detail ?? []).flatMap((right, step) => (right ? [] : [`${step + 1}`]));
    const beats = new Intl.ListFormat(locale).format(wrong);
    return `${t('echoWrong', { beats, count: wrong.length })} ${t('echoPractice')}`;
  }

  /** A practice try keeps the answer out of sight, unless the learner opens it. */
  #solution(): TemplateResult | typeof nothing {
    const notes = this.#verdict?.correct ? undefined : this.#verdict?.solution?.[0]?.text;
    if (!notes) return nothing;
    return html`<details>
      <summary>${this.#host.t('showPhrase')}</summary>
      <bdi>${notes}</bdi>
    </details>`;
  }

  layout(): Layout {
    const { t, playback, referee } = this.#host;
    const passage = this.#mine;
    const answered = referee.slots[this.#slot]!.answers > 0;
    const grid: GridModel = {
      t,
      passage,
      active: leadOf(passage),
      rows: rowsOf(passage.scale).slice(0, this.#shown.rows),
      editable: true,
      marks: this.#marks,
      givenStep: 0,
      press: (cell) => this.#press(cell),
      reach: (cell, words) => {
        this.#sound(cell);
        this.#host.speak(words);
      },
    };
    const sings = playback.playhead !== undefined && this.#isPhrasePlaying;
    const onward = this.#nextSlot === undefined ? 'finish' : 'nextPhrase';
    // The button changes its job in place, so the second click of a double click is ignored.
    const proceed = ({ detail }: MouseEvent): void => {
      if (detail < 2) void (answered ? this.#advance() : this.#check());
    };
    return {
      stage: html`<div class="prompter ${(playback.playhead ?? 0) % 2 ? 'off-beat' : ''}">
          ${portrait('piano', sings ? 'singing' : 'idle')}
          <div class="bubble ${this.#verdict?.correct ? 'right' : ''}">
            <b>${this.#title()}</b> ${this.#message()} ${this.#solution()}
          </div>
        </div>
        <playleaf-music-grid .model=${grid} .playhead=${playback.playhead}></playleaf-music-grid>
        <p class="caption">${tonalityName(t, passage)}</p>`,
      tools: html`<span class="pair">
          <button data-focus @click=${() => this.#play(true)}>
            ${icon('ear')} ${t('hearPhrase')}
          </button>
          <button @click=${() => this.#play(false)}>${icon('play')} ${t('hearMine')}</button>
        </span>
        <span class="pair last">
          <button ?hidden=${!answered || this.#verdict?.correct} @click=${() => this.#check()}>
            ${t('checkAgain')}
          </button>
          <button class="primary" @click=${proceed}>${t(answered ? onward : 'check')}</button>
        </span>`,
    };
  }
}
