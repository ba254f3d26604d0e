import { randomUUID } from 'node:crypto';
import * as v from 'valibot';
import type { Platform } from '../database/tables.ts';
import { line, readInput, webAddress } from '../http/input.ts';
import type { Services } from '../services.ts';

const NewPlatform = v.object({
  issuer: v.pipe(line(500), v.nonEmpty('is needed')),
  clientId: v.pipe(line(255), v.nonEmpty('is needed')),
  authUrl: webAddress,
  tokenUrl: webAddress,
  jwksUrl: webAddress,
  name: v.optional(line(200), ''),
  family: v.optional(line(50), ''),
  tokenAudience: v.optional(line(500)),
  deployments: v.optional(v.array(line(255)), []),
});

export type NewPlatform = v.InferInput<typeof NewPlatform>;

/** Adding an issuer and client id that are already known corrects that platform and keeps its data. */
export function savePlatform({ db, now }: Services, given: NewPlatform): Promise<Platform> {
  const input = readInput(NewPlatform, given);
  const details = {
    ...input,
    name: input.name || input.issuer.replace(/^https?:\/\//, ''),
    tokenAudience: input.tokenAudience || null,
    deployments: JSON.stringify(input.deployments),
  };
  return db
    .insertInto('platforms')
    .values({ ...details, id: randomUUID(), createdAt: now() })
    .onConflict((conflict) => conflict.columns(['issuer', 'clientId']).doUpdateSet(details))
    .returningAll()
    .executeTakeFirstOrThrow();
}

export function listPlatforms({ db }: Services): Promise<Platform[]> {
  return db.selectFrom('platforms').selectAll().orderBy('createdAt').execute();
}

export function readPlatform({ db }: Services, id: string): Promise<Platform> {
  return db.selectFrom('platforms').selectAll().where('id', '=', id).executeTakeFirstOrThrow();
}

/** Deletes the platform with its courses, activities, learners and records. */
export async function removePlatform({ db }: Services, id: string): Promise<boolean> {
  const { numDeletedRows } = await db
    .deleteFrom('platforms')
    .where('id', '=', id)
    .executeTakeFirst();
  return numDeletedRows > 0;
}
