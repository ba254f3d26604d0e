import type { JsonObject } from '@playleaf/core/json';
import { html, nothing } from 'lit';
import { note } from '../fields.ts';
import { addressesInUse, finish } from '../finishing.ts';
import { studioIcon } from '../icons.ts';
import '../settings/form.ts';
import type { Workbench } from '../workbench.ts';
import { CONTENT_EDITORS } from './content-editors.ts';
import { gradingForm, gradingNote } from './grading.ts';
import { goTo } from './moving.ts';
import type { Preview } from './preview.ts';
import { action, type Screen } from './screen.ts';

const stop = (event: Event): void => event.stopPropagation();

export function settingsStep(bench: Workbench, preview: Preview): Screen {
  const { t, host, draft, card } = bench;
  const changed = (event: Event): void => {
    // The grading fields stand inside the form, and their changes bubble.
    if (event instanceof CustomEvent) bench.setValues(event.detail as JsonObject);
  };
  const leftOut = bench.usesBank ? draft.sheet.items.filter(({ question }) => !question).length : 0;
  const share = (): Promise<void> => goTo(bench, 'share');
  const label = t(draft.editing ? 'saveChanges' : 'addToCourse');
  return {
    body: html`<div class="tuning">
      <div class="stack">
        <h2 tabindex="-1">${t('setUp', { game: card!.title })}</h2>
        ${leftOut > 0 ? note(t('someLeftOut', { count: leftOut }), 'warning') : nothing}
        ${Object.values(addressesInUse(bench)).map((address) => note(t('byAddress', { address })))}
        <play-settings-form
          .schema=${card!.entry.schema}
          .translations=${card!.entry.settingTranslations}
          .value=${bench.values}
          .omit=${[CONTENT_EDITORS.get(draft.game!)?.setting ?? '']}
          @change=${changed}
        >
          ${host ? gradingForm(bench) : nothing}
        </play-settings-form>
      </div>
      <div class="beside">
        <section
          class="preview"
          aria-label=${t('preview')}
          @play-ready=${stop}
          @play-statement=${stop}
          @play-complete=${stop}
          @play-error=${stop}
        >
          ${preview.of(draft.game!, bench.settings, bench.questions)}
        </section>
        ${host ? gradingNote(bench) : html`<small>${t('previewNote')}</small>`}
      </div>
    </div>`,
    actions: host
      ? [
          action(bench, [studioIcon('code'), t('embedCode')], share),
          action(bench, label, (confirmed) => finish(bench, confirmed), 'primary'),
        ]
      : action(bench, t('getCode'), share, 'primary'),
  };
}
