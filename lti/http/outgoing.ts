import type { LookupFunction } from 'node:net';
import { ProblemError } from '@playleaf/core/problem';
import { Agent, fetch, type Headers } from 'undici';
import manifest from '../../package.json' with { type: 'json' };
import { checkPublicUrl, publicLookup } from './addresses.ts';

const TIMEOUT = 20_000;
const MAX_REDIRECTS = 4;
const MAX_REPLY_BYTES = 8 * 1024 * 1024;

export interface OutgoingRequest {
  method?: 'GET' | 'POST' | 'PUT' | 'DELETE';
  /** With lower-case names. */
  headers?: Record<string, string>;
  body?: string;
}

/** A whole reply. The body is text because platforms mislabel their media types. */
export interface OutgoingReply {
  status: number;
  ok: boolean;
  headers: Headers;
  text: string;
}

export interface Guard {
  /** Throws for a URL that may not be called. It sees every redirect too. */
  checkUrl(url: URL): void;
  lookup?: LookupFunction;
}

export const PUBLIC_ONLY: Guard = { checkUrl: checkPublicUrl, lookup: publicLookup() };
export const ANY_ADDRESS: Guard = { checkUrl() {} };

/** The only way by which the server calls another. */
export class Outgoing {
  readonly #guard: Guard;
  readonly #agent: Agent;

  constructor(guard: Guard) {
    this.#guard = guard;
    this.#agent = new Agent({
      connect: { lookup: guard.lookup },
      maxResponseSize: MAX_REPLY_BYTES,
    });
  }

  /**
   * Resolves for every status. Rejects with a ProblemError: `outgoing/unreachable` may pass, while
   * `outgoing/private`, `/plain-http`, `/bad-url` and `/redirect` need an admin.
   */
  async fetch(address: string, request: OutgoingRequest = {}): Promise<OutgoingReply> {
    const signal = AbortSignal.timeout(TIMEOUT);
    let url = readUrl(address);
    for (let hop = 0; hop <= MAX_REDIRECTS; hop++) {
      const reply = await this.#send(url, request, signal);
      const location = reply.status >= 300 && reply.status < 400 && reply.headers.get('location');
      if (!location) return reply;
      const next = readUrl(location, url);
      this.#guard.checkUrl(next);
      // Credentials stay with their origin, and a POST that turned into a GET would look delivered.
      const leaks = next.origin !== url.origin && (request.body || request.headers?.authorization);
      if (leaks || (request.body && reply.status < 307)) {
        const message = `${url.origin}${url.pathname} redirects to ${next.origin}${next.pathname}. Use the final address.`;
        throw new ProblemError('outgoing/redirect', message);
      }
      url = next;
    }
    throw new ProblemError('outgoing/redirect', `${url.origin} redirects too many times.`);
  }

  close(): Promise<void> {
    return this.#agent.destroy();
  }

  async #send(url: URL, request: OutgoingRequest, signal: AbortSignal): Promise<OutgoingReply> {
    this.#guard.checkUrl(url);
    try {
      const reply = await fetch(url, {
        ...request,
        // Uncompressed, so that the limit on a reply's size is a limit on memory.
        headers: {
          'user-agent': `Playleaf/${manifest.version}`,
          'accept-encoding': 'identity',
          ...request.headers,
        },
        redirect: 'manual',
        dispatcher: this.#agent,
        signal,
      });
      const chunks: Uint8Array[] = [];
      let size = 0;
      for await (const chunk of reply.body ?? []) {
        if ((size += chunk.length) > MAX_REPLY_BYTES) throw new Error('the reply is too large');
        chunks.push(chunk);
      }
      const text = new TextDecoder().decode(Buffer.concat(chunks));
      return { status: reply.status, ok: reply.ok, headers: reply.headers, text };
    } catch (error) {
      const cause = ((error as Error).cause ?? error) as NodeJS.ErrnoException;
      if (cause instanceof ProblemError) throw cause;
      const message = `${url.origin} could not be reached: ${cause.message || cause.code}.`;
      throw new ProblemError('outgoing/unreachable', message);
    }
  }
}

function readUrl(address: string, base?: URL): URL {
  const url = URL.canParse(address, base) ? new URL(address, base) : undefined;
  if (url && /^https?:$/.test(url.protocol)) return url;
  throw new ProblemError('outgoing/bad-url', `"${address.slice(0, 80)}" is not a web address.`);
}

/** Undefined where the body is not JSON. */
export function jsonOf(reply: OutgoingReply): unknown {
  try {
    return JSON.parse(reply.text);
  } catch {
    return undefined;
  }
}

/** What the other side said, short and without markup, to be quoted to an admin. */
export function ownWords({ status, text }: Pick<OutgoingReply, 'status' | 'text'>): string {
  const start = text.slice(0, 200_000);
  // Moodle's error pages bury the one useful sentence among their menus.
  const marked = /class="errormessage"[^<>]*>([^<]+)/.exec(start)?.[1];
  const words = (marked ?? start.replace(/<(script|style)\b[^]*?(<\/\1>|$)|<[^<>]*>/gi, ' '))
    .replace(/[\s\0]+/g, ' ')
    .trim();
  return words ? `${status}: ${words.slice(0, 400)}` : String(status);
}
