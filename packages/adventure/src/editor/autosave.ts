import { fingerprint } from '@playleaf/questions/identity';
import { shelf } from '@playleaf/xapi/shelf';
import type { Adventure } from '../format/adventure.ts';
import { readAdventure } from '../format/read.ts';
import { writeAdventure } from '../format/write.ts';

/** Keeps the draft in this browser, under the page and the adventure that the editor was given. */
export class Autosave {
  readonly #key?: string;

  /** `name` tells editors on one page apart, and `off` keeps nothing. */
  constructor(name: string, given: Adventure | undefined) {
    const page = location.pathname + location.search;
    const origin = given ? fingerprint(writeAdventure(given)) : 'new';
    this.#key = name === 'off' ? undefined : `playleaf:adventure-draft:${name || page}:${origin}`;
  }

  read(): Adventure | undefined {
    const kept = this.#key && shelf.read(this.#key);
    try {
      return kept ? readAdventure(kept) : undefined;
    } catch {
      return undefined;
    }
  }

  /** Undefined forgets the draft. */
  write(adventure: Adventure | undefined): void {
    if (this.#key) shelf.write(this.#key, adventure);
  }
}
