// An OIDC login lives from the platform's first request until the launch that uses it up.
import type { CookieSerializeOptions } from '@fastify/cookie';
import type { FastifyRequest } from 'fastify';
import type { Config } from '../config.ts';
import type { Database, Platform, Tables } from '../database/tables.ts';
import { Refusal } from '../http/refusal.ts';
import { hashToken, newToken } from '../keys/tokens.ts';
import type { Services } from '../services.ts';

const LIFETIME_SECONDS = 600;

export type Login = Tables['logins'];

/** `secret` goes to the browser alone, in a cookie or the platform's storage, and binds the state to it. */
export async function createLogin(
  { db, now }: Services,
  platform: Platform,
  storageTarget: string | undefined,
): Promise<{ login: Login; secret: string }> {
  const secret = newToken();
  const login: Login = {
    state: newToken(),
    nonce: newToken(),
    browserHash: hashToken(secret),
    platformId: platform.id,
    storageTarget: storageTarget || null,
    claims: null,
    expiresAt: now() + LIFETIME_SECONDS * 1000,
  };
  await db.insertInto('logins').values(login).execute();
  return { login, secret };
}

export function usedUp(): Refusal {
  const message = 'This launch has been used already, is too old, or did not begin here.';
  return new Refusal(401, 'launch/state', message);
}

export async function requireLogin({ db, now }: Services, state: string): Promise<Login> {
  const login = await db
    .selectFrom('logins')
    .selectAll()
    .where('state', '=', state)
    .where('expiresAt', '>', now())
    .executeTakeFirst();
  if (!login) throw usedUp();
  return login;
}

/** Keeps checked claims while the browser fetches its secret from the platform's storage. */
export async function holdClaims(db: Database, { state }: Login, claims: object): Promise<void> {
  const { numUpdatedRows } = await db
    .updateTable('logins')
    .set({ claims: JSON.stringify(claims) })
    .where('state', '=', state)
    .where('claims', 'is', null)
    .executeTakeFirst();
  if (numUpdatedRows === 0n) throw usedUp();
}

/** Succeeds once for a login, across all servers. That is what makes its nonce single-use. */
export async function useUp(db: Database, { state }: Login): Promise<void> {
  const { numDeletedRows } = await db
    .deleteFrom('logins')
    .where('state', '=', state)
    .executeTakeFirst();
  if (numDeletedRows === 0n) throw usedUp();
}

/** Each login has its own cookie, so two frames on a page can launch at once. */
export function cookieName({ url }: Config, { state }: Login): string {
  // The prefix stops a neighbouring subdomain from planting the cookie.
  return `${url.startsWith('https:') ? '__Host-' : ''}playleaf-${state.slice(0, 12)}`;
}

export const LOGIN_COOKIE: CookieSerializeOptions = {
  path: '/',
  httpOnly: true,
  secure: true,
  sameSite: 'none',
  partitioned: true,
  maxAge: LIFETIME_SECONDS,
};

export function isOwnSecret(login: Login, secret: string | undefined): boolean {
  return secret !== undefined && hashToken(secret) === login.browserHash;
}

export function hasCookie(config: Config, request: FastifyRequest, login: Login): boolean {
  return isOwnSecret(login, request.cookies[cookieName(config, login)]);
}
