import { plainText } from '@playleaf/questions/rich/plain-text';
import type { Dialog } from '@playleaf/shell/frame/dialogs';
import { html, nothing } from 'lit';
import { paintDisk } from '../art/things.ts';
import type { Piece } from '../lesson/split.ts';
import './lesson-page.ts';
import { sentences } from './narration.ts';
import { picture } from './picture.ts';

export interface Reading<T> {
  title: string;
  /** A line above the lesson. */
  lead?: string;
  pieces: readonly Piece[];
  /** The first is the usual one, which Enter also chooses. */
  buttons: readonly { label: string; value: T }[];
  dismiss?: string;
}

/** The focus goes to the text and not to a button, so that a screen reader reads it and keys scroll it. */
export function readingDialog<T>({ title, lead, pieces, buttons, dismiss }: Reading<T>): Dialog<T> {
  const words = pieces.map((piece) => plainText({ format: 'html', text: piece }));
  return {
    title,
    dismiss,
    picture: picture(paintDisk),
    spoken: sentences(lead, ...words),
    wide: true,
    body: (close) => {
      const onKey = (event: KeyboardEvent): void => {
        const isOnPage = event.composedPath()[0] === event.currentTarget;
        // A key that is still sending pulses must not scroll the page's start away.
        if (isOnPage && event.key === ' ' && event.repeat) event.preventDefault();
        if (!isOnPage || event.key !== 'Enter' || event.repeat) return;
        event.preventDefault();
        close(buttons[0]!.value);
      };
      return html`<div role="document" tabindex="0" data-focus @keydown=${onKey}>
          ${lead ? html`<p>${lead}</p>` : nothing}
          <play-lesson-page .pieces=${pieces}></play-lesson-page>
        </div>
        <div class="buttons sticky">
          ${buttons.map(
            ({ label, value }, index) =>
              html`<button class=${index === 0 ? 'primary' : ''} @click=${() => close(value)}>
                ${label}
              </button>`,
          )}
        </div>`;
    },
  };
}
