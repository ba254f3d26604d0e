import { html, nothing } from 'lit';
import { LIMITS, type StoryEvent } from '../format/adventure.ts';
import type { Desk } from './desk.ts';

const hasWords = (event?: StoryEvent): boolean =>
  Boolean(event?.person.trim() && event.text.trim());

/** Each lesson names the field that it is about, and says when it has been done. */
const LESSONS = [
  ['title', 'title', ({ adventure }) => adventure.title.trim()],
  ['first', 'events', ({ adventure }) => adventure.events[0]],
  ['words', 'events[0].person', ({ adventure }) => hasWords(adventure.events[0])],
  ['gives', 'events[0].gives', ({ adventure }) => adventure.events[0]?.gives.length],
  ['second', 'events', ({ adventure }) => adventure.events[1]],
  ['moreWords', 'events[1].place', ({ adventure }) => hasWords(adventure.events[1])],
  ['needs', 'events[1].needs[0]', ({ analysis }) => analysis.links.length],
  ['win', 'events[1].ending', ({ analysis }) => analysis.space.waysToWin],
  ['play', 'play', ({ playingFrom }) => playingFrom],
] as const satisfies [name: string, field: string, isDone: (desk: Desk) => unknown][];

/** Builds a game of two events with the author, in the editor's real fields. */
export class Tutorial {
  /** Undefined while it is not running. One past the last lesson once that is done. */
  #at?: number;
  #isTyping = false;

  constructor(private readonly desk: Desk) {
    desk.host.addController(this);
  }

  /** Hears `input` and `change` from every field. */
  readonly notice = ({ type }: Event): void => {
    this.#isTyping = type === 'input';
    if (this.#at !== undefined) this.desk.host.requestUpdate();
  };

  readonly start = (): void => {
    const { desk } = this;
    const key = { name: desk.t('lessonItem'), description: '', likelihood: {} };
    const others = desk.adventure.items.filter(({ name }) => name !== key.name);
    const items = [key, ...others].slice(0, LIMITS.cast);
    desk.replace({ ...desk.adventure, title: '', items, events: [] });
    desk.isChecked = false;
    desk.open('story');
    this.#at = 0;
    void desk.focus('title');
  };

  /** Moves on once a field has been left, so that a screen reader does not talk over the typing. */
  hostUpdate(): void {
    const lesson = LESSONS[this.#at ?? -1];
    if (!lesson || this.#isTyping || !lesson[2](this.desk)) return;
    this.#at!++;
    this.hostUpdate();
  }

  render(): unknown {
    const { desk } = this;
    const { t } = desk;
    const at = this.#at;
    const lesson = LESSONS[at ?? -1];
    const end = (): void => {
      this.#at = undefined;
      void desk.focus('title');
    };
    return html`<div class=${at === undefined ? '' : 'lesson'}>
      <p aria-live="polite" aria-atomic="true">
        ${lesson ? html`<b>${t('lesson', { number: at! + 1, total: LESSONS.length })}</b>` : nothing}
        ${at === undefined ? nothing : t(`lesson.${lesson?.[0] ?? 'done'}`)}
      </p>
      ${lesson ? html`<button @click=${() => desk.focus(lesson[1])}>${t('showMe')}</button>` : nothing}
      ${at === undefined ? nothing : html`<button class="quiet" @click=${end}>${t('endTutorial')}</button>`}
    </div>`;
  }
}
