import { translator } from '@playleaf/core/messages';
import { asProblem } from '@playleaf/shell/events';
import { problemText } from '@playleaf/shell/problems/text';
import type { LitElement } from 'lit';
import type { Adventure } from '../format/adventure.ts';
import { editorCatalogue, type EditorWords } from '../messages/editor-catalogue.ts';
import { checkAdventure } from '../rules/check.ts';
import type { Field, Finding } from '../rules/finding.ts';
import { exploreStory, type StateSpace } from '../rules/state-space.ts';
import { History } from './history.ts';
import { storyLinks, type Link } from './outline.ts';

export const TABS = ['story', 'places', 'people', 'items', 'assistant', 'cards', 'check'] as const;
export type Tab = (typeof TABS)[number];
export type List = NonNullable<Field['list']>;

interface Analysis {
  space: StateSpace;
  findings: Finding[];
  links: Link[];
}

const tabOf = (list: string): Tab | undefined =>
  list === 'events' ? 'story' : TABS.find((tab) => tab === list);

/** What the editor's panels share: the adventure, its history, what is selected, and the focus. */
export class Desk {
  t: EditorWords = translator<typeof editorCatalogue.english>(editorCatalogue.english);
  locale = 'en';
  history: History<Adventure>;
  tab: Tab = 'story';
  /** Faults show beside their fields only once the author has asked for a check. */
  isChecked = false;
  /** The event that a trial play starts from, while there is one. */
  playingFrom?: string;
  status: { text: unknown; isBad: boolean } = { text: '', isBad: false };

  readonly #selected: Record<List, number> = { events: 0, places: 0, people: 0, items: 0 };
  readonly #analyses = new WeakMap<Adventure, Analysis>();

  constructor(
    readonly host: LitElement,
    first: Adventure,
    private readonly onChange: (adventure: Adventure) => void,
  ) {
    this.history = new History(first);
  }

  get adventure(): Adventure {
    return this.history.present;
  }

  get analysis(): Analysis {
    const { adventure } = this;
    if (!this.#analyses.has(adventure)) {
      const space = exploreStory(adventure.events);
      const findings = checkAdventure(adventure, space);
      this.#analyses.set(adventure, { space, findings, links: storyLinks(adventure) });
    }
    return this.#analyses.get(adventure)!;
  }

  /** The index of the selected entry, or -1 in an empty list. */
  selected(list: List): number {
    return Math.min(this.#selected[list], this.adventure[list].length - 1);
  }

  select(list: List, index: number): void {
    this.#selected[list] = Math.max(0, index);
    this.host.requestUpdate();
  }

  open(tab: Tab): void {
    this.tab = tab;
    this.isChecked ||= tab === 'check';
    this.host.requestUpdate();
  }

  /** Changes a copy of the adventure. Edits in a row with the same `run` are one step to undo. */
  edit(change: (draft: Adventure) => unknown, run?: string): void {
    const draft = structuredClone(this.adventure);
    change(draft);
    this.replace(draft, run);
  }

  replace(adventure: Adventure, run?: string): void {
    this.history.push(adventure, run);
    this.#changed();
  }

  travel(way: 'undo' | 'redo'): void {
    if (!(way === 'undo' ? this.history.canUndo : this.history.canRedo)) return;
    this.history[way]();
    this.#changed();
    this.tell(this.t(way === 'undo' ? 'undone' : 'redone'));
  }

  /** Says whether a list has room for one more, and tells the author if not. */
  hasRoom(list: readonly unknown[], most: number): boolean {
    if (list.length >= most) this.tell(this.t('full', { count: most }), true);
    return list.length < most;
  }

  tell(text: string, isBad = false): void {
    this.status = { text, isBad };
    this.host.requestUpdate();
  }

  tellProblem(error: unknown): void {
    this.status = { text: problemText(asProblem(error), this.locale), isBad: true };
    this.host.requestUpdate();
  }

  play(from: number): void {
    this.playingFrom = this.adventure.events[from]?.id;
    void this.focus(this.playingFrom === undefined ? 'events' : 'back');
  }

  /** Shows a field, such as `events[2].text`, and gives it the focus. */
  async focus(path: string): Promise<void> {
    const [, list = '', index] = /^(\w+)(?:\[(\d+)\])?/.exec(path) ?? [];
    const tab = tabOf(list);
    if (tab) this.open(tab);
    if (tab && index) this.select(list as List, Number(index));
    this.host.requestUpdate();
    await this.host.updateComplete;
    const field = this.host.renderRoot.querySelector<HTMLElement>(`[data-field="${path}"]`);
    field?.focus();
  }

  #changed(): void {
    this.status = { text: '', isBad: false };
    this.host.requestUpdate();
    this.onChange(this.adventure);
  }
}
