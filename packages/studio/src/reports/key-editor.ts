import {
  isFullCredit,
  type Key,
  type MultipleKey,
  type Question,
  type SingleKey,
} from '@playleaf/questions/model';
import { define } from '@playleaf/shell/define';
import '@playleaf/shell/question/rich-text';
import { controlStyles } from '@playleaf/shell/styles/controls';
import { css, html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { PictureNames, withRightOptions } from '../bank/edits.ts';
import { keyFields } from '../bank/key-fields.ts';
import { isTicked } from '../fields.ts';
import { WordedElement } from '../messages/worded-element.ts';
import { formStyles } from '../styles/forms.ts';

/**
 * The key of a question that has been played. Its options can be marked, but not reworded.
 *
 * @fires key-change - `detail` is the question with its new key.
 */
export class PlayKeyEditor extends WordedElement {
  static override properties = { value: { attribute: false } };
  static override styles = [
    controlStyles,
    formStyles,
    css`
      .answer {
        display: flex;
        align-items: center;
        gap: 0.4em;
      }
    `,
  ];

  value?: Question;
  readonly #pictures = new PictureNames();

  readonly #change = (key: Key): void => {
    this.dispatchEvent(new CustomEvent('key-change', { detail: { ...this.value, ...key } }));
  };

  /** Several options of a single choice may be right, so that an unfair question can be forgiven. */
  #options(key: SingleKey | MultipleKey): TemplateResult {
    const several = key.type === 'multiple';
    const right = key.options.map(({ credit }) => (several ? credit > 0 : isFullCredit(credit)));
    const mark = (at: number, event: Event): void =>
      this.#change({
        ...key,
        options: withRightOptions(key.options, right.with(at, isTicked(event)), several),
      });
    return html`<fieldset class="field">
      <legend>${this.t('key.multiple')}</legend>
      ${key.options.map(
        ({ text }, at) =>
          html`<label class="check">
            <input
              type="checkbox"
              .checked=${live(right[at]!)}
              @change=${(event: Event) => mark(at, event)}
            />
            <play-rich-text .value=${text}></play-rich-text>
          </label>`,
      )}
    </fieldset>`;
  }

  protected override render(): unknown {
    const key = this.value;
    if (!key) return nothing;
    if ('options' in key) return this.#options(key);
    return keyFields({
      key,
      change: this.#change,
      t: this.t,
      pictures: this.#pictures,
      name: 'right',
    });
  }
}

define('play-key-editor', PlayKeyEditor);
