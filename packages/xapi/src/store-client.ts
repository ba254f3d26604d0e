// Loaded only when there is a statement to send, as the client is large.
import XAPI, { type Statement } from '@xapi/xapi';
import type { JsonObject } from '@playleaf/core/json';
import type { StoreReply } from './batches.ts';

const TIMEOUT_MS = 30_000;
/** Browsers carry at most 64 kB past the end of a page, across all requests. */
const KEEPALIVE_CHARACTERS = 16_000;

export interface Store {
  endpoint: string;
  /** The whole Authorization header. */
  auth?: string;
}

/** The client's own adapters hide a failure's status, and cannot outlive the page. */
export async function postStatements(store: Store, batch: JsonObject[]): Promise<StoreReply> {
  const client = new XAPI({
    ...store,
    async adapter<Data>(request: {
      url: string;
      method: string;
      headers?: object;
      data?: unknown;
    }) {
      const body = JSON.stringify(request.data);
      const response = await fetch(request.url, {
        method: request.method,
        headers: { ...request.headers },
        body,
        credentials: 'omit',
        keepalive: body.length < KEEPALIVE_CHARACTERS,
        signal: AbortSignal.timeout(TIMEOUT_MS),
      });
      const headers = { retryAfter: response.headers.get('retry-after') };
      return { data: (await response.text()) as Data, status: response.status, headers };
    },
  });
  const reply = await client.sendStatements({ statements: batch as unknown as Statement[] });
  return { status: reply.status, text: String(reply.data), retryAfter: reply.headers.retryAfter };
}
