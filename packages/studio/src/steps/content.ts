import type { Json } from '@playleaf/core/json';
import { html, nothing } from 'lit';
import { chosenQuestions } from '../bank/sheet.ts';
import { segments } from '../fields.ts';
import type { Workbench } from '../workbench.ts';
import { CONTENT_EDITORS, type ContentEditor } from './content-editors.ts';
import { goOn } from './moving.ts';
import { action, heading, type Screen } from './screen.ts';

/** The story of an adventure or the skills of a course: drafted from the questions, or the teacher's own. */
export class ContentStep {
  /** The open editor, and the value that it last gave or was given. */
  #open?: { editor: ContentEditor; value: Json | undefined; element?: HTMLElement };
  /** Own content that was switched off, in case it is switched on again. */
  readonly #setAside = new Map<ContentEditor, Json | undefined>();

  /** The questions and settings may have changed since this step was last shown. */
  reset(): void {
    this.#open = undefined;
  }

  async #start(bench: Workbench, editor: ContentEditor, value: Json | undefined): Promise<void> {
    const open = (this.#open = { editor, value, element: undefined as HTMLElement | undefined });
    try {
      open.element = await editor.create({
        value,
        questions: chosenQuestions(bench.draft.sheet),
        settings: bench.settings,
        change: (settings) => {
          open.value = settings[editor.setting];
          bench.setValues({ ...bench.values, ...settings });
        },
        done: () => void bench.run(() => goOn(bench)),
      });
    } catch (error) {
      await bench.run(() => Promise.reject(error));
    }
    bench.element.requestUpdate();
  }

  #switch(bench: Workbench, editor: ContentEditor, isOwn: boolean): void {
    const value = isOwn ? this.#setAside.get(editor) : undefined;
    if (isOwn) void this.#start(bench, editor, value);
    else {
      this.#setAside.set(editor, this.#open?.value);
      this.#open = undefined;
    }
    bench.setValues({ ...bench.values, [editor.setting]: value });
  }

  render(bench: Workbench): Screen {
    const { t } = bench;
    const editor = CONTENT_EDITORS.get(bench.draft.game!)!;
    const { words, setting } = editor;
    const given = bench.values[setting];
    const value = editor.isOwn(given) ? given : undefined;
    if (this.#open?.editor !== editor || this.#open.value !== value) {
      this.#open = undefined;
      if (value !== undefined) void this.#start(bench, editor, value);
    }
    const ways = [
      ['drafted', t(`${words}.drafted`)],
      ['own', t(`${words}.own`)],
    ] as const;
    const drafted = html`<div class="card drafted">
      <span class="cover" aria-hidden="true">${bench.card!.cover}</span>
      <p>${t(`${words}.about`)}</p>
    </div>`;
    return {
      body: html`<div class="row">
          ${heading(t(words))}<span class="grow"></span>
          <fieldset aria-label=${t(words)}>
            ${segments('way', ways, this.#open ? 'own' : 'drafted', (way) => this.#switch(bench, editor, way === 'own'))}
          </fieldset>
        </div>
        ${this.#open ? (this.#open.element ?? nothing) : drafted}`,
      actions: action(bench, t('next'), () => goOn(bench), 'primary'),
    };
  }
}
