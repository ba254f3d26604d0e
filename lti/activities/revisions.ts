import { randomBytes, randomUUID } from 'node:crypto';
import type { Activity } from '@playleaf/core/game';
import type { Json } from '@playleaf/core/json';
import type { ActivityRow, Database, Policy } from '../database/tables.ts';
import { newToken } from '../keys/tokens.ts';

export const DEFAULT_POLICY: Policy = {
  counts: 'best',
  attemptLimit: null,
  opensAt: null,
  closesAt: null,
};

const MAX_CACHED_CHARACTERS = 32 * 1024 * 1024;
const cache = new Map<string, Activity>();
let cachedCharacters = 0;

/** Revisions never change, so they are read once. Do not alter what this returns. */
export async function readRevision(db: Database, id: string): Promise<Activity> {
  const known = cache.get(id);
  if (known) return known;
  const { content } = await db
    .selectFrom('revisions')
    .select('content')
    .where('id', '=', id)
    .executeTakeFirstOrThrow();
  if (!cache.has(id)) {
    if ((cachedCharacters += content.length) > MAX_CACHED_CHARACTERS) {
      cache.clear();
      cachedCharacters = content.length;
    }
    cache.set(id, JSON.parse(content) as Activity);
  }
  return cache.get(id)!;
}

/** What a teacher saves. */
export interface Draft {
  title: string;
  activity: Activity;
  /** The questions as they were given. */
  source?: Json;
}

async function insertRevision(db: Database, row: ActivityRow, draft: Draft): Promise<void> {
  const { last } = await db
    .selectFrom('revisions')
    .select((revisions) => revisions.fn.max<number | null>('number').as('last'))
    .where('activityId', '=', row.id)
    .executeTakeFirstOrThrow();
  await db
    .insertInto('revisions')
    .values({
      id: row.revisionId,
      activityId: row.id,
      number: (last ?? 0) + 1,
      content: JSON.stringify(draft.activity),
      source: draft.source === undefined ? null : JSON.stringify(draft.source),
      createdAt: row.updatedAt,
    })
    .execute();
}

export type Home = Pick<ActivityRow, 'platformId' | 'courseId' | 'authorId'>;

/** Call it in a transaction. */
export async function createActivity(
  db: Database,
  now: number,
  { platformId, courseId, authorId }: Home,
  draft: Draft & { policy?: Policy; copiedFrom?: string },
): Promise<ActivityRow> {
  const row: ActivityRow = {
    id: randomBytes(10).toString('hex'),
    linkToken: newToken(),
    platformId,
    courseId,
    authorId,
    title: draft.title,
    game: draft.activity.game,
    revisionId: randomUUID(),
    policy: JSON.stringify(draft.policy ?? DEFAULT_POLICY),
    isPublic: 0,
    offeredAs: null,
    copiedFrom: draft.copiedFrom ?? null,
    updatedAt: now,
    deletedAt: null,
  };
  await db.insertInto('activities').values(row).execute();
  await insertRevision(db, row, draft);
  return row;
}

/** Adds a revision, which attempts under way do not see. Call it in a transaction. */
export async function reviseActivity(
  db: Database,
  now: number,
  id: string,
  draft: Draft,
): Promise<ActivityRow> {
  const row = await db
    .updateTable('activities')
    .set({
      title: draft.title,
      game: draft.activity.game,
      revisionId: randomUUID(),
      updatedAt: now,
    })
    .where('id', '=', id)
    .returningAll()
    .executeTakeFirstOrThrow();
  await insertRevision(db, row, draft);
  return row;
}
