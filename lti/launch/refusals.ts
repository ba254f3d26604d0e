import { randomUUID } from 'node:crypto';
import type { Problem } from '@playleaf/core/problem';
import type { FastifyRequest } from 'fastify';
import type { Database, Tables } from '../database/tables.ts';
import type { Services } from '../services.ts';

const KEPT = 200;
const issuers = new WeakMap<FastifyRequest, string>();

/** Says which platform a request claims to come from, in case it is refused. */
export function noteIssuer(request: FastifyRequest, issuer: string): void {
  issuers.set(request, issuer);
}

/** Keeps the latest refusals for /admin. They hold no token and nothing about the user. */
export async function recordRefusal(
  { db, now }: Services,
  request: FastifyRequest,
  { code, message }: Problem,
): Promise<void> {
  const issuer = issuers.get(request) ?? '';
  request.log.warn({ code, issuer }, message);
  await db
    .insertInto('refusals')
    .values({ id: randomUUID(), at: now(), issuer, code, message: message.replaceAll('\0', '') })
    .execute();
  const latest = db.selectFrom('refusals').select('id').orderBy('at', 'desc').limit(KEPT);
  await db.deleteFrom('refusals').where('id', 'not in', latest).execute();
}

export function listRefusals(db: Database, limit: number): Promise<Tables['refusals'][]> {
  return db.selectFrom('refusals').selectAll().orderBy('at', 'desc').limit(limit).execute();
}
