import type { RichText } from '@playleaf/core/task';
import { GAP_MARKER } from '@playleaf/questions/model';
import { hasMaths } from '@playleaf/questions/rich/maths';
import { plainText } from '@playleaf/questions/rich/plain-text';
import { html, LitElement, type PropertyValues, type TemplateResult } from 'lit';
import { define } from '../define.ts';
import english from './messages/en.ts';
import { richTextStyles } from './rich-text.styles.ts';

function fragmentOf(text: string): DocumentFragment {
  const fragment = document.createDocumentFragment();
  fragment.append(text);
  return fragment;
}

function withSlots(content: DocumentFragment, gaps: number): DocumentFragment {
  if (gaps === 0) return content;
  const walker = document.createTreeWalker(content, NodeFilter.SHOW_TEXT);
  const texts: Text[] = [];
  while (walker.nextNode()) texts.push(walker.currentNode as Text);
  for (const text of texts) {
    const pieces = text.data.split(GAP_MARKER).map((piece, at) => {
      if (at % 2 === 0) return piece;
      const slot = Object.assign(document.createElement('slot'), { name: `gap-${piece}` });
      slot.append(`[[${piece}]]`);
      return slot;
    });
    text.replaceWith(...pieces);
  }
  return content;
}

/**
 * Shows a teacher's text. HTML is sanitised and LaTeX becomes MathML, each by a library that
 * loads only when it is needed. `updateComplete` waits for both.
 *
 * @slot gap-N - Stands in place of `[[N]]`, where `gaps` is set.
 */
export class PlayRichText extends LitElement {
  static override styles = richTextStyles;
  static override properties = {
    value: { attribute: false },
    gaps: { type: Number },
    picture: {},
  };

  value?: RichText;
  /** How many gaps the text has. */
  gaps = 0;
  /** What a screen reader calls an image that has no description. */
  picture: string = english.picture;

  #content?: DocumentFragment;
  #isText = true;
  #source?: string;
  #loading?: Promise<void>;

  protected override willUpdate(changed: PropertyValues<this>): void {
    const { value = { format: 'text', text: '' } } = this;
    const source = `${value.format} ${value.text}`;
    if (source === this.#source && !changed.has('gaps')) return;
    this.#source = source;
    const isPlain = value.format !== 'html' && !hasMaths(value.text);
    // The bare words stand in until the libraries arrive, and stay if they never do.
    this.#show(fragmentOf(value.format === 'html' ? plainText(value) : value.text), true);
    this.#loading = isPlain ? undefined : this.#load(value, source);
  }

  protected override async getUpdateComplete(): Promise<boolean> {
    await super.getUpdateComplete();
    await this.#loading;
    return super.getUpdateComplete();
  }

  #show(content: DocumentFragment, isText: boolean): void {
    this.#content = withSlots(content, this.gaps);
    this.#isText = isText;
  }

  async #load({ format, text }: RichText, source: string): Promise<void> {
    const [purifier, formulas] = await Promise.all([
      format === 'html' ? import('./purify.ts').catch(() => undefined) : undefined,
      hasMaths(text) ? import('./formulas.ts').catch(() => undefined) : undefined,
    ]);
    if (source !== this.#source || (format === 'html' && !purifier)) return;
    const content = purifier ? purifier.purify(text, this.picture) : fragmentOf(text);
    formulas?.renderFormulas(content);
    this.#show(content, !purifier);
    this.requestUpdate();
  }

  protected override render(): TemplateResult {
    // prettier-ignore
    return html`<div class="content ${this.#isText ? 'text' : ''}" dir="auto">${this.#content}</div>`;
  }
}

define('play-rich-text', PlayRichText);

declare global {
  interface HTMLElementTagNameMap {
    'play-rich-text': PlayRichText;
  }
}
