import { html, nothing } from 'lit';
import type { Dialog } from './dialogs.ts';

export interface Choice<T> {
  value: T;
  label: string;
  /** A second line. */
  note?: string;
  picture?: unknown;
  /** Shown at the far end, such as a price. */
  aside?: unknown;
  /** It can still be reached and read, but not chosen. */
  disabled?: boolean;
}

export interface Choosing<T> {
  title: string;
  text?: string;
  choices: readonly Choice<T>[];
}

export interface Confirming {
  title: string;
  text: string;
  yes: string;
  no: string;
}

function moveWithArrows(event: KeyboardEvent): void {
  const way = { ArrowDown: 1, ArrowUp: -1 }[event.key];
  if (!way || event.repeat) return;
  const buttons = [...(event.currentTarget as Element).querySelectorAll('button')];
  buttons.at((buttons.indexOf(event.target as HTMLButtonElement) + way) % buttons.length)?.focus();
  event.preventDefault();
}

export function choiceDialog<T>({ title, text, choices }: Choosing<T>): Dialog<T> {
  const first = choices.find((choice) => !choice.disabled);
  return {
    title,
    spoken: text,
    body: (close) =>
      html` ${text ? html`<p id="lead">${text}</p>` : nothing}
        <div
          class="choices"
          role="group"
          aria-labelledby=${text ? 'lead' : nothing}
          @keydown=${moveWithArrows}
        >
          ${choices.map(
            (choice) =>
              html`<button
                ?data-focus=${choice === first}
                aria-disabled=${choice.disabled ? 'true' : nothing}
                @click=${() => choice.disabled || close(choice.value)}
              >
                ${choice.picture ? html`<span class="picture" aria-hidden="true">${choice.picture}</span>` : nothing}
                <span class="label" dir="auto"
                  >${choice.label}
                  ${choice.note ? html`<small>${choice.note}</small>` : nothing}</span
                >
                ${choice.aside}
              </button>`,
          )}
        </div>`,
  };
}

export function confirmDialog({ title, text, yes, no }: Confirming): Dialog<boolean> {
  return {
    title,
    spoken: text,
    body: (close) =>
      html`<p id="lead">${text}</p>
        <div class="buttons">
          <button class="primary" data-focus aria-describedby="lead" @click=${() => close(true)}>
            ${yes}
          </button>
          <button @click=${() => close(false)}>${no}</button>
        </div>`,
  };
}
