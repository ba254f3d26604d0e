import { loadTranslator, translator } from '@playleaf/core/messages';
import { define } from '@playleaf/shell/define';
import { asProblem } from '@playleaf/shell/events';
import { direction, inheritedLocale, shownLocale } from '@playleaf/shell/language';
import { inLanguage } from '@playleaf/shell/problems/in-language';
import { problemText } from '@playleaf/shell/problems/text';
import { controlStyles } from '@playleaf/shell/styles/controls';
import { rootStyles } from '@playleaf/shell/styles/tokens';
import { html, LitElement, nothing, type PropertyValues, type TemplateResult } from 'lit';
import { note } from '../fields.ts';
import { studioIcon } from '../icons.ts';
import { formStyles } from '../styles/forms.ts';
import type { Report } from './contract.ts';
import { Formats } from './formats.ts';
import type { ReportHost } from './host.ts';
import { LiveReport } from './live-report.ts';
import { reportCatalogue } from './messages/catalogue.ts';
import { recordStyles } from './record.styles.ts';
import { reportStyles } from './report.styles.ts';
import { attention } from './views/attention.ts';
import { ClassTable } from './views/class-table.ts';
import { glance } from './views/glance.ts';
import { LearnerView } from './views/learner.ts';
import { action, empty } from './views/pieces.ts';
import { QuestionView } from './views/question.ts';
import { questionsView } from './views/questions.ts';
import type { Place, Scene } from './views/scene.ts';
import { exportView, ShareView } from './views/sharing.ts';
import { skillsView } from './views/skills.ts';

const TABS = ['class', 'questions', 'skills', 'preview'] as const;
type Tab = (typeof TABS)[number];

const isTab = (view: string): view is Tab => TABS.some((tab) => tab === view);

/** What a teacher sees on opening an activity: the class, the questions, the skills, and the game. */
export class PlayReports extends LitElement {
  static override properties = { host: { attribute: false } };
  static override styles = [controlStyles, formStyles, rootStyles, reportStyles, recordStyles];

  host?: ReportHost;

  readonly #live = new LiveReport(this);
  readonly #table = new ClassTable();
  readonly #share = new ShareView();
  #say = new Formats(translator(reportCatalogue.english), 'en');
  #place: Place = { view: 'class' };
  /** The tab that the place was reached from. */
  #tab: Tab = 'class';
  #detail?: LearnerView | QuestionView;
  #preview?: HTMLElement;
  #isBusy = false;
  #outcome?: { text: string; isFault: boolean };
  #seen?: Report;

  override connectedCallback(): void {
    super.connectedCallback();
    const locale = shownLocale(inheritedLocale(this));
    void loadTranslator(reportCatalogue, locale).then((t) => {
      this.#say = new Formats(t, locale);
      this.requestUpdate();
    });
  }

