import { define } from '@playleaf/shell/define';
import '@playleaf/shell/question/rich-text';
import { css, html, LitElement, type TemplateResult } from 'lit';
import type { Piece } from '../lesson/split.ts';

/** Pieces of the lesson, laid out for reading. */
export class PlayLessonPage extends LitElement {
  static override properties = { pieces: { attribute: false } };
  static override styles = css`
    :host {
      display: grid;
      grid-template-columns: minmax(0, 1fr);
      padding: 0.4em 0.3em;
      line-height: 1.55;
    }
    play-rich-text + play-rich-text {
      margin-block-start: 0.9em;
      padding-block-start: 0.9em;
      border-block-start: 1px solid var(--play-border);
    }
  `;

  pieces: readonly Piece[] = [];

  override render(): TemplateResult[] {
    return this.pieces.map(
      (piece) => html`<play-rich-text .value=${{ format: 'html', text: piece }}></play-rich-text>`,
    );
  }
}

define('play-lesson-page', PlayLessonPage);
