import { html, nothing, type TemplateResult } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import { valueOf } from '../../fields.ts';
import type { LearnerLine } from '../contract.ts';
import { reaches } from '../figures.ts';
import { NO_VALUE } from '../formats.ts';
import { link, meter, shareMeter, table } from './pieces.ts';
import type { Scene } from './scene.ts';
import { attemptsOf, deliveryOf, grantButton, resendButton } from './standing.ts';

const PAGE = 50;

const FILTERS = ['everyone', 'not-started', 'playing', 'finished', 'under'] as const;
type Filter = (typeof FILTERS)[number];

/** Each column, with the number that it sorts by. Names settle ties. */
const COLUMNS = {
  learner: () => 0,
  progress: ({ status, done, total }) =>
    ({ 'not-started': -1, playing: done / (total || 1), finished: 2 })[status],
  grade: ({ grade }) => grade ?? -1,
  attempts: ({ attempts }) => attempts,
  time: ({ seconds }) => seconds,
  gradebook: ({ delivery }) => ['failed', 'waiting', 'sent', null].indexOf(delivery),
} satisfies Record<string, (learner: LearnerLine) => number>;
type Column = keyof typeof COLUMNS;

function row(scene: Scene, learner: LearnerLine): TemplateResult {
  const { say, report } = scene;
  const { t } = say;
  const { id, status, done, total, grade, attempts, extraAttempts } = learner;
  const name = html`<bdi>${say.name(learner)}</bdi>`;
  const isSpent = status === 'finished' && attempts >= (report.attemptLimit ?? 0) + extraAttempts;
  return html`<tr>
    <th scope="row">
      ${id && attempts > 0 ? link(scene, { view: 'learner', id }, name) : name}
      ${learner.hasLeft ? html`<span class="badge">${t('hasLeft')}</span>` : nothing}
    </th>
    <td>
      <span class="status ${status}">${t(`status.${status}`)}</span>
      ${status === 'playing' && total > 0 ? meter(done / total, t('outOf', { part: done, whole: total }), 'going') : nothing}
    </td>
    <td>${grade === null ? NO_VALUE : shareMeter(scene, grade)}</td>
    <td>
      ${attemptsOf(scene, learner)} ${isSpent ? grantButton(scene, learner, 'small') : nothing}
    </td>
    <td>${say.duration(attempts > 0 ? learner.seconds : null)}</td>
    ${report.isGraded ? html`<td>${deliveryOf(scene, learner)} ${learner.delivery === 'failed' ? resendButton(scene, learner, 'small') : nothing}</td>` : nothing}
  </tr>`;
}

/** Everyone in the class, to search, filter and sort. */
export class ClassTable {
  #search = '';
  #filter: Filter = 'everyone';
  #column: Column = 'learner';
  #direction = 1;
  #shown = PAGE;

  #chosen({ report, say }: Scene): LearnerLine[] {
    const search = this.#search.trim().toLowerCase();
    const fits = ({ status, grade }: LearnerLine): boolean =>
      this.#filter === 'under'
        ? grade !== null && !reaches(grade, report.passMark)
        : ['everyone', status].includes(this.#filter);
    const value = COLUMNS[this.#column];
    return report.learners
      .filter((one) => fits(one) && say.name(one).toLowerCase().includes(search))
      .sort(
        (a, b) => this.#direction * (value(a) - value(b) || say.compare(say.name(a), say.name(b))),
      );
  }

  #header(scene: Scene, column: Column): TemplateResult {
    const isSorted = column === this.#column;
    const sort = (): void => {
      this.#direction = isSorted ? -this.#direction : 1;
      this.#column = column;
      scene.redraw();
    };
    const order = this.#direction > 0 ? 'ascending' : 'descending';
    return html`<th scope="col" aria-sort=${isSorted ? order : nothing}>
      <button class="sort" @click=${sort}>${scene.say.t(column)}</button>
    </th>`;
  }

  render(scene: Scene): TemplateResult {
    const { t } = scene.say;
    const chosen = this.#chosen(scene);
    const change = (set: (value: string) => unknown) => (event: Event) => {
      set(valueOf(event));
      scene.redraw();
    };
    const head = (Object.keys(COLUMNS) as Column[])
      .filter((column) => scene.report.isGraded || column !== 'gradebook')
      .map((column) => this.#header(scene, column));
    const rows = repeat(
      chosen.slice(0, this.#shown),
      ({ subject, id }) => subject ?? id,
      (one) => row(scene, one),
    );
    return html`<div class="card stack">
      <div class="row">
        <h3 class="fills">
          ${t('learners')}
          <span class="badge" role="status"
            >${t('outOf', { part: chosen.length, whole: scene.report.learners.length })}</span
          >
        </h3>
        <input
          type="search"
          aria-label=${t('search')}
          placeholder=${t('search')}
          .value=${this.#search}
          @input=${change((text) => (this.#search = text))}
        />
        <select
          aria-label=${t('show')}
          @change=${change((name) => (this.#filter = name as Filter))}
        >
          ${FILTERS.map((name) => html`<option value=${name} ?selected=${name === this.#filter}>${t(`status.${name}`)}</option>`)}
        </select>
      </div>
      ${chosen.length > 0 ? table(t('learners'), head, rows) : html`<p class="muted">${t('nobodyFits')}</p>`}
      ${chosen.length > this.#shown ? html`<button @click=${change(() => (this.#shown *= 2))}>${t('showMore')}</button>` : nothing}
    </div>`;
  }
}
