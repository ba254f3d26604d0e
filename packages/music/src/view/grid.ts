import { define } from '@playleaf/shell/define';
import { controlStyles } from '@playleaf/shell/styles/controls';
import { html, LitElement, nothing, svg, type PropertyValues, type TemplateResult } from 'lit';
import { classMap } from 'lit/directives/class-map.js';
import { styleMap } from 'lit/directives/style-map.js';
import type { Chord } from '../generate/chords.ts';
import type { Instrument } from '../generate/instruments.ts';
import { topLine, type Cell, type Part, type Passage } from '../generate/matrix.ts';
import { barLength, columns } from '../generate/meter.ts';
import { isAt } from '../rules/edits.ts';
import { gridStyles } from './grid.styles.ts';
import { moveFocus, type Focus } from './grid-keys.ts';
import { icon } from './icons.ts';
import { MUSICIANS, noteShape } from './musicians.ts';
import { chordName, spokenNote, writtenNote, type Words } from './words.ts';

export interface GridModel {
  t: Words;
  /** Only the parts that are to be drawn. */
  passage: Passage;
  /** Pitches from the bottom up. */
  rows: readonly number[];
  /** The part that is drawn large, read out and edited. */
  active: Part;
  editable?: boolean;
  chords?: readonly Chord[];
  /** Whether each column was right, where that is known. */
  marks?: readonly (boolean | undefined)[];
  /** A column that the learner was given and cannot change. */
  givenStep?: number;
  /** The keyboard has arrived at a cell, which is described by `words`. */
  reach(cell: Cell, words: string): void;
  press(cell: Cell): void;
  lock?(cell: Cell): void;
}

/** How long the grid stays where the learner scrolled or typed before it follows the music again. */
const HANDS_ON_MS = 4000;

/** Time across and pitch up, as an ARIA grid with one tab stop. */
export class MusicGrid extends LitElement {
  static override styles = [controlStyles, gridStyles];
  static override properties = { model: { attribute: false }, playhead: { attribute: false } };

  declare model: GridModel;
  declare playhead?: number;

  #focus: Focus = { step: 0, row: 0 };
  #touchedAt = -Infinity;

  override focus(): void {
    this.renderRoot.querySelector<HTMLElement>('[tabindex="0"]')?.focus();
  }

  protected override willUpdate(): void {
    const { passage, rows } = this.model;
    const { step, row } = this.#focus;
    this.#focus = { step: Math.min(step, passage.steps - 1), row: Math.min(row, rows.length - 1) };
  }

  protected override updated(changed: PropertyValues): void {
    if (!changed.has('playhead') || performance.now() - this.#touchedAt < HANDS_ON_MS) return;
    const frame = this.renderRoot.querySelector<HTMLElement>('.frame')!;
    const head = frame.querySelector<HTMLElement>('.head.now');
    if (!head) return;
    const start = head.offsetLeft - frame.querySelector<HTMLElement>('.name')!.offsetWidth;
    const end = head.offsetLeft + head.offsetWidth - frame.clientWidth;
    if (frame.scrollLeft > start || frame.scrollLeft < end) frame.scrollLeft = start;
  }

  #cellAt({ step, row }: Focus): Cell {
    return { step, pitch: this.model.rows[row]! };
  }

