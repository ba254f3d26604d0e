import { randomUUID } from 'node:crypto';
import { rule } from '@playleaf/core/issues';
import { say } from '@playleaf/referee/refusals/say';
import * as v from 'valibot';
import type { Platform } from '../database/tables.ts';
import { line, readInput, webAddress } from '../http/input.ts';
import { Refusal } from '../http/refusal.ts';
import type { Services } from '../services.ts';

const NewPlatform = v.object({
  issuer: v.pipe(line(500), v.trim(), v.nonEmpty(rule('needed'))),
  clientId: v.pipe(line(255), v.trim(), v.nonEmpty(rule('needed'))),
  authUrl: webAddress,
  tokenUrl: webAddress,
  jwksUrl: webAddress,
  name: v.optional(line(200), ''),
  family: v.optional(line(50), ''),
  tokenAudience: v.optional(line(500)),
  deployments: v.optional(v.array(v.pipe(line(255), v.trim())), []),
});

export type NewPlatform = v.InferInput<typeof NewPlatform>;

/**
 * Adding an issuer and client id that are already known corrects that platform and keeps its data.
 * Only an admin may do that: a platform that registers itself could name another's identity.
 */
export async function savePlatform(
  { db, now }: Services,
  given: NewPlatform,
  { mayReplace = true } = {},
): Promise<Platform> {
  const input = readInput(NewPlatform, given);
  const details = {
    ...input,
    name: input.name || input.issuer.replace(/^https?:\/\//, ''),
    tokenAudience: input.tokenAudience || null,
    deployments: JSON.stringify(input.deployments),
  };
  const changes = { ...details, name: input.name || undefined, family: input.family || undefined };
  const platform = await db
    .insertInto('platforms')
    .values({ ...details, id: randomUUID(), createdAt: now() })
    .onConflict((conflict) =>
      mayReplace
        ? conflict.columns(['issuer', 'clientId']).doUpdateSet(changes)
        : conflict.doNothing(),
    )
    .returningAll()
    .executeTakeFirst();
  if (platform) return platform;
  const message = say('platformExists', { issuer: input.issuer, clientId: input.clientId });
  throw new Refusal(409, 'platform/exists', message);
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

/** How the client ids of the practice LMS begin. */
export const PRACTICE_CLIENT = 'playleaf-practice-';

/** The practice LMS forgets everything when it stops, and its port may since have gone to anyone. */
export async function removePracticePlatforms({ db }: Services): Promise<void> {
  await db.deleteFrom('platforms').where('clientId', 'like', `${PRACTICE_CLIENT}%`).execute();
}
