import { isIP } from 'node:net';
import { resolve } from 'node:path';
import { ProblemError } from '@playleaf/core/problem';
import ipaddr from 'ipaddr.js';
import * as v from 'valibot';

export interface Config {
  host: string;
  port: number;
  /** The public origin, with no closing slash. Read it when it is needed: with port 0 it changes once the server listens. */
  url: string;
  /** Whether PLAYLEAF_URL named the public origin. */
  urlIsStated: boolean;
  dataFolder: string;
  /** PostgreSQL. Without it, SQLite in the data folder. */
  databaseUrl?: string;
  /** The outside record store that statements are forwarded to. */
  recordStore?: { url: string; auth?: string };
  /** Whether statements name learners by a pseudonym, or by the platform's user id and name. */
  actors: 'pseudonymous' | 'named';
  allowPrivate: boolean;
  /** The proxies whose X-Forwarded-For is believed. */
  trustProxy: string;
  /** From one address. The default suits a school of 2,000 that sends a request a second each. */
  requestsAMinute: number;
  logLevel: string;
}

const LOG_LEVELS = ['silent', 'error', 'warn', 'info', 'debug'] as const;

const address = (pattern: RegExp, allowed: string): v.GenericSchema<string | undefined> =>
  v.optional(
    v.pipe(
      v.string(),
      v.check((text) => pattern.test(text) && URL.canParse(text), allowed),
    ),
  );

const isProxy = (text: string): boolean =>
  ['loopback', 'linklocal', 'uniquelocal'].includes(text) ||
  isIP(text) > 0 ||
  ipaddr.isValidCIDR(text);

const Environment = v.object({
  HOST: v.optional(v.string(), '127.0.0.1'),
  PORT: v.pipe(
    v.optional(v.string(), '8080'),
    v.check((text) => /^\d+$/.test(text) && Number(text) < 65536, 'a number from 0 to 65535'),
    v.transform(Number),
  ),
  PLAYLEAF_URL: address(
    /^https?:\/\/[^/?#@]+\/?$/,
    'an address with no path, such as https://games.example.edu',
  ),
  PLAYLEAF_DATA: v.optional(v.string(), '.playleaf'),
  DATABASE_URL: v.optional(
    v.pipe(v.string(), v.regex(/^postgres(ql)?:\/\//, 'an address that starts with postgres://')),
  ),
  PLAYLEAF_LRS_URL: address(/^https?:\/\//, 'an address such as https://lrs.example.edu/xapi'),
  PLAYLEAF_LRS_AUTH: v.optional(v.string()),
  PLAYLEAF_ACTORS: v.optional(
    v.picklist(['pseudonymous', 'named'], 'pseudonymous or named'),
    'pseudonymous',
  ),
  PLAYLEAF_ALLOW_PRIVATE: v.optional(v.picklist(['0', '1'], '1 or 0')),
  PLAYLEAF_TRUST_PROXY: v.pipe(
    v.optional(v.string(), 'loopback'),
    v.check(
      (list) => list.split(/\s*,\s*/).every(isProxy),
      'a list of addresses, ranges such as 10.0.0.0/8, loopback or uniquelocal',
    ),
  ),
  PLAYLEAF_RATE_LIMIT: v.pipe(
    v.optional(v.string(), '120000'),
    v.regex(/^[1-9]\d*$/, 'a whole number above 0'),
    v.transform(Number),
  ),
  PLAYLEAF_LOG: v.optional(v.picklist(LOG_LEVELS, `one of ${LOG_LEVELS.join(', ')}`), 'info'),
});

export function localUrl(host: string, port: number): string {
  const name = ['0.0.0.0', '::'].includes(host) ? '127.0.0.1' : host;
  return `http://${name.includes(':') ? `[${name}]` : name}:${port}`;
}

/** An empty variable counts as unset. A bad one is named, but never quoted: it may hold a password. */
export function readConfig(environment: NodeJS.ProcessEnv = process.env): Config {
  const given = Object.entries(environment).filter(([, value]) => value);
  const result = v.safeParse(Environment, Object.fromEntries(given));
  if (!result.success) {
    const [issue] = result.issues;
    const place = v.getDotPath(issue)!;
    throw new ProblemError('config/bad-value', `${place} must be ${issue.message}.`, { place });
  }
  const env = result.output;
  return {
    host: env.HOST,
    port: env.PORT,
    url: env.PLAYLEAF_URL ? new URL(env.PLAYLEAF_URL).origin : localUrl(env.HOST, env.PORT),
    urlIsStated: Boolean(env.PLAYLEAF_URL),
    dataFolder: resolve(env.PLAYLEAF_DATA),
    databaseUrl: env.DATABASE_URL,
    recordStore: env.PLAYLEAF_LRS_URL
      ? { url: env.PLAYLEAF_LRS_URL, auth: env.PLAYLEAF_LRS_AUTH }
      : undefined,
    actors: env.PLAYLEAF_ACTORS,
    allowPrivate: env.PLAYLEAF_ALLOW_PRIVATE === '1',
    trustProxy: env.PLAYLEAF_TRUST_PROXY,
    requestsAMinute: env.PLAYLEAF_RATE_LIMIT,
    logLevel: env.PLAYLEAF_LOG,
  };
}
