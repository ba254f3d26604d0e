import {
  html,
  type ReactiveController,
  type ReactiveControllerHost,
  type TemplateResult,
} from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import type { Preferences } from '../preferences.ts';

interface Surroundings {
  preferences(): Preferences;
  locale(): string;
  duck(lowered: boolean): void;
}

const SAME_ACTION_MS = 300;

/** Voices that run on this device. The others would send the text to their maker. */
export function localVoices(): SpeechSynthesisVoice[] {
  return globalThis.speechSynthesis?.getVoices().filter((voice) => voice.localService) ?? [];
}

/** A control's label, much as a screen reader would say it. */
export function spokenName(control: HTMLElement | undefined): string {
  if (!control || control.tabIndex < 0) return '';
  const label = (control as HTMLInputElement).labels?.[0] ?? control;
  const inShadows = [...label.querySelectorAll('*')].map((part) => part.shadowRoot?.textContent);
  return control.ariaLabel ?? [label.innerText, ...inShadows].join(' ').trim();
}

/** Tells a screen reader through a live region, and speaks when built-in speech is on. */
export class Narrator implements ReactiveController {
  #sentences: string[] = [];
  #line = '';
  #count = 0;
  #spokeAt = -Infinity;
  #unspoken: string[] = [];
  #utterance?: SpeechSynthesisUtterance;

  constructor(
    private readonly host: ReactiveControllerHost & HTMLElement,
    private readonly around: Surroundings,
  ) {
    host.addController(this);
    for (const type of ['keydown', 'pointerdown'])
      host.addEventListener(type, () => (this.#spokeAt = -Infinity), true);
  }

  /** Sentences said in one go are told together, and replace whatever came before. */
  say(text: string): void {
    if (!text) return;
    this.#sentences.push(text);
    this.speak(text);
  }

  /** For text that a screen reader finds by focus: only built-in speech says it. */
  speak(text: string): void {
    this.#unspoken.push(text);
    this.host.requestUpdate();
  }

  hostUpdate(): void {
    if (this.#sentences.length > 0) {
      this.#line = this.#sentences.splice(0).join(' ');
      this.#count++;
    }
    const text = this.#unspoken.splice(0).join(' ');
    if (!this.around.preferences().speech) this.#hush();
    else if (text) this.#utter(text);
  }

  hostDisconnected(): void {
    this.#hush();
  }

  /** Each line is a new node, so that the same words twice are told twice. */
  render(): TemplateResult {
    return html`<div class="visually-hidden" role="log">
      ${keyed(this.#count, html`<p>${this.#line}</p>`)}
    </div>`;
  }

  #utter(text: string): void {
    if (!globalThis.speechSynthesis) return;
    const { rate = 1, voice } = this.around.preferences();
    const locale = this.around.locale();
    const utterance = new SpeechSynthesisUtterance(text);
    const voices = localVoices();
    utterance.lang = locale;
    utterance.rate = Number(rate) || 1;
    utterance.voice =
      voices.find(({ name }) => name === voice) ??
      voices.find(({ lang }) => lang.startsWith(locale.slice(0, 2))) ??
      null;
    utterance.onend = utterance.onerror = () => {
      if (this.#utterance !== utterance) return;
      this.#utterance = undefined;
      this.around.duck(false);
    };
    this.#utterance = utterance;
    // What one action brings about may come in several updates. Only the next action cuts it off.
    if (performance.now() - this.#spokeAt > SAME_ACTION_MS) speechSynthesis.cancel();
    this.#spokeAt = performance.now();
    this.around.duck(true);
    speechSynthesis.speak(utterance);
  }

  #hush(): void {
    if (this.#utterance) speechSynthesis.cancel();
  }
}
