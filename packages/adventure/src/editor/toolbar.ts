import { html, nothing, type TemplateResult } from 'lit';
import { stopsPublishing } from '../rules/finding.ts';
import { TABS, type Desk, type Tab } from './desk.ts';
import { textField } from './fields.ts';
import { openFile, saveFile } from './files.ts';

async function openPicked(desk: Desk, input: HTMLInputElement): Promise<void> {
  const [file] = input.files ?? [];
  if (!file) return;
  try {
    desk.replace(await openFile(file));
    desk.tell(desk.t('opened', { name: file.name }));
  } catch (error) {
    desk.tellProblem(error);
  }
  input.value = '';
}

/** Plays from the first event that needs nothing. */
function play(desk: Desk): void {
  const first = desk.adventure.events.findIndex(({ needs }) => needs.length === 0);
  desk.play(Math.max(first, 0));
}

export function toolbar(desk: Desk, startTutorial: () => void): TemplateResult {
  const { t, history, adventure } = desk;
  const pickFile = (): void =>
    desk.host.renderRoot.querySelector<HTMLElement>('[type=file]')!.click();
  return html`<div class="toolbar">
    ${textField(desk, { path: 'title', label: t('title'), value: adventure.title, set: (draft, title) => (draft.title = title) })}
    <div class="row">
      <button
        class="quiet"
        aria-disabled=${!history.canUndo}
        aria-keyshortcuts="Control+Z"
        @click=${() => desk.travel('undo')}
      >
        ${t('undo')}
      </button>
      <button
        class="quiet"
        aria-disabled=${!history.canRedo}
        aria-keyshortcuts="Control+Shift+Z"
        @click=${() => desk.travel('redo')}
      >
        ${t('redo')}
      </button>
      <button class="quiet" @click=${pickFile}>${t('open')}</button>
      <button class="quiet" @click=${() => saveFile(adventure)}>${t('save')}</button>
      <button class="quiet" @click=${startTutorial}>${t('tutorial')}</button>
      <button class="primary" data-field="play" @click=${() => play(desk)}>${t('play')}</button>
    </div>
    <input
      type="file"
      accept=".json,application/json"
      hidden
      @change=${({ target }: Event) => openPicked(desk, target as HTMLInputElement)}
    />
  </div>`;
}

export function tabList(desk: Desk): TemplateResult {
  const { t } = desk;
  const faults = desk.isChecked ? desk.analysis.findings.filter(stopsPublishing).length : 0;
  const open = (tab: Tab): void => {
    desk.tell('');
    desk.open(tab);
  };
  const onKey = (event: KeyboardEvent): void => {
    const at = TABS.indexOf(desk.tab);
    const onward = (event.target as Element).matches(':dir(rtl)') ? -1 : 1;
    const moves: Record<string, number> = {
      ArrowRight: at + onward,
      ArrowLeft: at - onward,
      Home: 0,
      End: -1,
    };
    const to = moves[event.key];
    if (to === undefined) return;
    event.preventDefault();
    open(TABS.at(to % TABS.length)!);
    void desk.focus(`tab.${desk.tab}`);
  };
  return html`<div role="tablist" aria-label=${t('sections')} @keydown=${onKey}>
    ${TABS.map(
      (tab) =>
        html`<button
          role="tab"
          id="tab-${tab}"
          data-field="tab.${tab}"
          aria-controls="panel"
          aria-selected=${tab === desk.tab}
          tabindex=${tab === desk.tab ? 0 : -1}
          @click=${() => open(tab)}
        >
          ${t(`tab.${tab}`)}
          ${tab === 'check' && faults > 0 ? html`<b class="count">${faults}</b>` : nothing}
        </button>`,
    )}
  </div>`;
}
