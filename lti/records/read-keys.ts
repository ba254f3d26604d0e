import { randomBytes } from 'node:crypto';
import type { ReadKeyRow } from '../database/record-tables.ts';
import { Refusal } from '../http/refusal.ts';
import { hashToken, newToken } from '../keys/tokens.ts';
import type { Services } from '../services.ts';
import type { ReadScope } from './scopes.ts';

/** The secret is shown once. Only its hash is kept. */
export interface NewReadKey {
  id: string;
  secret: string;
  /** The whole Authorization header. */
  authorization: string;
}

export async function createReadKey(
  { db, now }: Services,
  { name = '', platformId, courseId }: ReadScope & { name?: string } = {},
): Promise<NewReadKey> {
  const [id, secret] = [randomBytes(6).toString('hex'), newToken()];
  await db
    .insertInto('readKeys')
    .values({ id, secretHash: hashToken(secret), name, platformId, courseId, createdAt: now() })
    .execute();
  return { id, secret, authorization: `Basic ${btoa(`${id}:${secret}`)}` };
}

export function listReadKeys({ db }: Services): Promise<Omit<ReadKeyRow, 'secretHash'>[]> {
  return db
    .selectFrom('readKeys')
    .select(['id', 'name', 'platformId', 'courseId', 'createdAt'])
    .orderBy('createdAt')
    .execute();
}

export async function removeReadKey({ db }: Services, id: string): Promise<boolean> {
  const { numDeletedRows } = await db
    .deleteFrom('readKeys')
    .where('id', '=', id)
    .executeTakeFirst();
  return numDeletedRows > 0;
}

/** Takes HTTP Basic with a key's id and secret, or the secret alone as a Bearer token. */
export async function requireReadKey({ db }: Services, authorization = ''): Promise<ReadScope> {
  const [, scheme, value = ''] = /^(basic|bearer) +(\S+)$/i.exec(authorization) ?? [];
  const isBasic = scheme?.toLowerCase() === 'basic';
  const [id, secret = ''] = isBasic
    ? Buffer.from(value, 'base64').toString().split(':')
    : [undefined, value];
  const key = await db
    .selectFrom('readKeys')
    .select(['id', 'platformId', 'courseId'])
    .where('secretHash', '=', hashToken(secret))
    .executeTakeFirst();
  if (key && (!isBasic || key.id === id))
    return { platformId: key.platformId, courseId: key.courseId };
  const message = 'Send a read key as HTTP Basic. An admin makes one with "playleaf key create".';
  throw new Refusal(401, 'records/no-key', message);
}
