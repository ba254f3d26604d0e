import { html, nothing, type TemplateResult } from 'lit';
import { styleMap } from 'lit/directives/style-map.js';
import type { Instrument } from '../generate/instruments.ts';
import type { Part } from '../generate/matrix.ts';
import { MUSICIANS, noteShape, portrait } from './musicians.ts';
import type { Words } from './words.ts';

export interface BandModel {
  t: Words;
  parts: readonly Part[];
  active: Instrument;
  muted: readonly Instrument[];
  playhead?: number;
  select(instrument: Instrument): void;
  toggle(instrument: Instrument): void;
}

function renderMusician(band: BandModel, { instrument, role, cells }: Part): TemplateResult {
  const { t, playhead } = band;
  const isOn = !band.muted.includes(instrument);
  const sings = cells.some((cell) => cell.step === playhead);
  const badge = role === 'lead' ? t('lead') : cells.length === 0 && t('resting');
  // Two names for one animation, so that it starts again on notes that follow each other.
  const beat = (playhead ?? 0) % 2 === 0 ? 'on-beat' : 'off-beat';
  return html`<li class=${beat} style=${styleMap({ '--ink': MUSICIANS[instrument].colour })}>
    <button
      class="musician"
      aria-pressed=${instrument === band.active}
      @click=${() => band.select(instrument)}
    >
      ${portrait(instrument, !isOn ? 'asleep' : sings ? 'singing' : 'idle')}
      <span class="label">${noteShape(instrument)} ${t(instrument)}</span>
      ${badge ? html`<span class="badge ${role}">${badge}</span>` : nothing}
    </button>
    <button
      role="switch"
      aria-checked=${isOn}
      aria-label=${t('instrumentSound', { instrument: t(instrument) })}
      @click=${() => band.toggle(instrument)}
    ></button>
  </li>`;
}

/** The musicians on stage. Pressing one brings its matrix to the front; its switch silences it. */
export function renderBand(band: BandModel): TemplateResult {
  return html`<ul class="band" aria-label=${band.t('band')}>
    ${band.parts.map((part) => renderMusician(band, part))}
  </ul>`;
}
