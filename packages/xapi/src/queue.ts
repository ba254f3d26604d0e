import { isJsonObject, type JsonObject } from '@playleaf/core/json';
import type { Problem } from '@playleaf/core/problem';
import { waitAfter } from './back-off.ts';
import { describeReply, sendInBatches, type StoreReply } from './batches.ts';
import { shelf } from './shelf.ts';
import type { Store } from './store-client.ts';

const VERSION = 1;
const BATCH_SIZE = 50;
const BACK_OFF = { firstMs: 1000, longestMs: 60_000 };
const ASIDE_KEY = 'playleaf:xapi-refused';
const MAX_ASIDE = 20;
const DENIALS = new Set([401, 403, 404, 405]);

type Entry = { version: typeof VERSION; order: number; statement: JsonObject };

export interface QueueOptions extends Store {
  /** Keeps apart the queues of learners who share a browser, as a launch's credential is for one. */
  owner?: string;
  onProblem?(problem: Problem): void;
}

/**
 * Delivers statements in order, through outages and reloads. Each waits under its own storage key,
 * so tabs never overwrite each other; if two send the same one, its id makes that harmless.
 */
export class StatementQueue {
  readonly #options: QueueOptions;
  readonly #prefix: string;
  readonly #waiting = new Map<string, Entry>();
  #order = 0;
  #failures = 0;
  #timer?: ReturnType<typeof setTimeout>;
  #work?: Promise<void>;
  #isStopped = false;

  constructor(options: QueueOptions) {
    this.#options = options;
    this.#prefix = `playleaf:xapi:${JSON.stringify([options.endpoint, options.owner])}:`;
    const stored = shelf.keys(this.#prefix).map((key) => shelf.read(key));
    const entries = stored.filter(
      (entry): entry is Entry =>
        isJsonObject(entry) && entry.version === VERSION && isJsonObject(entry.statement),
    );
    for (const entry of entries.sort((a, b) => a.order - b.order)) {
      this.#waiting.set(this.#keyOf(entry), entry);
    }
    globalThis.addEventListener?.('online', this.flush);
    globalThis.addEventListener?.('pagehide', this.flush);
    void this.flush();
  }

  get size(): number {
    return this.#waiting.size;
  }

  add(statement: JsonObject): void {
    this.#order = Math.max(this.#order + 1, Date.now() * 1000);
    const entry: Entry = { version: VERSION, order: this.#order, statement };
    this.#waiting.set(this.#keyOf(entry), entry);
    shelf.write(this.#keyOf(entry), entry);
    if (this.#timer === undefined) void this.flush();
  }

  /** Tries now. Resolves when nothing waits, or the store cannot be reached. */
  readonly flush = (): Promise<void> => {
    clearTimeout(this.#timer);
    this.#timer = undefined;
    if (this.#waiting.size > 0) this.#work ??= this.#drain();
    return this.#work ?? Promise.resolve();
  };

  /** Makes one last try. What is left stays in storage for the next queue. */
  stop(): void {
    this.#isStopped = true;
    globalThis.removeEventListener?.('online', this.flush);
    globalThis.removeEventListener?.('pagehide', this.flush);
    void this.flush();
  }

  #keyOf({ statement }: Entry): string {
    return this.#prefix + String(statement.id);
  }

  async #drain(): Promise<void> {
    // Statements that are written together then go together.
    await Promise.resolve();
    let halted: StoreReply | undefined;
    while (this.#waiting.size > 0 && !halted) {
      const batch = [...this.#waiting.values()].slice(0, BATCH_SIZE);
      const settled = await sendInBatches(batch, (part) => this.#post(part));
      for (const entry of settled.stored) this.#remove(entry);
      for (const { item, reason } of settled.refused) this.#setAside(item, reason);
      halted = settled.halted;
      this.#failures = halted ? this.#failures + 1 : 0;
    }
    this.#work = undefined;
    if (halted) this.#retryLater(halted);
  }

  async #post(entries: Entry[]): Promise<StoreReply> {
    const { endpoint, auth } = this.#options;
    const statements = entries.map(({ statement }) => statement);
    try {
      const { postStatements } = await import('./store-client.ts');
      return await postStatements({ endpoint, auth }, statements);
    } catch (error) {
      return { status: 0, text: String(error) };
    }
  }

  #retryLater(reply: StoreReply): void {
    if (this.#isStopped) return;
    this.#timer = setTimeout(this.flush, waitAfter(this.#failures, BACK_OFF, reply.retryAfter));
    if (!DENIALS.has(reply.status) || this.#failures > 1) return;
    const message = `The record store takes no statements (${describeReply(reply)}). Check "endpoint" and "auth".`;
    this.#options.onProblem?.({ code: 'xapi/denied', message, place: 'auth' });
  }

  #remove(entry: Entry): void {
    this.#waiting.delete(this.#keyOf(entry));
    shelf.write(this.#keyOf(entry), undefined);
  }

  #setAside(entry: Entry, reason: string): void {
    this.#remove(entry);
    const before = shelf.read(ASIDE_KEY);
    const aside = [
      ...(Array.isArray(before) ? before : []),
      { reason, statement: entry.statement },
    ];
    shelf.write(ASIDE_KEY, aside.slice(-MAX_ASIDE));
    const message = `The record store refused statement ${String(entry.statement.id)} (${reason}).`;
    this.#options.onProblem?.({ code: 'xapi/refused', message });
  }
}
