import { uuid } from '@playleaf/referee/uuid';
import { html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { readAdventure } from '../format/read.ts';
import { generateAdventure } from '../generate/adventure.ts';
import type { Difficulty } from '../generate/derive.ts';
import type { Desk } from './desk.ts';
import { withSecretCodes } from './door-cards.ts';
import { labelled, picker, valueOf } from './fields.ts';
import { eventName, summaryInWords } from './outline.ts';

/** Drafts a story, or drafts again around the events that the author keeps. */
export class AssistantPanel {
  #difficulty: Difficulty = 'easy';
  #quizzes: 'building' | 'bank' = 'building';
  #seed = '';
  readonly #kept = new Set<string>();

  constructor(
    private readonly desk: Desk,
    private readonly locale: () => string,
  ) {}

  #draft(): void {
    const { desk } = this;
    const keep = desk.adventure.events.map(({ id }) => id).filter((id) => this.#kept.has(id));
    try {
      const draft = generateAdventure({
        seed: this.#seed.trim() || uuid(),
        difficulty: this.#difficulty,
        quizzes: this.#quizzes,
        lang: this.locale(),
        adventure: withSecretCodes(desk.adventure),
        keep,
      });
      // Joining up very many kept events can take a story past the format's limits.
      desk.replace(readAdventure(draft));
    } catch (error) {
      return desk.tellProblem(error);
    }
    for (const id of this.#kept) if (!keep.includes(id)) this.#kept.delete(id);
    const summary = summaryInWords(desk.adventure, desk.analysis.space, desk.t);
    desk.tell(desk.t('drafted', { summary }));
    void desk.focus('events[0]');
  }

  #keepList(): TemplateResult {
    const { adventure, t } = this.desk;
    const box = (id: string, index: number): TemplateResult =>
      html`<label class="check"
        ><input
          type="checkbox"
          .checked=${live(this.#kept.has(id))}
          @change=${() => this.#kept.delete(id) || this.#kept.add(id)}
        />${eventName(adventure, index, t)}</label
      >`;
    return html`<fieldset>
      <legend>${t('keep')}</legend>
      <p class="muted hint">${t('keepHelp')}</p>
      <div class="ticks">${adventure.events.map(({ id }, index) => box(id, index))}</div>
    </fieldset>`;
  }

  render(): TemplateResult {
    const { desk } = this;
    const { t } = desk;
    return html`<div class="form">
      <p>${t('assistantText')}</p>
      <div class="columns wide">
        ${picker(desk, { path: 'assistant.difficulty', label: t('difficulty'), value: this.#difficulty, choices: (['easy', 'medium', 'hard'] as const).map((one) => [one, t(one)]), pick: (one) => (this.#difficulty = one) })}
        ${picker(desk, { path: 'assistant.quizzes', label: t('quizzes'), value: this.#quizzes, choices: (['building', 'bank'] as const).map((one) => [one, t(`quizzes.${one}`)]), pick: (one) => (this.#quizzes = one) })}
        ${labelled(desk, { path: 'seed', label: t('seed'), help: t('seedHelp') }, html`<input type="text" id="seed" maxlength="100" autocomplete="off" aria-describedby="about-seed" .value=${this.#seed} @input=${(event: Event) => (this.#seed = valueOf(event))} />`)}
      </div>
      ${desk.adventure.events.length > 0 ? this.#keepList() : nothing}
      <div class="row">
        <button class="primary" @click=${() => this.#draft()}>${t('draft')}</button>
      </div>
    </div>`;
  }
}
