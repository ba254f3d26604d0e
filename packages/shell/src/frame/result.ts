import type { RichText } from '@playleaf/core/task';
import type { ReviewLine, Standing } from '@playleaf/referee/protocol';
import type { Referee } from '@playleaf/referee/referee';
import { html, LitElement, nothing, type TemplateResult } from 'lit';
import { define } from '../define.ts';
import type { Home } from '../home.ts';
import { icon } from '../icons.ts';
import type { ShellText } from '../messages/catalogue.ts';
import '../question/rich-text.ts';
import { controlStyles } from '../styles/controls.ts';
import { resultStyles } from './result.styles.ts';

/** The questions that were never shown have nothing to read, so they go last. */
const reachedFirst = (review: readonly ReviewLine[]): ReviewLine[] => [
  ...review.filter(({ prompt }) => prompt),
  ...review.filter(({ prompt }) => !prompt),
];

/** A line of the result screen that belongs to the game, such as the coins found. */
export type Fact = { label: string; value: string | number };

const rich = (value: RichText): TemplateResult =>
  html`<play-rich-text .value=${value}></play-rich-text>`;

/**
 * The result of a finished attempt. It asks after the grade for as long as that waits to be sent.
 *
 * @fires again - The learner wants another attempt.
 */
export class PlayResult extends LitElement {
  static override styles = [controlStyles, resultStyles];
  static override properties = { standing: { state: true } };

  referee!: Referee;
  text!: ShellText;
  locale = 'en';
  facts: readonly Fact[] = [];
  standing!: Standing;
  home?: Home;

  #timer?: ReturnType<typeof setTimeout>;

  /** The result in a sentence or two, for built-in speech. */
  get spoken(): string {
    const { outcome, points, total } = this.standing.attempt!.result!;
    return [
      this.text(outcome),
      total > 0 ? `${this.#points(points, total)}.` : '',
      this.text(this.standing.delivery),
    ].join(' ');
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.#watchDelivery(500);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    clearTimeout(this.#timer);
  }

  override focus(): void {
    this.renderRoot.querySelector('h3')?.focus({ preventScroll: true });
  }

  #watchDelivery(delay: number): void {
    clearTimeout(this.#timer);
    if (this.standing.delivery !== 'waiting' || !this.isConnected) return;
    this.#timer = setTimeout(async () => {
      const now = await this.referee.open().catch(() => this.standing);
      this.standing = { ...now, attempt: this.standing.attempt };
      this.#watchDelivery(Math.min(delay * 1.5, 15_000));
    }, delay);
  }

  #points(points: number, total: number): string {
    return this.text('points', { points: Math.round(points * 100) / 100, total });
  }

  #percent(share: number): string {
    return share.toLocaleString(this.locale, { style: 'percent' });
  }

  #line({ prompt, response, credit, feedback = [], solution = [] }: ReviewLine): TemplateResult {
    const { text } = this;
    const mark = !response ? 'unanswered' : credit >= 1 ? 'right' : credit > 0 ? 'partly' : 'wrong';
    const shape = ({ unanswered: 'dash', right: 'tick', partly: 'half', wrong: 'close' } as const)[
      mark
    ];
    const row = (label: string, parts: RichText[]): TemplateResult =>
      html`<div class="row">
        <span class="muted">${label}</span>
        <div>${parts.map(rich)}</div>
      </div>`;
    return html`<li class=${mark}>
      <span class="mark" role="img" aria-label=${text(mark)}>${icon(shape)}</span>
      <div>
        <div class="prompt">${prompt ? rich(prompt) : text('unseen')}</div>
        ${response ? row(text('yourAnswer'), response) : html`<span class="muted" aria-hidden="true">${text('unanswered')}</span>`}
        ${credit < 1 && solution.length > 0 ? row(text('rightAnswer'), solution) : nothing}
        <div class="muted">${feedback.map(rich)}</div>
      </div>
    </li>`;
  }

  override render(): TemplateResult {
    const { text, home } = this;
    const { attempt, delivery, counts, grade, barred, attemptsLeft } = this.standing;
    const { outcome, points, total, passed, score, review, revealed } = attempt!.result!;
    const facts =
      score === undefined ? this.facts : [{ label: text('score'), value: score }, ...this.facts];
    const isGraded = ['waiting', 'sent', 'failed'].includes(delivery);
    return html`<div class="summary ${outcome}">
        <div class="stars" aria-hidden="true" ?hidden=${total === 0}>
          ${[0.3, 0.6, 0.9].map((share) => html`<span class=${points >= share * total ? 'lit' : ''}>${icon('star')}</span>`)}
        </div>
        <h3 tabindex="-1">${text(outcome)}</h3>
        ${
          total > 0
            ? html`<p class="grade">
                <b>${this.#percent(points / total)}</b> <span>${this.#points(points, total)}</span>
                <span class="badge ${passed ? 'passed' : ''}"
                  >${text(passed ? 'passed' : 'notPassed')}</span
                >
              </p>`
            : nothing
        }
        <dl>
          ${facts.map(
            ({ label, value }) =>
              html`<div>
                <dt>${label}</dt>
                <dd>${value.toLocaleString(this.locale)}</dd>
              </div>`,
          )}
        </dl>
      </div>
      <div class="details">
        <div class="next">
          <p role="status">
            ${text(delivery)}
            ${isGraded && !home && counts && grade !== undefined ? text(counts, { grade: this.#percent(grade) }) : nothing}
            ${barred && barred !== 'not-open' ? text(barred) : attemptsLeft ? text('attemptsLeft', { count: attemptsLeft }) : nothing}
          </p>
          ${home && html`<button class="primary" @click=${home.leave}>${home.label}</button>`}
          ${barred ? nothing : html`<button class=${home ? '' : 'primary'} @click=${() => this.dispatchEvent(new Event('again'))}>${text('playAgain')}</button>`}
        </div>
        ${
          review.length > 0
            ? html`<h4>${text('review')}</h4>
                ${revealed ? nothing : html`<p class="muted">${text('hiddenAnswers')}</p>`}
                <ol>
                  ${reachedFirst(review).map((line) => this.#line(line))}
                </ol>`
            : nothing
        }
      </div>`;
  }
}

define('play-result', PlayResult);