  protected override willUpdate(changed: PropertyValues<this>): void {
    if (changed.has('host') && this.host) this.#live.follow(this.host);
    const detail = this.#detail;
    if (this.#seen !== this.#live.report && detail instanceof LearnerView)
      void this.#attempt(() => detail.load(this.#scene()));
    this.#seen = this.#live.report;
  }

  async #attempt(work: () => Promise<unknown>): Promise<void> {
    await work().catch(async (error: unknown) => {
      const { text } = await inLanguage(asProblem(error), this.#say.locale);
      this.#outcome = { text, isFault: true };
    });
    this.requestUpdate();
  }

  async #act(work: () => Promise<string | undefined>): Promise<void> {
    if (this.#isBusy) return;
    this.#isBusy = true;
    this.#outcome = undefined;
    this.requestUpdate();
    await this.#attempt(async () => {
      const text = await work();
      if (!text) return;
      await this.#live.refresh();
      this.#outcome = { text, isFault: false };
    });
    this.#isBusy = false;
    await this.#keepFocus();
  }

  /** The outcome lies over the page, so it goes once the teacher moves on. */
  readonly #dismiss = (): void => {
    if (!this.#outcome) return;
    this.#outcome = undefined;
    this.requestUpdate();
  };

  /** The button that had the focus may be gone. */
  async #keepFocus(): Promise<void> {
    this.requestUpdate();
    await this.updateComplete;
    if (!this.shadowRoot!.activeElement && document.hasFocus())
      this.renderRoot.querySelector<HTMLElement>('h2')?.focus({ preventScroll: true });
  }

  async #go(place: Place): Promise<void> {
    this.#place = place;
    this.#outcome = this.#detail = this.#preview = undefined;
    if (isTab(place.view)) this.#tab = place.view;
    if (place.view === 'learner') this.#detail = new LearnerView(place.id);
    if (place.view === 'question') this.#detail = new QuestionView(place.key);
    void this.#attempt(async () => {
      await this.#detail?.load(this.#scene());
      if (place.view === 'preview') this.#preview = await this.host!.preview();
    });
    await this.#keepFocus();
    // Not scrollIntoView, which would also move the LMS's page around this frame.
    if (this.getBoundingClientRect().top < 0) scrollBy(0, this.getBoundingClientRect().top);
  }

  #scene(): Scene {
    return {
      report: this.#live.report!,
      host: this.host!,
      say: this.#say,
      isBusy: this.#isBusy,
      go: (place) => void this.#go(place),
      redraw: () => this.requestUpdate(),
      act: (work) => this.#act(work),
    };
  }

  #classView(scene: Scene): TemplateResult {
    const { t, locale } = this.#say;
    const { rosterFault } = this.#live;
    const { learners, isGraded } = scene.report;
    const hasBegun = learners.some(({ attempts }) => attempts > 0);
    return html`${attention(scene)}
    ${hasBegun ? glance(scene) : empty(t('nobodyYet'), t('fillsIn'))}
    ${learners.length > 0 ? this.#table.render(scene) : nothing}
    ${rosterFault ? note([t('noRoster'), ' ', problemText(rosterFault, locale)]) : nothing}
    ${isGraded ? nothing : note(t('notGraded'))}`;
  }

  #view(scene: Scene): unknown {
    const { t } = this.#say;
    switch (this.#place.view) {
      case 'class':
        return this.#classView(scene);
      case 'questions':
        return questionsView(scene);
      case 'skills':
        return skillsView(scene);
      case 'preview':
        return html`<p class="muted">${t(this.#preview ? 'aboutPreview' : 'loading')}</p>
          ${this.#preview}`;
      case 'share':
        return this.#share.render(scene);
      case 'export':
        return exportView(scene);
      default:
        return this.#detail?.render(scene);
    }
  }

  #top(scene: Scene): TemplateResult {
    const { report, host, go } = scene;
    const { t } = this.#say;
    const { isPaused } = this.#live;
    const tabs = TABS.filter((tab) => tab !== 'skills' || report.skills.length > 0);
    return html`<header>
      <div class="row">
        <div class="fills">
          <small>${report.courseTitle}</small>
          <h1><bdi>${report.title}</bdi></h1>
        </div>
        <button @click=${() => go({ view: 'export' })}>
          ${studioIcon('download')} ${t('export')}
        </button>
        <button @click=${() => go({ view: 'share' })}>${studioIcon('upload')} ${t('share')}</button>
        ${action(scene, t('edit'), async () => void (await host.edit()), 'primary')}
      </div>
      <nav aria-label=${t('report')}>
        ${tabs.map((view) => html`<button class="tab" aria-current=${view === this.#tab ? 'page' : nothing} @click=${() => go({ view })}>${t(view)}</button>`)}
        <label class="check live"
          ><input type="checkbox" .checked=${!isPaused} @change=${() => this.#live.togglePause()} />
          ${t('live')}</label
        >
      </nav>
    </header>`;
  }

  #page(scene: Scene): TemplateResult {
    const { t, locale } = this.#say;
    const { view } = this.#place;
    const { fault } = this.#live;
    const outcome = this.#outcome;
    const lead = isTab(view)
      ? html`<h2 class="visually-hidden" tabindex="-1">${t(view)}</h2>`
      : html`<div>
          <button class="link" @click=${() => scene.go({ view: this.#tab })}>${t('back')}</button>
        </div>`;
    return html`${this.#top(scene)}
      <div class="stack body" @click=${this.#dismiss} @keydown=${this.#dismiss}>
        ${lead}
        ${fault ? html`<div role="alert">${note([t('stale'), ' ', problemText(fault, locale)], 'error')}</div>` : nothing}
        ${this.#view(scene)}
      </div>
      <div class="outcome" role="status">
        ${outcome ? note(outcome.text, outcome.isFault ? 'error' : 'info') : nothing}
      </div>`;
  }

  protected override render(): TemplateResult {
    const { t, locale } = this.#say;
    const { report, fault } = this.#live;
    return html`<div class="root" lang=${locale} dir=${direction(locale)}>
      ${report ? this.#page(this.#scene()) : html`<p class="empty muted" role="status">${fault ? problemText(fault, locale) : t('loading')}</p>`}
    </div>`;
  }
}

define('play-reports', PlayReports);

declare global {
  interface HTMLElementTagNameMap {
    'play-reports': PlayReports;
  }
}