  #moveTo(focus: Focus): void {
    this.#focus = focus;
    this.requestUpdate();
    this.performUpdate();
    this.focus();
  }

  #onKey(event: KeyboardEvent): void {
    if (event.altKey || event.metaKey) return;
    const { passage, rows } = this.model;
    const moved = moveFocus(this.#focus, event, passage.steps, rows.length);
    const cell = this.#cellAt(moved ?? this.#focus);
    if (moved) {
      this.#moveTo(moved);
      this.model.reach(cell, this.shadowRoot!.activeElement?.ariaLabel ?? '');
    } else if (event.key === ' ' || event.key === 'Enter') {
      if (!event.repeat) this.model.press(cell);
    } else if (event.key.toLowerCase() === 'l' && !event.ctrlKey && this.model.lock) {
      this.model.lock(cell);
    } else return;
    this.#touchedAt = performance.now();
    event.preventDefault();
    event.stopPropagation();
  }

  #describe(place: Cell, own: Cell | undefined, others: Instrument[]): string {
    const { t, passage, marks, givenStep } = this.model;
    const mark = marks?.[place.step];
    return [
      t('cell', { note: spokenNote(t, passage, place.pitch), number: place.step + 1 }),
      t(own ? 'filled' : 'empty'),
      own?.locked && t(place.step === givenStep ? 'given' : 'locked'),
      own && mark !== undefined && t(mark ? 'right' : 'wrong'),
      others.length > 0 && t('alsoHere', { instruments: others.map((one) => t(one)).join(', ') }),
    ]
      .filter(Boolean)
      .join(', ');
  }

  #columnClasses(step: number): Record<string, boolean> {
    const beats = barLength(this.model.passage.steps);
    const bar = Math.floor(step / beats);
    return { now: step === this.playhead, downbeat: step % beats === 0, 'odd-bar': bar % 2 === 1 };
  }

  #renderHead(step: number): TemplateResult {
    const { t, passage, chords, marks } = this.model;
    const chord = chords?.[step] === chords?.[step - 1] ? undefined : chords?.[step];
    const mark = marks?.[step];
    const classes = { head: true, chord: chord !== undefined, ...this.#columnClasses(step) };
    const beat = chords ? '·' : step + 1;
    return html`<div role="columnheader" class=${classMap(classes)}>
      <span class="visually-hidden">${t('beat', { number: step + 1 })}</span>
      <span aria-hidden=${chord === undefined}>
        ${chord === undefined ? beat : chordName(t, passage, chord)}
      </span>
      ${mark === undefined ? nothing : icon(mark ? 'tick' : 'cross')}
    </div>`;
  }

  #renderCell(at: Focus): TemplateResult {
    const { passage, active, marks, givenStep } = this.model;
    const place = this.#cellAt(at);
    const own = active.cells.find((cell) => isAt(cell, place));
    const others = passage.parts
      .filter((part) => part !== active && part.cells.some((cell) => isAt(cell, place)))
      .map((part) => part.instrument);
    const classes = {
      cell: true,
      filled: Boolean(own),
      fixed: at.step === givenStep,
      wrong: marks?.[at.step] === false,
      ...this.#columnClasses(at.step),
    };
    return html`<div
      role="gridcell"
      class=${classMap(classes)}
      tabindex=${at.step === this.#focus.step && at.row === this.#focus.row ? 0 : -1}
      aria-selected=${Boolean(own)}
      aria-label=${this.#describe(place, own, others)}
      @focus=${() => {
        this.#focus = at;
        this.requestUpdate();
      }}
      @click=${() => {
        this.#moveTo(at);
        this.model.press(place);
      }}
    >
      ${own ? noteShape(active.instrument, 'own') : nothing}
      <span class="others">${others.map((instrument) => noteShape(instrument))}</span>
      ${own?.locked ? icon('lock') : nothing}
    </div>`;
  }

  #renderRow(row: number): TemplateResult {
    const { t, passage, rows } = this.model;
    const pitch = rows[row]!;
    return html`<div role="row" style=${styleMap({ '--hue': ((pitch % 12) * 30 + 350) % 360 })}>
      <div role="rowheader" class="name" aria-label=${spokenNote(t, passage, pitch)}>
        <span class=${pitch % 12 === 0 ? 'home' : ''}>${writtenNote(t, passage, pitch)}</span>
      </div>
      ${columns(passage.steps).map((step) => this.#renderCell({ step, row }))}
    </div>`;
  }

  /** A thread through the notes shows the shape of the tune. */
  #renderThread(): TemplateResult | typeof nothing {
    const { passage, rows, active } = this.model;
    if (active.role !== 'lead') return nothing;
    const points = topLine(active.cells).map(
      ({ step, pitch }) => `${step + 0.5},${rows.length - rows.indexOf(pitch) - 0.5}`,
    );
    const box = `0 0 ${passage.steps} ${rows.length}`;
    return html`<svg class="thread" viewBox=${box} preserveAspectRatio="none" aria-hidden="true">
      ${svg`<polyline points=${points.join(' ')} />`}
    </svg>`;
  }

  protected override render(): TemplateResult {
    const { t, passage, rows, active, editable } = this.model;
    const sizes = {
      '--steps': passage.steps,
      '--rows': rows.length,
      '--ink': MUSICIANS[active.instrument].colour,
    };
    const touch = { handleEvent: () => (this.#touchedAt = performance.now()), passive: true };
    return html`<div class="frame" dir="ltr" @pointerdown=${touch} @wheel=${touch}>
      <div class="sheet" style=${styleMap(sizes)}>
        ${this.#renderThread()}
        <div
          role="grid"
          aria-label=${t('grid', { instrument: t(active.instrument) })}
          aria-multiselectable="true"
          aria-readonly=${!editable}
          @keydown=${this.#onKey}
        >
          <div role="row" class="heads">
            <div role="columnheader" class="name">
              <span class="visually-hidden">${t('note')}</span>
            </div>
            ${columns(passage.steps).map((step) => this.#renderHead(step))}
          </div>
          ${columns(rows.length)
            .reverse()
            .map((row) => this.#renderRow(row))}
        </div>
      </div>
    </div>`;
  }
}

define('playleaf-music-grid', MusicGrid);
