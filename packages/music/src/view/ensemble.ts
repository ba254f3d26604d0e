import { html, type TemplateResult } from 'lit';
import type { Instrument } from '../generate/instruments.ts';
import { leadOf, type Cell, type Part, type Passage } from '../generate/matrix.ts';
import { isAt } from '../rules/edits.ts';
import { renderBand } from './band.ts';
import type { GridModel } from './grid.ts';
import type { Host } from './mode.ts';

type GridOptions = Pick<GridModel, 'rows' | 'chords' | 'editable' | 'press' | 'lock'>;

/** The band with its grid, and which of its parts is in front. */
export class Ensemble {
  readonly #host: Host;
  #chosen?: Instrument;

  constructor(host: Host) {
    this.#host = host;
  }

  /** Until another is chosen, the part in front is whichever has the tune. */
  partOf(passage: Passage): Part {
    return passage.parts.find((part) => part.instrument === this.#chosen) ?? leadOf(passage);
  }

  sound(passage: Passage, cell: Cell): void {
    const part = this.partOf(passage);
    const filled = part.cells.some((one) => isAt(one, cell));
    this.#host.playback.audition(passage, part, cell, filled);
  }

  render(passage: Passage, options: GridOptions): TemplateResult {
    const { t, playback } = this.#host;
    const { muted, playhead } = playback;
    const active = this.partOf(passage);
    const parts = passage.parts.filter((one) => one === active || !muted.includes(one.instrument));
    const grid: GridModel = {
      ...options,
      t,
      active,
      passage: { ...passage, parts },
      reach: (cell, words) => {
        this.sound(passage, cell);
        this.#host.speak(words);
      },
    };
    return html`${renderBand({
        t,
        muted,
        playhead,
        parts: passage.parts,
        active: active.instrument,
        select: (instrument) => this.#choose(passage, instrument),
        toggle: (instrument) => playback.toggleMuted(instrument),
      })} <playleaf-music-grid .model=${grid} .playhead=${playhead}></playleaf-music-grid>`;
  }

  #choose(passage: Passage, instrument: Instrument): void {
    this.#chosen = instrument === leadOf(passage).instrument ? undefined : instrument;
    const { playback } = this.#host;
    if (!playback.playing) {
      playback.audition(passage, this.partOf(passage), { step: 0, pitch: 0 }, true);
    }
    this.#host.requestUpdate();
  }
}
