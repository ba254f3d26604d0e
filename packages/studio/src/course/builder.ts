import type { JsonObject } from '@playleaf/core/json';
import { loadTranslator, translator } from '@playleaf/core/messages';
import type { Worded } from '@playleaf/core/phrase';
import { checkSettings } from '@playleaf/core/settings';
import type { Course, Skill } from '@playleaf/course/format/course';
import { draftCourse } from '@playleaf/course/format/draft';
import { readCourse } from '@playleaf/course/format/read';
import '@playleaf/course/map/map';
import { courseCatalogue } from '@playleaf/course/messages/catalogue';
import { outlineOf } from '@playleaf/course/rules/outline';
import { courseSettings, type CourseSettings } from '@playleaf/course/settings';
import type { Question } from '@playleaf/questions/model';
import { define } from '@playleaf/shell/define';
import { asProblem } from '@playleaf/shell/events';
import { inheritedLocale, shownLocale } from '@playleaf/shell/language';
import { problemText } from '@playleaf/shell/problems/text';
import { controlStyles } from '@playleaf/shell/styles/controls';
import { html, LitElement, nothing, type PropertyValues, type TemplateResult } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import { download, fileButton, note } from '../fields.ts';
import { studioIcon } from '../icons.ts';
import { formStyles } from '../styles/forms.ts';
import { builderStyles } from './builder.styles.ts';
import { Checker, type StageFault } from './checker.ts';
import { addSkill, changeSkill, copySkill, moveSkill, removeSkill } from './edits.ts';
import { courseFrom } from './files.ts';
import { builderCatalogue, type BuilderText } from './messages/catalogue.ts';
import { isFull, skillCard, skillList, type Panel } from './skill-panel.ts';
import { stageGames, type StageForm } from './stage-form.ts';

/**
 * Builds a course: its skills, their order and prerequisites, their rewards and their games.
 * It takes the `--play-*` properties of the Playleaf element around it.
 *
 * @fires change - After each edit. `detail` is the new `value`.
 */
export class CourseBuilder extends LitElement {
  static override styles = [controlStyles, formStyles, builderStyles];
  static override properties = {
    value: { attribute: false },
    questions: { attribute: false },
    settings: { attribute: false },
    locale: {},
  };

  /** The `course` setting: a course file, its JSON text, or that of a saved activity. */
  declare value?: unknown;
  /** Without a `value`, the course starts from their categories. */
  declare questions?: readonly Question[];
  /** The course's other settings, which its games inherit. */
  declare settings?: JsonObject;
  declare locale?: string;

