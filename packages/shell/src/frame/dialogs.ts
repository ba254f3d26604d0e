import { html, nothing, type LitElement, type ReactiveController, type TemplateResult } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import { focusedElement } from '../input/focus.ts';
import { icon } from '../icons.ts';

export interface Dialog<T> {
  title: string;
  /** A small picture beside the title. */
  picture?: unknown;
  /** Drawn again whenever the game's view updates. The element with `data-focus` gets the focus. */
  body(close: (value?: T) => void): unknown;
  /** The name of the button that closes it with no value, as Escape does. False for none. */
  dismiss?: string | false;
  /** What built-in speech says after the title. */
  spoken?: string;
  wide?: boolean;
}

interface Open {
  dialog: Dialog<unknown>;
  close(value?: unknown): void;
  opener?: HTMLElement;
}

interface Surroundings {
  closeLabel(): string;
  speak(text: string): void;
  focusGame(): void;
}

/** Dialogs over one game. The game beneath is inert, but the page is not, so Tab is never trapped. */
export class Dialogs implements ReactiveController {
  #stack: Open[] = [];
  #shown?: Open;
  #opener?: HTMLElement;

  constructor(
    private readonly host: LitElement,
    private readonly around: Surroundings,
  ) {
    host.addController(this);
  }

  get isOpen(): boolean {
    return this.#stack.length > 0;
  }

  get top(): HTMLElement | null {
    return this.host.renderRoot.querySelector('.scrim:not([hidden]) .dialog');
  }

  open<T>(dialog: Dialog<T>): Promise<T | undefined> {
    return new Promise((resolve) => {
      const open: Open = {
        dialog,
        opener: focusedElement(this.host),
        close: (value) => {
          this.#stack = this.#stack.filter((other) => other !== open);
          this.#opener = open.opener;
          this.host.requestUpdate();
          resolve(value as T | undefined);
        },
      };
      this.#stack.push(open);
      this.around.speak(`${dialog.title}. ${dialog.spoken ?? ''}`);
      this.host.requestUpdate();
    });
  }

  dismiss(): void {
    const top = this.#stack.at(-1);
    if (top?.dialog.dismiss !== false) top?.close();
  }

  /** Takes every dialog away unanswered, so that nothing that waits for one goes on. */
  drop(): void {
    this.#stack = [];
    this.#opener = undefined;
    this.host.requestUpdate();
  }

  /** Moves the focus to where the top dialog wants it. */
  focus(): void {
    const box = this.top;
    (box?.querySelector<HTMLElement>('[data-focus]') ?? box)?.focus({ preventScroll: true });
  }

  hostUpdated(): void {
    const top = this.#stack.at(-1);
    if (top === this.#shown) return;
    this.#shown = top;
    if (top) return this.focus();
    // The bar's buttons hand the focus to the game, so that keys work at once.
    const opener = this.#opener?.closest('.bar') ? undefined : this.#opener;
    opener?.focus({ preventScroll: true });
    if (!opener || focusedElement(this.host) !== opener) this.around.focusGame();
  }

  render(): unknown {
    return repeat(
      this.#stack,
      (open) => open,
      (open, index) => this.#renderOne(open, index),
    );
  }

  #renderOne({ dialog, close }: Open, index: number): TemplateResult {
    const { title, picture, wide, dismiss = this.around.closeLabel() } = dialog;
    const onKey = (event: KeyboardEvent): void => {
      // A key that is still held from the game must not press anything here.
      if (
        event.repeat &&
        /^(Enter| )$/.test(event.key) &&
        event.target instanceof HTMLButtonElement
      )
        event.preventDefault();
      if (event.key !== 'Escape' || event.repeat) return;
      event.stopPropagation();
      this.dismiss();
    };
    return html`<div class="scrim" ?hidden=${index < this.#stack.length - 1}>
      <div
        class="dialog ${wide ? 'wide' : ''}"
        part="dialog"
        role="dialog"
        aria-labelledby="title-${index}"
        tabindex="-1"
        @keydown=${onKey}
      >
        <div class="heading">
          ${picture ? html`<span class="picture" aria-hidden="true">${picture}</span>` : nothing}
          <h3 id="title-${index}" dir="auto">${title}</h3>
          ${dismiss ? html`<button class="icon" aria-label=${dismiss} title=${dismiss} @click=${() => close()}>${icon('close')}</button>` : nothing}
        </div>
        ${dialog.body(close)}
      </div>
    </div>`;
  }
}
