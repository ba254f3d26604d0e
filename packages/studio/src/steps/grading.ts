import { html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { isTicked, note, segments, valueOf } from '../fields.ts';
import type { Grading } from '../host.ts';
import type { Workbench } from '../workbench.ts';

const COUNTS = ['best', 'last', 'first'] as const;
const REVEALS = ['now', 'after-last-attempt', 'after-close'] as const;

/** The wall-clock time here, as a `datetime-local` field holds it. */
export function localTime(time: string | null): string {
  if (!time) return '';
  const date = new Date(time);
  return new Date(date.getTime() - date.getTimezoneOffset() * 60_000).toISOString().slice(0, 16);
}

function isGraded({ host, draft }: Workbench): boolean {
  if (draft.editing) return draft.editing.graded;
  return host!.graded === 'choice' ? draft.graded : host!.graded;
}

/** What a teacher would not expect of this place and these settings. */
export function gradingNote(bench: Workbench): TemplateResult | typeof nothing {
  const { t, host, draft, values } = bench;
  if (!isGraded(bench)) {
    return note(t(host!.graded === false && !draft.editing ? 'noGradeHere' : 'notGraded'));
  }
  if (!('reveal' in bench.game!.schema)) return nothing;
  const reveal = REVEALS.find((one) => one === values.reveal) ?? 'after-last-attempt';
  if (reveal === 'after-close' && !draft.grading.closesAt) return note(t('neverCloses'), 'warning');
  return note(t(`reveal.${reveal}`));
}

export function gradingForm(bench: Workbench): TemplateResult {
  const { t, host, draft } = bench;
  const { grading } = draft;
  const set = (part: Partial<Grading>): void =>
    bench.change({ grading: { ...bench.draft.grading, ...part } });
  const time = (name: 'opensAt' | 'closesAt'): TemplateResult =>
    html`<label class="field">
      <span>${t(name)}</span>
      <input
        type="datetime-local"
        max="9999-12-31T23:59"
        .value=${localTime(grading[name])}
        @change=${(event: Event) => set({ [name]: valueOf(event) ? new Date(valueOf(event)).toISOString() : null })}
      />
    </label>`;
  const mayChoose = host!.graded === 'choice' && !draft.editing;
  const gradebook = html`<label class="check">
    <input
      type="checkbox"
      .checked=${live(draft.graded)}
      @change=${(event: Event) => bench.change({ graded: isTicked(event) })}
    />
    ${t('sendGrade')}
  </label>`;
  const points = html`<label class="field">
    <span>${t('points')}</span>
    <input
      type="number"
      min="1"
      max="100"
      required
      .value=${String(draft.points || '')}
      @input=${(event: Event) => bench.change({ points: Number(valueOf(event)) })}
    />
  </label>`;
  const isPast = grading.closesAt !== null && Date.parse(grading.closesAt) <= Date.now();
  const counts = COUNTS.map((which) => [which, t(`counts.${which}`)] as const);
  return html`<form id="grading" @submit=${(event: Event) => event.preventDefault()}>
    <details>
      <summary>${t('grading')}</summary>
      <div class="stack">
        ${mayChoose ? [gradebook, draft.graded ? points : nothing] : nothing}
        <fieldset>
          <legend>${t('counts')}</legend>
          ${segments('counts', counts, grading.counts, (counts) => set({ counts }))}
        </fieldset>
        <label class="field">
          <span>${t('attemptLimit')}</span>
          <input
            type="number"
            min="1"
            max="1000"
            placeholder=${t('noLimit')}
            .value=${String(grading.attemptLimit ?? '')}
            @input=${(event: Event) => set({ attemptLimit: valueOf(event) === '' ? null : Number(valueOf(event)) })}
          />
        </label>
        ${time('opensAt')} ${time('closesAt')}
        ${isPast ? html`<div role="alert">${note(t('closesInPast'), 'warning')}</div>` : nothing}
      </div>
    </details>
  </form>`;
}
