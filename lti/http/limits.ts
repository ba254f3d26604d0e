import rateLimit from '@fastify/rate-limit';
import { say } from '@playleaf/referee/refusals/say';
import type { FastifyInstance } from 'fastify';
import type { Config } from '../config.ts';
import { Refusal } from './refusal.ts';

export const BODY_BYTES = 1024 * 1024;
/** A bank may hold pictures. */
export const TEACHER_BODY_BYTES = 20 * 1024 * 1024;

/** For the routes where a secret could be guessed, or that make the server call out. */
export const GUARDED = { config: { rateLimit: { max: 30, timeWindow: 60_000 } } };
/** Files are cheap, and a school fetches them all at the same bell. */
const UNLIMITED = /^\/(sdk\/|healthz$|page\.css$|icon\.svg$)/;

export async function addRateLimit(app: FastifyInstance, config: Config): Promise<void> {
  await app.register(rateLimit, {
    allowList: ({ routeOptions }) => UNLIMITED.test(routeOptions.url ?? ''),
    max: config.requestsAMinute,
    timeWindow: 60_000,
    errorResponseBuilder: (_, { after }) =>
      new Refusal(429, 'request/too-many', say('tooMany', { wait: after })),
  });
}
