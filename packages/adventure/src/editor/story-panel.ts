import { html, type TemplateResult } from 'lit';
import { cover } from '../art/cover.ts';
import { LIMITS } from '../format/adventure.ts';
import type { Desk } from './desk.ts';
import { addEvent } from './edits.ts';
import { eventForm } from './event-form.ts';
import { eventInWords, eventName, summaryInWords } from './outline.ts';
import { storyGraph } from './story-graph.ts';

/** The story as a graph or in words, beside the form of the selected event. */
export class StoryPanel {
  #shownAs: 'asGraph' | 'asWords' = 'asGraph';
  #scrolledTo?: string;

  constructor(
    private readonly desk: Desk,
    private readonly startTutorial: () => void,
  ) {
    desk.host.addController(this);
  }

  /** Keeps the selected event in sight within the graph, without scrolling the page. */
  hostUpdated(): void {
    const node = this.desk.host.renderRoot.querySelector<HTMLElement>('.node[aria-selected=true]');
    const place = node?.style.cssText;
    if (node && place !== this.#scrolledTo) {
      const graph = node.closest('.graph')!;
      const [box, frame] = [node.getBoundingClientRect(), graph.getBoundingClientRect()];
      const offset = (start: 'left' | 'top', end: 'right' | 'bottom'): number =>
        box[start] < frame[start] || box[end] > frame[end]
          ? (box[start] + box[end] - frame[start] - frame[end]) / 2
          : 0;
      graph.scrollBy(offset('left', 'right'), offset('top', 'bottom'));
    }
    this.#scrolledTo = place;
  }

  #addButton(): TemplateResult {
    const { desk } = this;
    const add = (): void => {
      const { events } = desk.adventure;
      if (!desk.hasRoom(events, LIMITS.events)) return;
      desk.edit((draft) => addEvent(draft));
      void desk.focus(`events[${events.length}].kind`);
    };
    return html`<button data-field="events" @click=${add}>${desk.t('addEvent')}</button>`;
  }

  #welcome(): TemplateResult {
    const { desk } = this;
    const { t } = desk;
    return html`<div class="welcome">
      ${cover()}
      <div>
        <h3>${t('welcome')}</h3>
        <p>${t('welcomeText')}</p>
        <button class="primary" @click=${this.startTutorial}>${t('takeTutorial')}</button>
        <button @click=${() => desk.focus('assistant.difficulty')}>${t('draftOne')}</button>
        ${this.#addButton()}
      </div>
    </div>`;
  }

  #words(): TemplateResult {
    const { desk } = this;
    const { adventure, analysis, t } = desk;
    return html`<ol class="outline">
      ${adventure.events.map(
        (_, index) =>
          html`<li aria-current=${index === desk.selected('events')}>
            <button class="link" @click=${() => desk.focus(`events[${index}].kind`)}>
              ${eventName(adventure, index, t)}
            </button>
            <p>${eventInWords(adventure, analysis.links, index, t)}</p>
          </li>`,
      )}
    </ol>`;
  }

  render(): TemplateResult {
    const { desk } = this;
    const { adventure, analysis, t } = desk;
    if (adventure.events.length === 0) return this.#welcome();
    const way = (name: 'asGraph' | 'asWords'): TemplateResult => {
      const pick = (): void => {
        this.#shownAs = name;
        desk.host.requestUpdate();
      };
      return html`<label class="check"
        ><input
          type="radio"
          name="shown-as"
          .checked=${this.#shownAs === name}
          @change=${pick}
        />${t(name)}</label
      >`;
    };
    return html`<div class="split">
      <div class="overview">
        <div class="row spread">
          <div class="row" role="radiogroup" aria-label=${t('showAs')}>
            ${way('asGraph')}${way('asWords')}
          </div>
          ${this.#addButton()}
        </div>
        <p><b>${summaryInWords(adventure, analysis.space, t)}</b></p>
        ${this.#shownAs === 'asGraph' ? storyGraph(desk) : this.#words()}
      </div>
      ${eventForm(desk, desk.selected('events'))}
    </div>`;
  }
}
