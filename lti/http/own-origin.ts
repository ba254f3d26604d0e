import { say } from '@playleaf/referee/refusals/say';
import type { FastifyRequest } from 'fastify';
import type { Config } from '../config.ts';
import { Refusal } from './refusal.ts';

/** Refuses a form that a page of another origin made the browser post. */
export function requireOwnOrigin({ url }: Config, { headers }: FastifyRequest): void {
  if (headers.origin === url || headers['sec-fetch-site'] === 'same-origin') return;
  const message = say('otherOrigin', { url });
  throw new Refusal(403, 'request/other-origin', message);
}
