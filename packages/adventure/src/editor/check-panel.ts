import { icon } from '@playleaf/shell/icons';
import { html, nothing, type TemplateResult } from 'lit';
import type { Adventure } from '../format/adventure.ts';
import { normalCode } from '../rules/door-codes.ts';
import { findingInWords } from '../rules/finding-words.ts';
import { fieldPath, stopsPublishing, type Finding } from '../rules/finding.ts';
import type { Desk } from './desk.ts';
import { withSecretCodes } from './door-cards.ts';
import { adventureCode, type Arrival } from './embed-code.ts';
import { labelled, picker, valueOf } from './fields.ts';

/** Takes a checked adventure. What it returns or throws is shown to the author. */
export type Publish = (adventure: Adventure, settings: { arrival: Arrival }) => unknown;

export interface Publisher {
  publish?: Publish;
  publishLabel?: string;
  script: string;
}

/** The checker's findings, and publishing once there are no faults. */
export class CheckPanel {
  #arrival: Arrival = 'walk';
  #questions = '';
  #isBusy = false;
  #embed?: { code: string; of: Adventure };

  constructor(
    private readonly desk: Desk,
    private readonly publisher: Publisher,
  ) {}

  async #publish(): Promise<void> {
    const { desk, publisher } = this;
    const faults = desk.analysis.findings.filter(stopsPublishing);
    if (faults.length > 0) {
      desk.tell(desk.t('faultCount', { count: faults.length }), true);
      return desk.focus('finding');
    }
    if (this.#isBusy) return;
    this.#isBusy = true;
    const arrival = this.#arrival;
    if (arrival === 'codes' && desk.adventure.places.some(({ code }) => !normalCode(code ?? ''))) {
      desk.replace(withSecretCodes(desk.adventure));
    }
    const { adventure } = desk;
    try {
      const reply = await (publisher.publish
        ? publisher.publish(structuredClone(adventure), { arrival })
        : this.#writeEmbedCode(adventure));
      desk.tell(typeof reply === 'string' ? reply : desk.t('published'));
    } catch (error) {
      desk.tellProblem(error);
    }
    this.#isBusy = false;
  }

  async #writeEmbedCode(adventure: Adventure): Promise<void> {
    const options = {
      arrival: this.#arrival,
      script: this.publisher.script,
      questions: this.#questions.trim(),
    };
    this.#embed = { code: await adventureCode(adventure, options), of: adventure };
    await this.desk.focus('embed');
  }

  async #copy(code: string): Promise<void> {
    const { desk } = this;
    try {
      await navigator.clipboard.writeText(code);
      desk.tell(desk.t('copied'));
    } catch {
      desk.tell(desk.t('copyYourself'));
      await desk.focus('embed');
    }
  }

  #findings(findings: Finding[], heading: 'faultCount' | 'adviceCount'): unknown {
    const { desk } = this;
    if (findings.length === 0) return nothing;
    return html`<h3>${desk.t(heading, { count: findings.length })}</h3>
      <ul class="findings ${heading}">
        ${findings.map((finding) => html`<li><button data-field="finding" @click=${() => desk.focus(fieldPath(finding.field))}>${findingInWords(finding, desk.t)}</button></li>`)}
      </ul>`;
  }

  #settings(): TemplateResult {
    const { desk } = this;
    const { t } = desk;
    const usesBank = desk.adventure.events.some(
      ({ kind, options }) => kind === 'quiz' && !options.length,
    );
    const pick = (arrival: Arrival): void => {
      this.#arrival = arrival;
      this.#embed = undefined;
    };
    const type = (event: Event): void => {
      this.#questions = valueOf(event);
      this.#embed = undefined;
      desk.host.requestUpdate();
    };
    return html`<div class="columns wide">
      ${picker(desk, { path: 'arrival', label: t('arrival'), value: this.#arrival, choices: (['walk', 'codes'] as const).map((one) => [one, t(`arrival.${one}`)]), pick })}
      ${
        usesBank && !this.publisher.publish
          ? labelled(
              desk,
              { path: 'questions', label: t('questionsUrl'), help: t('questionsHelp') },
              html`<input
                type="text"
                id="questions"
                inputmode="url"
                aria-describedby="about-questions"
                .value=${this.#questions}
                @input=${type}
              />`,
            )
          : nothing
      }
    </div>`;
  }

  #embedField(code: string): TemplateResult {
    const { desk } = this;
    const { t } = desk;
    const selectAll = ({ target }: Event): void => (target as HTMLTextAreaElement).select();
    return html`${labelled(desk, { path: 'embed', label: t('embed'), help: t('embedHelp') }, html`<textarea id="embed" class="embed" data-field="embed" dir="ltr" rows="6" readonly aria-describedby="about-embed" .value=${code} @focus=${selectAll}></textarea>`)}
      <div class="row"><button @click=${() => this.#copy(code)}>${t('copy')}</button></div>`;
  }

  render(): TemplateResult {
    const { t, analysis, adventure } = this.desk;
    const { publishLabel } = this.publisher;
    const faults = analysis.findings.filter(stopsPublishing);
    const advice = analysis.findings.filter((finding) => !stopsPublishing(finding));
    return html`<div class="form">
      ${faults.length === 0 ? html`<p class="all-well">${icon('tick')} ${t('allWell')}</p>` : nothing}
      ${this.#findings(faults, 'faultCount')} ${this.#findings(advice, 'adviceCount')}
      ${publishLabel ? nothing : this.#settings()}
      <div class="row">
        <button class="primary" @click=${() => this.#publish()}>
          ${publishLabel ?? t('publish')}
        </button>
      </div>
      ${this.#embed?.of === adventure ? this.#embedField(this.#embed.code) : nothing}
    </div>`;
  }
}
