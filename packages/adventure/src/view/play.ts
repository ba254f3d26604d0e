import type { Json } from '@playleaf/core/json';
import type { StoryEvent } from '../format/adventure.ts';
import type { PlayContent } from '../rules/content.ts';
import { floorName } from '../rules/floor-name.ts';
import { Hunt } from '../rules/hunt.ts';
import { Conversation } from './conversation.ts';
import { soundEvent } from './cues.ts';
import { bagInWords, entryInWords, leadsInWords, peopleInWords, sentences } from './narration.ts';
import type { Page, PageOption } from './page.ts';
import type { AdventureView } from './view.ts';
import { Walker } from './walker.ts';

/** One play of an adventure: where it stands, and the page that the player is on. */
export class Play {
  hunt: Hunt;
  page: Page = { text: '', options: [] };
  /** Whether the player is free to walk, and not in a conversation or a list. */
  isRoaming = true;
  /** Whether the player walks by the arrow keys, and so wants the focus back on the plan. */
  isOnFoot = true;
  /** The answer of a tool, shown until the next page. */
  aside = '';
  readonly walker: Walker = new Walker(this);

  #lastSaid = '';
  #isBusy = false;
  #audio?: HTMLAudioElement;

  constructor(
    readonly view: AdventureView,
    saved: Json | undefined,
  ) {
    const content = view.referee.standing.attempt!.content as PlayContent;
    const first = content.adventure.events.find(({ id }) => id === view.settings.startAt);
    this.hunt = Hunt.open(content, saved, first?.place);
  }

  get isOnSite(): boolean {
    return this.view.settings.arrival === 'codes';
  }

  /** On site, a player is nowhere until they give a door's code. */
  get hasArrived(): boolean {
    return !this.isOnSite || this.hunt.state.code !== undefined;
  }

  get waitingHere(): StoryEvent[] {
    const { open, place } = this.hunt;
    return this.hasArrived ? open.filter((event) => event.place === place.id) : [];
  }

  begin(): void {
    const { hunt, view } = this;
    if (!this.isOnSite) this.hunt = hunt.standingAt(hunt.state.position);
    view.sound.mood('focus');
    this.roam(this.walker.whereInWords(entryInWords), { quiet: true });
  }

  advance(hunt: Hunt): void {
    this.hunt = hunt;
    this.view.save(hunt.state);
  }

  /** Lets an event happen, and gives the names of the items that it brought. */
  happen(event: StoryEvent, option?: number): string[] {
    const { view } = this;
    const before = this.hunt.items;
    this.advance(this.hunt.after(event, option));
    void view.saveNow();
    const { items, progress, content } = this.hunt;
    const gained = items.filter((item) => !before.includes(item));
    const { events, items: all } = content.adventure;
    const share = progress.ending ? 1 : progress.done.length / events.length;
    view.report(
      {
        verb: 'progressed',
        type: 'quest',
        id: `event-${events.indexOf(event) + 1}`,
        progress: share,
      },
      ...gained.map(
        (item) =>
          ({ verb: 'unlocked', type: 'item', id: `item-${all.indexOf(item) + 1}` }) as const,
      ),
    );
    if (gained.length > 0) view.sound.effect('pickup');
    return gained.map(({ name }) => name);
  }

