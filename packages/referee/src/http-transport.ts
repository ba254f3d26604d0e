import { isJsonObject } from '@playleaf/core/json';
import type { Phrase } from '@playleaf/core/phrase';
import { ProblemError } from '@playleaf/core/problem';
import { waitAfter } from '@playleaf/xapi/back-off';
import { say } from './problems/say.ts';
import type { Operation, Reply, Request, Transport } from './protocol.ts';

const BACK_OFF = { firstMs: 400, longestMs: 10_000 };
const TIMEOUT_MS = 30_000;
/** A server that answers 500 this often will not take the request, and others wait behind it. */
const MAX_FAULTS = 10;
/** Nothing is lost when a read fails, so the page may say so soon. */
const MAX_READ_FAILURES = 4;
const READS = new Set<Operation>(['open', 'readProfile', 'leaderboard']);
/** Browsers carry at most 64 kB past the end of a page. */
const KEEPALIVE_BYTES = 60_000;

export interface HttpOptions {
  endpoint: string;
  token: string;
  /** Hears when a request has to wait for the network or the server, and when it gets through. */
  onConnection?(isConnected: boolean): void;
}

interface Pending {
  op: Operation;
  /** Tells which game a save is of. */
  child?: string;
  body: string;
  /** The body that has already been handed to the browser to outlive the page. */
  flushed?: string;
  /** What came of that. */
  early?: Promise<Try>;
  reply: Promise<Reply>;
}

type Try =
  { reply: Reply } | { status: number; problem?: ProblemError; retryAfter?: string | null };

function unreachable(): ProblemError {
  const message = say('unreachable');
  return new ProblemError('referee/unreachable', message);
}

function problemIn(body: unknown): ProblemError | undefined {
  if (!isJsonObject(body) || typeof body.code !== 'string') return undefined;
  const words = { message: String(body.message), phrase: body.phrase as Phrase | undefined };
  return new ProblemError(body.code, words, { place: body.place as string });
}

/** Ends early when the network comes back. */
function pause(milliseconds: number): Promise<void> {
  return new Promise((resolve) => {
    const end = (): void => {
      clearTimeout(timer);
      globalThis.removeEventListener?.('online', end);
      resolve();
    };
    const timer = setTimeout(end, milliseconds);
    globalThis.addEventListener?.('online', end);
  });
}

/** Sends requests one at a time and repeats each until it arrives. Every request is safe to repeat. */
export class HttpTransport implements Transport {
  readonly #options: HttpOptions;
  readonly #queue: Pending[] = [];
  #isConnected = true;

  constructor(options: HttpOptions) {
    this.#options = options;
  }

  send<Op extends Operation>(request: Request<Op>): Promise<Reply<Op>> {
    const { op, child } = request;
    const body = JSON.stringify(request);
    const last = this.#queue.length > 1 ? this.#queue.at(-1) : undefined;
    // A save that has not left yet is worth nothing beside a newer one.
    const replaces = op === 'save' && last?.op === op && last.child === child;
    const pending = replaces ? Object.assign(last, { body }) : this.#enqueue({ op, child, body });
    if (globalThis.document?.hidden) this.#flush();
    return pending.reply as Promise<Reply<Op>>;
  }

  #enqueue(request: Omit<Pending, 'reply'>): Pending {
    const before = this.#queue.at(-1)?.reply.catch(() => undefined) ?? Promise.resolve();
    const reply = before
      .then(() => this.#deliver(pending))
      .finally(() => {
        this.#queue.shift();
        if (this.#queue.length === 0) this.#listen('removeEventListener');
      });
    const pending: Pending = { ...request, reply };
    this.#queue.push(pending);
    this.#listen('addEventListener');
    return pending;
  }

  #listen(method: 'addEventListener' | 'removeEventListener'): void {
    globalThis.document?.[method]('visibilitychange', this.#flush);
  }

  /** A hidden page may never run again, so its answers and its newest saves leave at once. */
  readonly #flush = (): void => {
    if (!document.hidden) return;
    const isOutdated = (one: Pending, at: number): boolean =>
      one.op === 'save' &&
      this.#queue.slice(at + 1).some(({ op, child }) => op === 'save' && child === one.child);
    const isWorthIt = (one: Pending, at: number): boolean =>
      !READS.has(one.op) && one.op !== 'start' && one.op !== 'consult' && !isOutdated(one, at);
    // A finish that overtook an answer would shut that answer out.
    const awaitsAnswer = this.#queue.some(({ op }) => op === 'answer');
    for (const pending of this.#queue.filter(isWorthIt)) {
      if (pending.flushed === pending.body || (pending.op === 'finish' && awaitsAnswer)) continue;
      pending.flushed = pending.body;
      pending.early = this.#try(pending.body, new Blob([pending.body]).size < KEEPALIVE_BYTES);
    }
  };

  async #try(body: string, keepalive = false): Promise<Try> {
    const { endpoint, token } = this.#options;
    try {
      const response = await fetch(endpoint, {
        method: 'POST',
        headers: { authorization: `Bearer ${token}`, 'content-type': 'application/json' },
        body,
        keepalive,
        signal: AbortSignal.timeout(TIMEOUT_MS),
      });
      if (response.ok) return { reply: (await response.json()) as Reply };
      const problem = problemIn(await response.json().catch(() => undefined));
      return { status: response.status, problem, retryAfter: response.headers.get('retry-after') };
    } catch {
      return { status: 0 };
    }
  }

  async #deliver(pending: Pending): Promise<Reply> {
    const early = await pending.early;
    // A save goes again in its turn, since an older one may have arrived after it.
    if (early && 'reply' in early && pending.op !== 'save') return early.reply;
    for (let failures = 1, faults = 0; ; failures++) {
      const outcome = await this.#try(pending.body);
      if ('reply' in outcome) {
        this.#setConnected(true);
        return outcome.reply;
      }
      const { status, problem, retryAfter } = outcome;
      const mayPass = status === 0 || status === 408 || status === 429 || status >= 500;
      const isHopeless =
        (status === 500 && ++faults >= MAX_FAULTS) ||
        (READS.has(pending.op) && failures >= MAX_READ_FAILURES);
      if (!mayPass || isHopeless) {
        this.#setConnected(status !== 0);
        throw problem ?? unreachable();
      }
      this.#setConnected(false);
      await pause(waitAfter(failures, BACK_OFF, retryAfter));
    }
  }

  #setConnected(isConnected: boolean): void {
    if (isConnected !== this.#isConnected) this.#options.onConnection?.(isConnected);
    this.#isConnected = isConnected;
  }
}
