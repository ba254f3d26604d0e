// What stands around every screen: the steps above it, and the messages and buttons below.
import { icon } from '@playleaf/shell/icons';
import { html, nothing, type TemplateResult } from 'lit';
import type { Step } from './draft.ts';
import { note } from './fields.ts';
import { leave } from './finishing.ts';
import { studioIcon } from './icons.ts';
import { CONTENT_EDITORS } from './steps/content-editors.ts';
import { goOn, goTo, settle } from './steps/moving.ts';
import { action } from './steps/screen.ts';
import type { Workbench } from './workbench.ts';

function stepButton(bench: Workbench, step: Step, at: number): TemplateResult {
  const { t, draft, steps, isLibraryOpen } = bench;
  const label = t(step === 'content' ? CONTENT_EDITORS.get(draft.game!)!.words : `step.${step}`);
  const isDone = at < steps.indexOf(draft.step);
  return html`<li>
    <button
      class="step ${isDone ? 'done' : ''}"
      ?disabled=${!draft.game && step !== 'game'}
      aria-current=${step === draft.step && !isLibraryOpen ? 'step' : nothing}
      @click=${() => bench.run(() => goTo(bench, step))}
    >
      <span class="dot" aria-hidden="true">${isDone ? icon('tick') : at + 1}</span>
      <span class="name">${label}</span>
    </button>
  </li>`;
}

export function header(bench: Workbench): TemplateResult {
  const { t, host, steps } = bench;
  const openLibrary = async (): Promise<void> => {
    if (!(await settle(bench))) return;
    bench.isLibraryOpen = true;
    await bench.element.focusOn('h2');
  };
  const library = html`<button
    class="step library"
    aria-current=${bench.isLibraryOpen}
    @click=${() => bench.run(openLibrary)}
  >
    ${studioIcon('library')} <span class="name">${t('library')}</span>
  </button>`;
  return html`<div class="top">
    <svg class="leaf" viewBox="0 0 32 32" aria-hidden="true">
      <path fill="#1f9463" d="M3 29C1 13 9 3 29 3c1 19-9 28-26 26z" />
      <path
        fill="#fff"
        stroke="#fff"
        stroke-width="2"
        stroke-linejoin="round"
        d="M13 11.5l8 4.5-8 4.5z"
      />
    </svg>
    <nav aria-label=${t('steps')}>
      <ol>
        ${steps.map((step, at) => stepButton(bench, step, at))}
      </ol>
    </nav>
    ${host?.add ? library : nothing}
  </div>`;
}

function doubtBox(bench: Workbench): TemplateResult {
  const { message, action: label, proceed } = bench.doubt!;
  const dismiss = (): Promise<void> => {
    bench.doubt = undefined;
    return bench.element.focusOn('h2');
  };
  const content = html`<div class="row">
    <p id="doubt-text">${typeof message === 'string' ? message : bench.element.tell(message)}</p>
    ${action(bench, label, proceed)}
    <button @click=${dismiss}>${bench.t('cancel')}</button>
  </div>`;
  return html`<div id="doubt" role="alertdialog" aria-labelledby="doubt-text" tabindex="-1">
    ${note(content, 'warning')}
  </div>`;
}

function waysBack(bench: Workbench): unknown {
  const { t, draft, isLibraryOpen } = bench;
  if (isLibraryOpen)
    return draft.bank ? nothing : action(bench, t('back'), () => bench.show(draft.step), 'quiet');
  const label = t(draft.editing ? 'discardChanges' : 'startOver');
  const ask = (): void =>
    bench.ask({ message: t('reallyDiscard'), action: t('discard'), proceed: () => leave(bench) });
  return [
    draft.step === 'game' ? nothing : action(bench, t('back'), () => goOn(bench, -1), 'quiet'),
    draft.game ? html`<button class="quiet muted" @click=${ask}>${label}</button>` : nothing,
  ];
}

export function footer(bench: Workbench, actions: unknown): TemplateResult {
  const { problem, doubt, said, t } = bench;
  // The refusal of a puzzle's solution names its line itself.
  const line =
    problem?.line === undefined || problem.place === 'solution'
      ? ''
      : `${t('line', { line: problem.line })} `;
  return html`<div class="bottom">
    ${problem ? html`<div role="alert">${note([line, bench.element.tell(problem)], 'error')}</div>` : nothing}
    ${doubt ? doubtBox(bench) : nothing}
    <div class="row">
      ${waysBack(bench)}
      <small class="grow" role="status">${said || (bench.isKept ? '' : t('notKept'))}</small>
      ${actions}
    </div>
  </div>`;
}
