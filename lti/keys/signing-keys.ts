import {
  calculateJwkThumbprint,
  exportJWK,
  generateKeyPair,
  importJWK,
  SignJWT,
  type JWK,
  type JWTPayload,
} from 'jose';
import type { Database, Tables } from '../database/tables.ts';

const ALGORITHM = 'RS256';
const HOUR = 3_600_000;
/** A new key is published this long before it signs, so that platforms' caches have it in time. */
const NOTICE = 24 * HOUR;
/** An old key stays published this long after its last signature. */
const GRACE = 24 * HOUR;
/** Moodle refuses a token from a clock that is five seconds ahead of its own. */
const BACKDATE_SECONDS = 60;
const LIFETIME_SECONDS = 300;

export type SigningKey = Tables['signingKeys'] & { state: 'next' | 'signing' | 'retiring' };

/** The keys with which Playleaf signs what it sends to platforms. */
export class SigningKeys {
  readonly #db: Database;
  readonly #now: () => number;

  constructor(db: Database, now: () => number) {
    this.#db = db;
    this.#now = now;
  }

  /** The published keys, oldest first. The first call ever makes one. */
  async list(): Promise<SigningKey[]> {
    const rows = await this.#db
      .selectFrom('signingKeys')
      .selectAll()
      .orderBy('signsFrom')
      .execute();
    if (rows.length === 0) {
      // Of servers that start together, one wins the unique `signsFrom`.
      await this.#add(0);
      return this.list();
    }
    const now = this.#now();
    return rows.flatMap((row, index): SigningKey[] => {
      const signsUntil = rows[index + 1]?.signsFrom ?? Infinity;
      if (now >= signsUntil + GRACE) return [];
      // The oldest key never waits, even if the clock that dated it was ahead of this one.
      const state =
        index > 0 && now < row.signsFrom ? 'next' : now < signsUntil ? 'signing' : 'retiring';
      return [{ ...row, state }];
    });
  }

  async publicSet(): Promise<{ keys: JWK[] }> {
    const keys = (await this.list()).map(({ id, privateJwk }) => {
      const { kty, n, e } = JSON.parse(privateJwk) as JWK;
      return { kty, n, e, kid: id, alg: ALGORITHM, use: 'sig' };
    });
    return { keys };
  }

  /** Adds the next key. `atOnce` is for a leak: it withdraws every other key, with no overlap. */
  async rotate({ atOnce = false } = {}): Promise<void> {
    const kept = atOnce ? [] : (await this.list()).map(({ id }) => id);
    const added = await this.#add(this.#now() + (atOnce ? 0 : NOTICE));
    if (!added) return;
    await this.#db
      .deleteFrom('signingKeys')
      .where('id', 'not in', [...kept, added])
      .execute();
  }

  async sign(claims: JWTPayload): Promise<string> {
    const key = (await this.list()).find(({ state }) => state === 'signing')!;
    const seconds = Math.floor(this.#now() / 1000);
    return new SignJWT(claims)
      .setProtectedHeader({ alg: ALGORITHM, kid: key.id, typ: 'JWT' })
      .setIssuedAt(seconds - BACKDATE_SECONDS)
      .setExpirationTime(seconds + LIFETIME_SECONDS)
      .sign(await importJWK(JSON.parse(key.privateJwk) as JWK, ALGORITHM));
  }

  async #add(signsFrom: number): Promise<string | undefined> {
    const { privateKey } = await generateKeyPair(ALGORITHM, { extractable: true });
    const jwk = await exportJWK(privateKey);
    const added = await this.#db
      .insertInto('signingKeys')
      .values({ id: await calculateJwkThumbprint(jwk), privateJwk: JSON.stringify(jwk), signsFrom })
      .onConflict((conflict) => conflict.doNothing())
      .returning('id')
      .executeTakeFirst();
    return added?.id;
  }
}
