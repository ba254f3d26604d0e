import { commonSettings } from '@playleaf/core/common-settings';
import type { Json, JsonObject } from '@playleaf/core/json';
import { loadTranslation, type Translations } from '@playleaf/core/messages';
import { say } from '@playleaf/core/problems/say';
import {
  allowedValues,
  type Schema,
  type SchemaWords,
  type Setting,
} from '@playleaf/core/settings';
import { define } from '@playleaf/shell/define';
import { controlStyles } from '@playleaf/shell/styles/controls';
import { html, nothing, type PropertyValues, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { repeat } from 'lit/directives/repeat.js';
import { fileButton, isTicked, options, segments, valueOf, type Labelled } from '../fields.ts';
import { WordedElement } from '../messages/worded-element.ts';
import { formStyles } from '../styles/forms.ts';
import { entriesOf, listField } from './list-field.ts';
import { chosenSettings, isBad, relevantSettings } from './values.ts';
import { captionOf, type Caption } from './words.ts';

const MOST_SEGMENTS = 3;

/** The name, then what is special to this game, such as its lesson, then what all games have. */
function rank([name]: [string, Setting]): number {
  return name === 'heading' ? 0 : name in commonSettings ? 2 : 1;
}

function asText(setting: Setting, value: unknown): string {
  if (value === undefined) return '';
  return setting.kind === 'data' && typeof value !== 'string'
    ? JSON.stringify(value, undefined, 2)
    : String(value);
}

/**
 * A form for any settings schema: the primary settings first, and the rest behind "More settings".
 * It takes the `--play-*` properties of the Playleaf element around it.
 *
 * @fires change - After each edit. `detail` is the new `value`.
 */
export class SettingsForm extends WordedElement {
  static override styles = [controlStyles, formStyles];
  static override properties = {
    schema: { attribute: false },
    translations: { attribute: false },
    value: { attribute: false },
    omit: { attribute: false },
  };

  declare schema: Schema;
  /** The schema's labels, help and choices in other languages. */
  declare translations?: Translations<SchemaWords>;
  /** The settings that differ from their defaults. A bad one is kept as it was typed. */
  declare value: JsonObject;
  /** Names of settings that are edited elsewhere. Their values are kept. */
  declare omit: readonly string[];

  /** What is in each text field, so that "0." or half-written JSON is not tidied while it is typed. */
  readonly #typed = new Map<string, string>();
  #emitted?: JsonObject;
  #words: { from?: Translations<SchemaWords>; locale?: string; loaded?: SchemaWords } = {};

  constructor() {
    super();
    this.schema = {};
    this.value = {};
    this.omit = [];
  }

  /** Shows the field of a setting, also one that is folded away. */
  reveal(name: string): Promise<void> {
    return this.#focusOn(`#${CSS.escape(`field-${name}`)}`);
  }

  async #focusOn(selector: string): Promise<void> {
    await this.updateComplete;
    const field = this.renderRoot.querySelector<HTMLElement>(selector);
    field?.closest('details')?.toggleAttribute('open', true);
    field?.focus();
  }

  protected override willUpdate(changed: PropertyValues): void {
    super.willUpdate(changed);
    if (this.value !== this.#emitted) this.#typed.clear();
    const { from, locale } = this.#words;
    if (from !== this.translations || locale !== this.shownLocale) void this.#loadWords();
  }

  async #loadWords(): Promise<void> {
    const wanted = (this.#words = { from: this.translations, locale: this.shownLocale });
    const loaded = await loadTranslation(wanted.from, wanted.locale);
    if (!loaded || wanted !== this.#words) return;
    this.#words.loaded = loaded;
    this.requestUpdate();
  }

  #set(name: string, raw: Json | undefined): void {
    if (typeof raw === 'string') this.#typed.set(name, raw);
    this.value = this.#emitted = chosenSettings(this.schema, { ...this.value, [name]: raw });
    this.dispatchEvent(new CustomEvent('change', { detail: this.value }));
  }

  #choice(
    name: string,
    setting: Setting,
    { label, choices, lang }: Caption,
    help: unknown,
  ): TemplateResult {
    const chosen = String(this.value[name] ?? setting.default ?? '');
    const set = (value: string): void => this.#set(name, value);
    if (setting.default !== undefined && choices.length <= MOST_SEGMENTS) {
      return html`<fieldset class="field" aria-describedby="help-${name}">
        <legend lang=${lang}>${label}</legend>
        ${segments(name, choices, chosen, set)} ${help}
      </fieldset>`;
    }
    const unset: Labelled<string> =
      setting.default === undefined ? [['', this.t('automatic')]] : [];
    return html`<div class="field">
      <label for="field-${name}" lang=${lang}>${label}</label>
      <select
        id="field-${name}"
        aria-describedby="help-${name}"
        @change=${(event: Event) => set(valueOf(event))}
      >
        ${options([...unset, ...choices], chosen)}
      </select>
      ${help}
    </div>`;
  }

  #written(name: string, setting: Setting, bad: boolean): TemplateResult {
    const text = this.#typed.get(name) ?? asText(setting, this.value[name] ?? setting.default);
    const set = (event: Event): void => this.#set(name, valueOf(event));
    if (setting.kind === 'document' || setting.kind === 'data') {
      const load = async (file: File): Promise<void> => this.#set(name, await file.text());
      return html`<textarea
          id="field-${name}"
          class="code"
          rows="5"
          spellcheck="false"
          dir="auto"
          aria-describedby="help-${name}"
          aria-invalid=${bad}
          .value=${live(text)}
          @input=${set}
        ></textarea>
        ${setting.byUrl ? html`<div>${fileButton(this.t('fromFile'), load)}</div>` : nothing}`;
    }
    const mode =
      setting.kind === 'text' ? 'text' : setting.kind === 'integer' ? 'numeric' : 'decimal';
    const hint = setting.default ?? (setting.kind === 'text' ? '' : this.t('automatic'));
    return html`<input
      id="field-${name}"
      inputmode=${mode}
      autocomplete="off"
      placeholder=${String(hint)}
      aria-describedby="help-${name}"
      aria-invalid=${bad}
      .value=${live(text)}
      @input=${set}
    />`;
  }

  #field([name, setting]: [string, Setting]): TemplateResult {
    const caption = captionOf(name, setting, this.#words.loaded, this.shownLocale);
    const { label, lang } = caption;
    const bad = isBad(setting, this.value[name]);
    const help = bad
      ? html`<small id="help-${name}" class="fault" role="alert"
          >${this.tell(say('mustBe', { allowed: allowedValues(setting) }))}</small
        >`
      : html`<small id="help-${name}" lang=${lang}>${caption.help}</small>`;
    if (setting.kind === 'choice') return this.#choice(name, setting, caption, help);
    const entries = entriesOf(this.value[name]);
    if (caption.fields && entries && !this.#typed.has(name)) {
      const list = listField({
        id: `field-${name}`,
        fields: caption.fields,
        entries,
        t: this.t,
        change: (changed) => this.#set(name, changed),
        focus: (selector) => void this.#focusOn(selector),
      });
      return html`<fieldset class="field" aria-describedby="help-${name}">
        <legend lang=${lang}>${label}</legend>
        ${help} ${list}
      </fieldset>`;
    }
    if (setting.kind !== 'toggle') {
      return html`<div class="field">
        <label for="field-${name}" lang=${lang}>${label}</label>
        ${this.#written(name, setting, bad)} ${help}
      </div>`;
    }
    return html`<div class="field">
      <label class="check" lang=${lang}>
        <input
          id="field-${name}"
          type="checkbox"
          aria-describedby="help-${name}"
          .checked=${live((this.value[name] ?? setting.default) === true)}
          @change=${(event: Event) => this.#set(name, isTicked(event))}
        />
        ${label}
      </label>
      ${help}
    </div>`;
  }

  protected override render(): TemplateResult {
    const shown = relevantSettings(this.schema, this.value).filter(
      ([name]) => !this.omit.includes(name),
    );
    const fields = (list: typeof shown): unknown =>
      repeat(
        list,
        ([name]) => name,
        (entry) => this.#field(entry),
      );
    const rest = shown.filter(([, { primary }]) => !primary);
    const more = html`<details>
      <summary>${this.t('moreSettings')}</summary>
      <div class="stack">${fields(rest)}</div>
    </details>`;
    return html`<div class="stack">
      ${fields(shown.filter(([, { primary }]) => primary).sort((a, b) => rank(a) - rank(b)))}
      <slot></slot>
      ${rest.length > 0 ? more : nothing}
    </div>`;
  }
}

define('play-settings-form', SettingsForm);

declare global {
  interface HTMLElementTagNameMap {
    'play-settings-form': SettingsForm;
  }
}
