import { encodeConfig } from '@playleaf/core/config';
import type { JsonObject } from '@playleaf/core/json';
import type { Question } from '@playleaf/questions/model';

/** Typing a name must not restart the game at every letter. */
const SETTLE = 350;

/** The game's own tag, which follows the settings. Nothing of its plays is kept or recorded. */
export class Preview {
  #element?: HTMLElement;
  #questions: Question[] = [];
  #settings = '';
  #timer?: ReturnType<typeof setTimeout>;

  /** Ends the play, if there is one. */
  reset(): void {
    clearTimeout(this.#timer);
    this.#element = undefined;
  }

  of(game: string, settings: JsonObject, questions: Question[]): HTMLElement {
    const isNew =
      this.#element?.localName !== `play-${game}` ||
      questions.length !== this.#questions.length ||
      questions.some((question, at) => question !== this.#questions[at]);
    if (isNew) {
      this.#element = document.createElement(`play-${game}`);
      this.#element.setAttribute('resume', 'off');
      if (questions.length > 0) Object.assign(this.#element, { questions });
      this.#questions = questions;
    }
    const element = this.#element!;
    const wanted = JSON.stringify(settings);
    if (!isNew && wanted === this.#settings) return element;
    this.#settings = wanted;
    // As `config`, since a property that looks like an address would be fetched.
    const apply = async (): Promise<void> => {
      const config = await encodeConfig({ settings });
      if (wanted === this.#settings) element.setAttribute('config', config);
    };
    clearTimeout(this.#timer);
    this.#timer = setTimeout(apply, isNew ? 0 : SETTLE);
    return element;
  }
}
