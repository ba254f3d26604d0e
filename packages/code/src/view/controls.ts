// The strips around the panes: the level's standing above, the notice and the buttons below.
import { html, nothing, type TemplateResult } from 'lit';
import type { MessageKey } from '../messages/catalogue.ts';
import type { CodeView } from './code-view.ts';
import type { Desk, Pane } from './desk.ts';
import { SPEEDS } from './playback.ts';
import { withCode } from './prose.ts';
import { symbol } from './symbols.ts';
import { levelMarks } from './task-pane.ts';

const PANES: Pane[] = ['task', 'code', 'output'];

/** Shown only where the panes do not fit side by side. */
export function tabs(view: CodeView): TemplateResult {
  const move = (event: KeyboardEvent): void => {
    const forward = view.matches(':dir(rtl)') ? 'ArrowLeft' : 'ArrowRight';
    if (event.key !== 'ArrowLeft' && event.key !== 'ArrowRight') return;
    const to = (PANES.indexOf(view.pane) + (event.key === forward ? 1 : 2)) % PANES.length;
    view.show(PANES[to]!, false);
    ((event.currentTarget as Element).children[to] as HTMLElement).focus();
  };
  return html`<div class="tabs" role="tablist" aria-label=${view.t('panes')} @keydown=${move}>
    ${PANES.map(
      (pane) =>
        html`<button
          role="tab"
          aria-controls=${pane}
          aria-selected=${pane === view.pane}
          tabindex=${pane === view.pane ? 0 : -1}
          @click=${() => view.show(pane, false)}
        >
          ${view.t(pane)}
        </button>`,
    )}
  </div>`;
}

function onwardLabel(view: CodeView, desk: Desk): string {
  if (desk.slot === view.referee.slots.length - 1) return view.t('finish');
  return view.t(desk.solved || desk.triesLeft === 0 ? 'next' : 'skip');
}

export function standing(view: CodeView, desk: Desk): TemplateResult {
  const { t, settings } = view;
  const slots = view.referee.slots.map((one, slot) =>
    slot === desk.slot ? { ...one, solved: desk.solved } : one,
  );
  const count = desk.triesLeft;
  const tries =
    count === 0 ? t('practice') : t(desk.level.board ? 'runsLeft' : 'handInsLeft', { count });
  return html`<header>
    <h3 id="heading" tabindex="-1" data-focus>
      ${slots.length > 1 ? t('level', { number: desk.slot + 1, count: slots.length }) : t('task')}
    </h3>
    ${levelMarks(slots, desk.slot, t)}
    <span class="tries" ?hidden=${settings.mode === 'sandbox' || desk.solved}>${tries}</span>
    <button class="quiet" ?hidden=${desk.session.notice?.offersNext} @click=${() => view.moveOn()}>
      ${onwardLabel(view, desk)}
    </button>
  </header>`;
}

export function notice(view: CodeView, desk: Desk): unknown {
  if (!desk.session.notice) return nothing;
  const { t } = view;
  const { tone, title, error, sentences, line, offersNext } = desk.session.notice;
  const dismiss = (): void => {
    desk.session.tell(undefined);
    view.renderRoot.querySelector<HTMLElement>('.buttons button')!.focus();
  };
  return html`<div class="notice ${tone} ${title ? 'titled' : ''}" part="notice">
    ${title ? html`<strong>${symbol(tone === 'good' ? 'check' : 'warning')} ${title}</strong>` : nothing}
    <div class="words" tabindex="0" role="note">
      ${error ? html`<samp dir="ltr" lang="en">${error}</samp>` : nothing}
      <p>${withCode(sentences.join(' '))}</p>
    </div>
    <div class="offers">
      ${line ? html`<button @click=${() => view.show('code', true, line)}>${t('showLine')}</button>` : nothing}
      ${
        offersNext
          ? html`<button class="primary onward" @click=${() => view.moveOn()}>
              ${onwardLabel(view, desk)}
            </button>`
          : html`<button class="icon" aria-label=${t('dismiss')} @click=${dismiss}>
              ${symbol('cross')}
            </button>`
      }
    </div>
  </div>`;
}

export function buttons(view: CodeView, desk: Desk): TemplateResult {
  const { t } = view;
  const { session, level, speed } = desk;
  const isHalted = session.playback?.waitsFor === 'step';
  const tool = (
    name: 'step' | 'stop' | 'reset' | 'check',
    act: () => void,
    off: boolean,
  ): TemplateResult =>
    html`<button class="tool ${name}" title=${t(name)} aria-disabled=${off} @click=${act}>
      ${symbol(name)}<span>${t(name)}</span>
    </button>`;
  const setSpeed = ({ target }: Event): void =>
    desk.change({ speed: (target as HTMLInputElement).valueAsNumber });
  return html`<div class="buttons" part="buttons">
    <button
      class="primary"
      aria-disabled=${session.busy && !isHalted}
      @click=${() => view.run(false)}
    >
      ${symbol('run')} ${t(isHalted ? 'resume' : 'run')}
    </button>
    ${tool('step', () => view.run(true), session.playback?.waitsFor === 'input')}
    ${tool(session.busy || !level.board ? 'stop' : 'reset', () => view.stop(), !session.busy && !level.board)}
    ${level.actions ? nothing : tool('check', () => void session.check(view.program()), session.busy)}
    <label class="speed" title=${t('speed')}>
      ${symbol('speed')}
      <input
        type="range"
        max=${SPEEDS.length - 1}
        .valueAsNumber=${speed}
        aria-label=${t('speed')}
        aria-valuetext=${t(`speed${speed}` as MessageKey)}
        @input=${setSpeed}
      />
    </label>
    ${level.actions?.map(
      (action) =>
        html`<button
          class="action"
          aria-disabled=${session.busy}
          @click=${() => session.perform(action, view.program())}
        >
          ${action.label}
        </button>`,
    )}
  </div>`;
}
