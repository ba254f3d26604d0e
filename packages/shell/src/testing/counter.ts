// The smallest game that uses the whole shell: a counter to save, and a button for each question.
import { commonSettings } from '@playleaf/core/common-settings';
import { integer, longText } from '@playleaf/core/settings';
import { html } from 'lit';
import { GameView } from '../game-view.ts';
import { controlsIn } from '../input/focus.ts';
import { registerGame } from '../register-game.ts';

class CounterView extends GameView {
  begin(saved) {
    this.clicks = saved ?? 0;
  }

  render() {
    const count = () => (this.save(++this.clicks), this.requestUpdate());
    return html`<p>${this.settings.note} ${this.settings.stepSize}</p>
      <button @click=${count}>Clicks: ${this.clicks}</button>
      <button @click=${() => this.ask(0)}>Ask</button>`;
  }
}

const schema = {
  ...commonSettings,
  stepSize: integer({ label: 'Step', help: '', min: 1, max: 9, default: 1 }),
  note: longText({ label: 'Note', help: '', byUrl: true, default: '' }),
};

registerGame('counter', async () => ({
  default: {
    kind: 'counter',
    schema,
    catalogue: { english: { title: 'Counter', blurb: 'Count.', help: 'Click.' }, translations: {} },
    cover: () => html`<svg></svg>`,
    loadGame: async () => ({ kind: 'counter', schema, usesBank: () => true }),
    loadView: async () => CounterView,
  },
}));

export async function until(find) {
  while (!find()) await new Promise((resolve) => setTimeout(resolve, 5));
  return find();
}

export function textOf(node) {
  if (node.nodeType === Node.TEXT_NODE) return node.data;
  return Array.from((node.shadowRoot ?? node).childNodes, textOf)
    .join('')
    .replace(/\s+/g, ' ');
}

export const shows = (element, text) => until(() => textOf(element).includes(text));

export async function press(element, name) {
  const isNamed = (control) =>
    control.ariaLabel === name ||
    textOf(control.labels?.[0] ?? control)
      .trim()
      .startsWith(name);
  const control = await until(() => controlsIn(element.shadowRoot).find(isNamed));
  control.focus();
  control.click();
  return control;
}

/** Puts markup in the page and gives its first element. */
export function place(markup) {
  const holder = document.body.appendChild(document.createElement('main'));
  holder.innerHTML = markup;
  return holder.firstElementChild;
}

export const next = (element, type) =>
  new Promise((resolve) =>
    element.addEventListener(type, ({ detail }) => resolve(detail), { once: true }),
  );
