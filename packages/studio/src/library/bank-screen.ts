import { toGift, giftCaveats } from '@playleaf/questions/exporters/gift';
import { html } from 'lit';
import { live } from 'lit/directives/live.js';
import '../bank/editor.ts';
import type { BankEditor } from '../bank/editor.ts';
import { chosenQuestions } from '../bank/sheet.ts';
import type { Draft } from '../draft.ts';
import { download, valueOf } from '../fields.ts';
import { settle } from '../steps/moving.ts';
import { action, heading, type Screen } from '../steps/screen.ts';
import type { Workbench } from '../workbench.ts';

type OpenBank = NonNullable<Draft['bank']>;

/** One bank of the library, open for editing. */
export function bankScreen(bench: Workbench, { id, title, sheet }: OpenBank): Screen {
  const { t } = bench;
  const set = (part: Partial<OpenBank>): void =>
    bench.change({ bank: { ...bench.draft.bank!, ...part } });
  const close = (): Promise<void> => {
    bench.change({ bank: undefined });
    return bench.element.focusOn('h2');
  };
  const name = title.trim() || t('untitledBank');
  const save = async (): Promise<void> => {
    if (!(await settle(bench))) return;
    const questions = chosenQuestions(bench.draft.bank!.sheet);
    await bench.host!.library.saveBank({ title: name, questions }, id);
    await close();
    bench.said = t('bankSaved', { title: name });
  };
  const exportGift = async (): Promise<void> => {
    const questions = chosenQuestions(sheet);
    download(`${name}.gift`, toGift(questions));
    bench.said = giftCaveats(questions).join(' ');
  };
  return {
    body: html`${heading(t('questionBank'))}
      <label class="field">
        <span>${t('name')}</span>
        <input
          maxlength="250"
          .value=${live(title)}
          @input=${(event: Event) => set({ title: valueOf(event) })}
        />
      </label>
      <play-bank-editor
        .sheet=${sheet}
        @change=${(event: Event) => set({ sheet: (event.target as BankEditor).sheet })}
      ></play-bank-editor>`,
    actions: [
      action(bench, t('cancel'), close),
      action(bench, t('exportGift'), exportGift),
      action(bench, t('saveBank'), save, 'primary'),
    ],
  };
}
