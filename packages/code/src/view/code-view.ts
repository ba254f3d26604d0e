import type { Json } from '@playleaf/core/json';
import type { Verdict } from '@playleaf/referee/protocol';
import type { Referee } from '@playleaf/referee/referee';
import { GameView } from '@playleaf/shell/game-view';
import { html, nothing, type PropertyValues, type TemplateResult } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import type { CodeMessages } from '../messages/catalogue.ts';
import type { CodeSettings } from '../settings.ts';
import './code-pane.ts';
import type { CodePane, EditorKind } from './code-pane.ts';
import { codeViewStyles } from './code-view.styles.ts';
import { buttons, notice, standing, tabs } from './controls.ts';
import { Desk, type DeskView, type Pane, type SavedDesk } from './desk.ts';
import { footerStyles } from './footer.styles.ts';
import { plainNotice } from './notice.ts';
import { PythonLoading } from './python-loading.ts';
import './run-output.ts';
import { taskText } from './task-pane.ts';

const SHAKE = [0, -9, 8, -6, 5, -2, 0].map((x) => ({ translate: `${x}px ${x / 3}px` }));

/** Another attempt at the same task goes on from the program of the one before. */
const lastPrograms = new WeakMap<Referee, string>();

/** The playground: a task, the code and its output, through the levels of one attempt. */
export class CodeView extends GameView<CodeSettings, CodeMessages> implements DeskView {
  static override styles = [GameView.styles, codeViewStyles, footerStyles];

  override readonly offersRemaining = false;
  /** The pane in view where there is room for only one. */
  pane: Pane = 'task';

  readonly #loading = new PythonLoading(this);
  #desk!: Desk;
  #isMoving = false;