  /** Runs what the player picked, unless an earlier pick is still waiting for the referee. */
  async pick(option: Pick<PageOption, 'pick'>): Promise<void> {
    if (this.#isBusy || this.view.paused) return;
    this.#isBusy = true;
    try {
      await option.pick();
    } finally {
      this.#isBusy = false;
    }
  }

  talk(event: StoryEvent): Promise<void> {
    const { sound, isSoundOn } = this.view;
    this.hush();
    if (event.sound && isSoundOn) this.#audio = soundEvent(sound, event.sound);
    return new Conversation(this, event).begin();
  }

  hush(): void {
    this.#audio?.pause();
  }

  show(page: Page): void {
    const { person, text, note } = page;
    const words = person && text ? this.view.t('says', { person, text }) : text;
    // A verdict comes before the question that it repeats.
    this.#turn(page, false, page.expression === 'sorry' ? [note, words] : [words, note]);
  }

  /** Back to walking. `quiet` leaves out who is here and who waits, where `news` has said enough. */
  roam(news = '', { quiet = false, detail = '' } = {}): void {
    const { hunt, view } = this;
    const { t } = view;
    if (hunt.progress.ending) return void this.finish();
    if (hunt.open.length === 0) {
      const finish = { label: t('carryOn'), pick: () => this.finish() };
      return this.show({ text: sentences(news, t('storyOver')), options: [finish] });
    }
    const leads = view.settings.hints ? leadsInWords(hunt, t) : '';
    const next = (this.hasArrived && peopleInWords(hunt, t)) || leads;
    const text =
      sentences(news, (!quiet || !this.hasArrived) && next) ||
      this.walker.whereInWords(entryInWords);
    this.#turn({ text, note: detail, options: this.#roamingOptions() }, true, [text, detail]);
  }

  /** Says something without leaving the page. */
  remark(text: string): void {
    this.aside = text;
    this.#say(text);
  }

  showBag(): void {
    this.remark(bagInWords(this.hunt, this.view.t));
  }

  repeat(): void {
    const { person, text } = this.page;
    const question = person && this.aside && this.view.t('says', { person, text });
    this.view.say(sentences(this.#lastSaid, question));
  }

  finish(): Promise<void> {
    const { progress, state } = this.hunt;
    const { t, sound } = this.view;
    const outcome = progress.ending
      ? ({ win: 'won', lose: 'lost' } as const)[progress.ending]
      : 'left';
    if (progress.ending) sound.effect(progress.ending);
    this.hush();
    return this.view.end({ outcome, proof: state.steps }, [
      { label: t('eventsSeen'), value: String(state.steps.length) },
      { label: t('placesSeen'), value: String(state.visited.length) },
    ]);
  }

  #say(text: string): void {
    this.#lastSaid = text;
    this.view.say(text);
    this.view.requestUpdate();
  }

  #turn(page: Page, isRoaming: boolean, words: (string | undefined)[]): void {
    this.page = page;
    this.isRoaming = isRoaming;
    this.aside = '';
    this.#say(sentences(...words));
    // Built-in speech names the option that gets the focus now, as later words would cut the story off.
    const [first] = page.options;
    if (!first || (isRoaming && this.isOnFoot && !this.isOnSite)) return;
    const values = { label: first.label, number: 1, total: page.options.length };
    this.view.speak(values.total > 1 ? this.view.t('optionOf', values) : first.label);
  }

  #roamingOptions(): PageOption[] {
    const { hunt, walker, view } = this;
    const { t } = view;
    const talks = this.waitingHere.map((event) => ({
      label: t('talk', { person: event.person }),
      person: event.person,
      pick: () => this.talk(event),
    }));
    if (this.isOnSite) return talks;
    const goTo = (place: Hunt['place'], person?: string): PageOption => ({
      label: t('goTo', { place: place.name }),
      detail: [person, floorName(place.floor, t)].filter(Boolean).join(', '),
      person,
      pick: () => walker.goTo(place),
    });
    const known = hunt.content.adventure.places
      .filter((place) => place !== hunt.place && hunt.state.visited.includes(place.id))
      .map((place) => goTo(place));
    const cancel = { label: t('notNow'), pick: () => this.roam() };
    const goBack = {
      label: t('goBack'),
      pick: () => this.show({ text: t('whichPlace'), options: [...known, cancel] }),
    };
    const leads = walker.leads.map(({ place, person }) => goTo(place, person));
    return [...talks, ...leads, ...(known.length > 0 ? [goBack] : [])];
  }
}
