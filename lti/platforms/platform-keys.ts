import { createLocalJWKSet, errors, type JSONWebKeySet, type JWTVerifyGetKey } from 'jose';
import type { Platform } from '../database/tables.ts';
import { jsonOf, ownWords } from '../http/outgoing.ts';
import { Refusal } from '../http/refusal.ts';
import type { Services } from '../services.ts';

const FRESH_FOR = 600_000;
/** While a platform's key set is down, its last keys serve for this long. */
const USABLE_FOR = 24 * 3_600_000;
/** After a fetch that did not help, made-up key ids cause no other for this long. */
const COOL_DOWN = 5_000;

interface Entry {
  keys?: JWTVerifyGetKey;
  fetchedAt: number;
  quietUntil: number;
  fetching?: Promise<void>;
}

/** Platforms' public keys, cached by the address of their key set. */
export class PlatformKeys {
  readonly #services: Services;
  readonly #entries = new Map<string, Entry>();

  constructor(services: Services) {
    this.#services = services;
  }

  /** Called at login, so that the keys are there when the launch arrives. */
  warm({ jwksUrl }: Platform): void {
    const entry = this.#entry(jwksUrl);
    const now = this.#services.now();
    if (now - entry.fetchedAt < FRESH_FOR || now < entry.quietUntil) return;
    this.#fetch(jwksUrl, entry).catch(() => (entry.quietUntil = now + COOL_DOWN));
  }

  resolver({ jwksUrl }: Platform): JWTVerifyGetKey {
    const entry = this.#entry(jwksUrl);
    const { now } = this.#services;
    return async (header, token) => {
      if (now() - entry.fetchedAt > USABLE_FOR) await this.#fetch(jwksUrl, entry);
      try {
        return await entry.keys!(header, token);
      } catch (error) {
        if (!(error instanceof errors.JWKSNoMatchingKey) || now() < entry.quietUntil) throw error;
      }
      try {
        await this.#fetch(jwksUrl, entry);
        return await entry.keys!(header, token);
      } catch (error) {
        entry.quietUntil = now() + COOL_DOWN;
        throw error;
      }
    };
  }

  #entry(url: string): Entry {
    if (!this.#entries.has(url)) this.#entries.set(url, { fetchedAt: 0, quietUntil: 0 });
    return this.#entries.get(url)!;
  }

  #fetch(url: string, entry: Entry): Promise<void> {
    entry.fetching ??= this.#download(url)
      .then((keys) => void Object.assign(entry, { keys, fetchedAt: this.#services.now() }))
      .finally(() => (entry.fetching = undefined));
    return entry.fetching;
  }

  async #download(url: string): Promise<JWTVerifyGetKey> {
    const refusal = (why: string): Refusal =>
      new Refusal(424, 'launch/keys', `The LMS's keys could not be read from ${url}. ${why}`);
    const reply = await this.#services.outgoing.fetch(url).catch((error: Error) => {
      throw refusal(error.message);
    });
    try {
      return createLocalJWKSet(jsonOf(reply) as JSONWebKeySet);
    } catch {
      throw refusal(`It answered ${ownWords(reply)}. Check the platform's key set URL.`);
    }
  }
}