  get #codePane(): CodePane | null {
    return this.renderRoot.querySelector('play-code-pane');
  }

  protected async begin(saved: Json | undefined): Promise<void> {
    const kept = saved as SavedDesk | undefined;
    const answered = this.referee.slots.findLastIndex(({ answers }) => answers > 0);
    const isCurrent = kept?.version === 1 && kept.slot >= answered;
    await this.#open(
      isCurrent
        ? kept
        : { version: 1, slot: Math.max(0, answered), source: lastPrograms.get(this.referee) },
      !isCurrent,
    );
    this.sound.mood('focus');
  }

  async #open(saved: SavedDesk, isNew = true): Promise<void> {
    this.#desk = await Desk.open(this, saved);
    this.pane = 'task';
    this.#desk.change({});
    if (isNew) this.report({ verb: 'accessed', type: 'level', id: `level-${saved.slot + 1}` });
  }

  /** The program as it stands, with any edit that is still on its way from the editor. */
  program(): string {
    this.#codePane?.editor?.flush();
    return this.#desk.source;
  }

  run(stepping: boolean): void {
    const desk = this.#desk;
    void desk.session.run(this.program(), stepping, () => {
      desk.caption = '';
      this.show('output', false);
    });
  }

  stop(): void {
    this.#desk.caption = '';
    this.#desk.session.stop();
  }

  show(pane: Pane, focus: boolean, line?: number): void {
    const hadFocus = this.renderRoot.querySelector(`#${this.pane}:focus-within`);
    this.pane = pane;
    this.requestUpdate();
    void this.updateComplete.then(() => {
      const section = this.renderRoot.querySelector<HTMLElement>(`#${pane}`)!;
      if (focus && pane === 'code') this.#codePane?.editor?.enter(line);
      else if (focus || hadFocus?.clientHeight === 0) {
        section.focus({ preventScroll: true });
        if (pane === 'output') this.#desk.level.board?.element.focus({ preventScroll: true });
      }
    });
  }

  shake(): void {
    if (!this.reducedMotion) this.renderRoot.querySelector('.desk')?.animate(SHAKE, 380);
  }

  judged({ correct }: Verdict): void {
    this.sound.effect(correct ? 'win' : 'wrong');
    this.requestUpdate();
    if (!correct || !this.matches(':focus-within')) return;
    void this.updateComplete.then(() =>
      this.renderRoot.querySelector<HTMLElement>('.onward')?.focus({ preventScroll: true }),
    );
  }

  async moveOn(): Promise<void> {
    const { t } = this;
    const desk = this.#desk;
    const { slots } = this.referee;
    if (this.#isMoving) return;
    this.#isMoving = true;
    const { doubt } = desk;
    const asking = doubt && { title: t('moveOn'), text: t(doubt), yes: t('moveOn'), no: t('stay') };
    if (!asking || (await this.confirm(asking))) {
      desk.close();
      const { editor, speed } = desk;
      const slot = desk.slot + 1;
      if (slot === slots.length)
        return this.end({ outcome: slots.every(({ solved }) => solved) ? 'won' : 'lost' });
      await this.insist(() => this.#open({ version: 1, slot, editor, speed }));
      await this.updateComplete;
      this.focus({ preventScroll: true });
      this.#speakTask();
    }
    this.#isMoving = false;
  }

  /** A screen reader finds the task after the heading. Built-in speech has to be given it. */
  #speakTask(): void {
    const parts = [this.settings.task, ...this.#desk.level.brief];
    this.speak(parts.filter(Boolean).join(' ').replaceAll('`', ''));
  }

  protected override firstUpdated(): void {
    this.#speakTask();
  }

  #startOver(): void {
    this.#desk.change({ source: this.#desk.starter });
    this.stop();
    this.#desk.session.tell(plainNotice(this.t('startedOver')));
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    const { session, level, source } = this.#desk;
    if (session.busy) this.stop();
    if (!level.board) lastPrograms.set(this.referee, source);
  }

  protected override willUpdate(changed: PropertyValues): void {
    if (changed.has('paused')) this.#desk.session.playback?.pause(this.paused);
  }

  #output({ level, session, source, caption }: Desk): TemplateResult {
    const { playback } = session;
    const line = playback?.line;
    // Beside a board, the console takes room only once the program uses it.
    const isQuiet = !playback?.entries.length && playback?.waitsFor !== 'input';
    return html`
      ${
        level.board
          ? html`<div class="board" part="board">
              ${level.board.element}
              <p class="caption" aria-hidden="true" ?hidden=${!caption}>${caption}</p>
            </div>`
          : nothing
      }
      <p class="line" aria-hidden="true" dir="ltr" ?hidden=${!line || !session.busy}>
        <b>${line}</b> ${line && source.split('\n')[line - 1]?.trim()}
      </p>
      <play-code-output
        .t=${this.t}
        .playback=${playback}
        ?quiet=${Boolean(level.board) && isQuiet}
      ></play-code-output>
    `;
  }

  protected override render(): unknown {
    const { t, settings } = this;
    const desk = this.#desk;
    const { level, session } = desk;
    const kind = level.board ? 'with-board' : level.panel ? 'with-panel' : '';
    return keyed(
      desk,
      html`<div class="desk on-${this.pane} ${kind} ${this.paused ? 'paused' : ''}">
        ${standing(this, desk)} ${tabs(this)}
        <section id="task" part="task" aria-label=${t('task')} tabindex="0">
          ${taskText(level, settings.task, desk.source, t)}
        </section>
        <section id="code" part="code" aria-label=${t('code')}>
          <play-code-pane
            .setup=${desk.setup}
            .switchable=${settings.editor === 'both'}
            .kind=${desk.editor}
            .source=${desk.source}
            .currentLine=${session.playback?.line}
            .errorLine=${session.notice?.line}
            @edit=${({ detail }: CustomEvent<string>) => desk.change({ source: detail })}
            @choose=${({ detail }: CustomEvent<EditorKind>) => desk.change({ editor: detail })}
            @start-over=${this.#startOver}
            @run=${() => this.run(false)}
          ></play-code-pane>
        </section>
        <footer>${this.#loading.render(t)} ${notice(this, desk)} ${buttons(this, desk)}</footer>
        <section id="output" part="output" aria-label=${t('output')} tabindex="-1">
          ${this.#output(desk)}
        </section>
      </div>`,
    );
  }
}