  readonly #checker = new Checker();
  #course: Course = draftCourse([]);
  #selected?: string;
  #newest?: string;
  #faults: StageFault[] = [];
  #fileNotes: Worded[] = [];
  #undo?: Course;
  #said = '';
  #words: Pick<Panel, 't' | 'courseText' | 'games'> & { locale?: string } = {
    t: translator(builderCatalogue.english),
    courseText: translator(courseCatalogue.english),
    games: [],
  };

  /** Keeps a half-written question. Resolves to false, with the reason shown, where it cannot. */
  async settle(): Promise<boolean> {
    for (const form of this.renderRoot.querySelectorAll<StageForm>('play-course-stage')) {
      if (await form.settle()) continue;
      form.closest('details')!.open = true;
      return false;
    }
    return true;
  }

  get #skill(): Skill | undefined {
    return this.#course.skills.find(({ id }) => id === this.#selected) ?? this.#course.skills[0];
  }

  get #settings(): Partial<CourseSettings> {
    return checkSettings(courseSettings, { ...this.settings, course: undefined }).settings;
  }

  get #t(): BuilderText {
    return this.#words.t;
  }

  protected override willUpdate(changed: PropertyValues): void {
    if (changed.has('value') || changed.has('questions')) this.#read();
    if (changed.size > 0) void this.#check();
    const locale = shownLocale(this.locale ?? inheritedLocale(this));
    if (locale !== this.#words.locale) void this.#loadWords(locale);
  }

  #read(): void {
    if (this.value === this.#course) return;
    try {
      const course = this.value ? readCourse(this.value) : draftCourse(this.questions ?? []);
      // A host may hand back a copy of what it was just given.
      if (JSON.stringify(course) !== JSON.stringify(readCourse(this.#course)))
        this.#course = course;
    } catch (error) {
      this.#fileNotes = [asProblem(error)];
    }
  }

  async #loadWords(locale: string): Promise<void> {
    this.#words.locale = locale;
    const [t, courseText, games] = await Promise.all([
      loadTranslator(builderCatalogue, locale),
      loadTranslator(courseCatalogue, locale),
      stageGames(locale),
    ]);
    if (locale === this.#words.locale) this.#words = { t, courseText, games, locale };
    this.requestUpdate();
  }

  async #check(): Promise<void> {
    const course = this.#course;
    const faults = await this.#checker.check(course, this.#settings);
    if (course === this.#course) this.#faults = faults;
    this.requestUpdate();
  }

  #commit(course: Course, said = '', undo?: Course): void {
    this.value = this.#course = course;
    [this.#said, this.#undo, this.#fileNotes] = [said, undo, []];
    this.dispatchEvent(new CustomEvent('change', { detail: course }));
  }

  async #focusOn(selector: string): Promise<void> {
    await this.updateComplete;
    const control = this.renderRoot.querySelector<HTMLElement>(selector);
    control?.focus();
    if (control instanceof HTMLInputElement) control.select();
  }

  async #select(id: string): Promise<void> {
    if (!(await this.settle())) return;
    [this.#selected, this.#newest] = [id, undefined];
    this.requestUpdate();
  }

  async #insert(make: () => [Course, Skill]): Promise<void> {
    if (!(await this.settle())) return;
    const [course, { id, name }] = make();
    this.#selected = this.#newest = id;
    this.#commit(course, this.#t('added', { name }));
    await this.#focusOn('#name');
  }

  async #open(file: File): Promise<void> {
    try {
      const { course, notes } = await courseFrom(file);
      const undo = this.#course.skills.length > 0 ? this.#course : undefined;
      this.#commit(course, this.#t('opened', { count: course.skills.length }), undo);
      this.#fileNotes = notes;
    } catch (error) {
      this.#fileNotes = [asProblem(error)];
    }
    this.requestUpdate();
  }

  #panel(skill: Skill): Panel {
    const [t, course, { name }] = [this.#t, this.#course, skill];
    return {
      ...this.#words,
      locale: this.#words.locale ?? 'en',
      course,
      skill,
      settings: this.#settings,
      faults: this.#faults,
      select: (id) => void this.#select(id),
      change: (change) => {
        const losesGame = Object.entries(change).some(
          ([field, value]) => /theory|practice/.test(field) && !value,
        );
        this.#commit(
          changeSkill(this.#course, skill.id, change),
          '',
          losesGame ? this.#course : undefined,
        );
      },
      move: (by) => {
        const moved = moveSkill(course, skill, by);
        this.#selected = skill.id;
        this.#commit(moved, t('moved', { name, number: moved.skills.indexOf(skill) + 1 }));
      },
      copy: () => void this.#insert(() => copySkill(this.#course, this.#skill!)),
      remove: () => {
        this.#commit(removeSkill(course, skill), t('removed', { name }), course);
        void this.#focusOn('#undo');
      },
    };
  }

  #map(skill: Skill): TemplateResult {
    const t = this.#t;
    const places = outlineOf(this.#course).skills.map(({ id, name, needs, landmark }) => {
      const label = name || t('unnamed');
      return { id, needs, landmark, label, name: label, state: 'open' };
    });
    return html`<play-course-map
      plan
      .places=${places}
      .theme=${this.#settings.theme}
      .here=${skill.id}
      .label=${t('map')}
      @pick=${({ detail }: CustomEvent<string>) => this.#select(detail)}
    ></play-course-map>`;
  }

  protected override render(): TemplateResult {
    const [t, course, skill, undo] = [this.#t, this.#course, this.#skill, this.#undo];
    const panel = skill && this.#panel(skill);
    const add = (): Promise<void> =>
      this.#insert(() =>
        addSkill(this.#course, (number) => t('newSkill', { number }), this.#skill),
      );
    const takeBack = (): void => {
      this.#commit(undo!, t('undone'));
      void this.#focusOn('#name');
    };
    return html`<div class="stack">
      ${skill ? this.#map(skill) : note(html`${t('empty')} ${t('openHelp')}`)}
      <div class="row">
        <button class=${skill ? '' : 'primary'} ?disabled=${isFull(course)} @click=${add}>
          ${studioIcon('add')} ${t('add')}
        </button>
        ${fileButton(t('open'), (file) => this.#open(file))}
        <button
          ?hidden=${!skill}
          @click=${() => download('course.json', `${JSON.stringify(course, undefined, 2)}\n`)}
        >
          ${studioIcon('download')} ${t('download')}
        </button>
        <span class="muted" role="status">${this.#said}</span>
        ${undo ? html`<button id="undo" @click=${takeBack}>${t('undo')}</button>` : nothing}
      </div>
      ${this.#fileNotes.length > 0 ? note(html`<div role="alert">${this.#fileNotes.slice(0, 10).map((one) => html`<p>${problemText(one, this.#words.locale ?? 'en')}</p>`)}</div>`, 'error') : nothing}
      ${panel ? html`<div class="desk">${skillList(panel)} ${keyed(skill.id, skillCard(panel, skill.id === this.#newest))}</div>` : nothing}
    </div>`;
  }
}

define('play-course-builder', CourseBuilder);

declare global {
  interface HTMLElementTagNameMap {
    'play-course-builder': CourseBuilder;
  }
}
