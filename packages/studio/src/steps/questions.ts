import { SAMPLE_BANK } from '@playleaf/questions/sample';
import { html, nothing, type TemplateResult } from 'lit';
import '../bank/editor.ts';
import type { BankEditor } from '../bank/editor.ts';
import { note, options } from '../fields.ts';
import { addressesInUse, titleOf } from '../finishing.ts';
import type { Shelved } from '../host.ts';
import { nameOfFile } from '../opening.ts';
import type { Workbench } from '../workbench.ts';
import { goOn, settle } from './moving.ts';
import { action, heading, type Screen } from './screen.ts';

const editorOf = (bench: Workbench): BankEditor =>
  bench.element.renderRoot.querySelector('play-bank-editor')!;

async function next(bench: Workbench): Promise<void> {
  if (!(await settle(bench))) return;
  if (bench.usesBank && bench.questions.length === 0 && !addressesInUse(bench).questions) {
    throw new Error(bench.t('needsQuestions'));
  }
  await goOn(bench);
}

export class QuestionsStep {
  #banks?: Shelved[];

  /** The library may have changed since this step was last shown. */
  reset(): void {
    this.#banks = undefined;
  }

  #bankMenu(bench: Workbench): TemplateResult | typeof nothing {
    const { library } = bench.host!;
    if (!this.#banks) {
      this.#banks = [];
      // Without the list there is no menu. The library itself says why it cannot be reached.
      void library
        .banks()
        .then(
          (banks) => (this.#banks = banks),
          () => undefined,
        )
        .then(() => bench.element.requestUpdate());
    }
    if (this.#banks.length === 0) return nothing;
    const add = (event: Event): void => {
      const menu = event.target as HTMLSelectElement;
      const id = menu.value;
      menu.value = '';
      void bench.run(async () => {
        const { questions, title } = await library.bank(id);
        await editorOf(bench).add(questions, title);
      });
    };
    const label = bench.t('fromLibrary');
    return html`<select aria-label=${label} @change=${add}>
      ${options([['', label], ...this.#banks.map(({ id, title }) => [id, title] as const)], '')}
    </select>`;
  }

  async #saveBank(bench: Workbench): Promise<void> {
    if (!(await settle(bench))) return;
    const title = titleOf(bench);
    await bench.host!.library.saveBank({ title, questions: editorOf(bench).questions });
    this.reset();
    bench.said = bench.t('bankSaved', { title });
  }

  render(bench: Workbench): Screen {
    const { t, host, draft } = bench;
    const isEmpty = draft.sheet.items.length === 0;
    const changed = (event: Event): void => {
      // The library's menu stands inside the editor, and its changes bubble.
      if (event instanceof CustomEvent) bench.change({ sheet: editorOf(bench).sheet });
    };
    const named = ({ detail }: CustomEvent<string>): void => {
      if (!bench.values.heading) bench.setValues({ ...bench.values, heading: nameOfFile(detail) });
    };
    const address = isEmpty && draft.addresses.questions;
    return {
      body: html`${heading(t('addQuestions'), isEmpty ? undefined : t('addQuestionsLead'))}
        ${draft.editing?.graded ? note(t('onlyNewAttempts')) : nothing}
        ${address ? note(t(host ? 'addTheFile' : 'byAddress', { address })) : nothing}
        <play-bank-editor .sheet=${draft.sheet} @change=${changed} @file-read=${named}>
          ${host ? this.#bankMenu(bench) : nothing}
        </play-bank-editor>`,
      actions: [
        isEmpty ? action(bench, t('trySample'), () => editorOf(bench).add(SAMPLE_BANK)) : nothing,
        host && !isEmpty ? action(bench, t('saveAsBank'), () => this.#saveBank(bench)) : nothing,
        action(bench, t('next'), () => next(bench), 'primary'),
      ],
    };
  }
}
