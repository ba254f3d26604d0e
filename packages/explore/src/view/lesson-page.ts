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
      gap: 0.7em;
      margin-block: 0.2em 0.4em;
      line-height: 1.55;
    }
    play-rich-text {
      padding: 0.8em 1em;
      border: 1px solid var(--play-border);
      border-inline-start: 0.3em solid var(--play-accent);
      border-radius: var(--play-radius);
      background: var(--play-surface-raised);
    }
  `;

  pieces: readonly Piece[] = [];

  override render(): TemplateResult[] {
    return this.pieces.map(
      (piece) =>
        html`<play-rich-text .value=${{ format: 'html', text: piece.html }}></play-rich-text>`,
    );
  }
}

define('play-lesson-page', PlayLessonPage);
