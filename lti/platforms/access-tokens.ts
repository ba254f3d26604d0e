import { randomUUID } from 'node:crypto';
import { ProblemError } from '@playleaf/core/problem';
import * as v from 'valibot';
import type { Platform } from '../database/tables.ts';
import {
  jsonOf,
  ownWords,
  type Outgoing,
  type OutgoingReply,
  type OutgoingRequest,
} from '../http/outgoing.ts';
import type { SigningKeys } from '../keys/signing-keys.ts';

export const SCOPES = {
  score: 'https://purl.imsglobal.org/spec/lti-ags/scope/score',
  lineItem: 'https://purl.imsglobal.org/spec/lti-ags/scope/lineitem.readonly',
  roster: 'https://purl.imsglobal.org/spec/lti-nrps/scope/contextmembership.readonly',
} as const;

const RENEW_EARLY = 60_000;

const TokenReply = v.object({
  access_token: v.pipe(v.string(), v.regex(/^[!-~]+$/)),
  expires_in: v.fallback(v.number(), 300),
});

/** The token endpoint said no. `reply` has its status and any Retry-After. */
export class TokenRefusal extends ProblemError {
  readonly reply: OutgoingReply;

  constructor(platform: Platform, reply: OutgoingReply) {
    const advice = reply.text.includes('fix_jwks_alg')
      ? "Moodle could not fetch Playleaf's keys. Under Site administration > Security > HTTP security, allow Playleaf's address and port."
      : "Check the client id, that the tool is active, and that it may use the platform's grade and roster services.";
    super(
      'platform/token-refused',
      `${platform.name} gave no access token (${ownWords(reply)}). ${advice}`,
    );
    this.reply = reply;
  }
}

interface Grant {
  token: string;
  renewAt: number;
}

/** Calls a platform's services with OAuth 2 client credentials. */
export class AccessTokens {
  readonly #outgoing: Outgoing;
  readonly #keys: SigningKeys;
  readonly #now: () => number;
  readonly #grants = new Map<string, Promise<Grant>>();

  constructor(outgoing: Outgoing, keys: SigningKeys, now: () => number) {
    this.#outgoing = outgoing;
    this.#keys = keys;
    this.#now = now;
  }

  /**
   * Sends a request with a token for one scope (an admin may have dropped the others), and once more
   * with a new token after a 401. Rejects with a TokenRefusal, or as `Outgoing.fetch` does.
   */
  async fetch(
    platform: Platform,
    scope: string,
    url: string,
    request: OutgoingRequest = {},
  ): Promise<OutgoingReply> {
    const send = ({ token }: Grant): Promise<OutgoingReply> =>
      this.#outgoing.fetch(url, {
        ...request,
        headers: { ...request.headers, authorization: `Bearer ${token}` },
      });
    const grant = await this.#grant(platform, scope);
    const reply = await send(grant);
    if (reply.status !== 401) return reply;
    grant.renewAt = 0;
    return send(await this.#grant(platform, scope));
  }

  /** Callers that arrive together share one token request. */
  async #grant(platform: Platform, scope: string): Promise<Grant> {
    const key = `${platform.id} ${scope}`;
    const known = this.#grants.get(key);
    if (known) {
      const grant = await known;
      if (grant.renewAt > this.#now()) return grant;
      if (this.#grants.get(key) !== known) return this.#grant(platform, scope);
    }
    const asked = this.#ask(platform, scope);
    this.#grants.set(key, asked);
    asked.catch(() => this.#grants.delete(key));
    return asked;
  }

  async #ask(platform: Platform, scope: string): Promise<Grant> {
    const assertion = await this.#keys.sign({
      iss: platform.clientId,
      sub: platform.clientId,
      aud: platform.tokenAudience ?? platform.tokenUrl,
      jti: randomUUID(),
    });
    const reply = await this.#outgoing.fetch(platform.tokenUrl, {
      method: 'POST',
      headers: { 'content-type': 'application/x-www-form-urlencoded', accept: 'application/json' },
      body: new URLSearchParams({
        grant_type: 'client_credentials',
        client_assertion_type: 'urn:ietf:params:oauth:client-assertion-type:jwt-bearer',
        client_assertion: assertion,
        scope,
      }).toString(),
    });
    const read = v.safeParse(TokenReply, jsonOf(reply));
    if (!reply.ok || !read.success) throw new TokenRefusal(platform, reply);
    const { access_token: token, expires_in: seconds } = read.output;
    return { token, renewAt: this.#now() + seconds * 1000 - RENEW_EARLY };
  }
}
