// Finding statements. Each search walks one index in order, so its cost does not grow with the store.
import type { Actor, Statement } from '@playleaf/xapi/statement';
import { XAPI_VERSION } from '@playleaf/xapi/statement';
import { verb } from '@playleaf/xapi/vocabulary';
import { sql, type RawBuilder } from 'kysely';
import type { Services } from '../services.ts';
import { authorityOf, homeOf, objectKey } from './identity.ts';
import type { ReadScope } from './scopes.ts';

/** A place in the order of storing. */
export type Cursor = { storedAt: number; seq: number };

export interface Search {
  agent?: Actor;
  verb?: string;
  activity?: string;
  /** Whether `activity` may be in a statement's context too. */
  isRelated?: boolean;
  /** An activity's public id: all that happened in it. */
  activityId?: string;
  registration?: string;
  /** After this time of storing, and up to and including that. */
  since?: number;
  until?: number;
  ascending?: boolean;
  after?: Cursor;
  limit: number;
}

export type StoredStatement = Statement & { stored: string; authority: Actor; version: string };
export type Found = Cursor & { statement: StoredStatement };

/** From the narrowest to the widest. */
const COLUMNS = [
  'learnerId',
  'objectId',
  'activityId',
  'isVoiding',
  'courseId',
  'verb',
  'platformId',
  'attemptId',
] as const;
type Match = [column: (typeof COLUMNS)[number], anyOf: (string | number)[]];

export function storedStatement(
  services: Services,
  row: { body: string; storedAt: number },
): StoredStatement {
  const statement = JSON.parse(row.body) as Statement;
  const stored = new Date(row.storedAt).toISOString();
  return { ...statement, stored, authority: authorityOf(services), version: XAPI_VERSION };
}

async function learnersBehind({ db }: Services, { account }: Actor): Promise<string[]> {
  if (!account) return [];
  const named = await db
    .selectFrom('platforms')
    .innerJoin('learners', 'learners.platformId', 'platforms.id')
    .select('learners.id')
    .where((row) => row.and({ issuer: account.homePage, subject: account.name }))
    .execute();
  return named.length > 0 ? named.map(({ id }) => id) : [account.name];
}

async function learnerOf({ db }: Services, attemptId: string): Promise<string | undefined> {
  const row = await db
    .selectFrom('attempts')
    .innerJoin('standings', 'standings.id', 'attempts.standingId')
    .select('learnerId')
    .where('attempts.id', '=', attemptId)
    .executeTakeFirst();
  return row?.learnerId;
}

function holds({ dialect }: Services, fragment: string): RawBuilder<boolean> {
  return sql<boolean>`${sql.raw(dialect === 'sqlite' ? 'instr' : 'strpos')}(body, ${fragment}) > 0`;
}

async function conditionsOf(
  services: Services,
  scope: ReadScope,
  search: Search,
): Promise<RawBuilder<boolean>[]> {
  const { agent, activity, registration } = search;
  const matches: Match[] = [];
  const conditions: RawBuilder<boolean>[] = [];
  if (scope.courseId) matches.push(['courseId', [scope.courseId]]);
  else if (scope.platformId) matches.push(['platformId', [scope.platformId]]);
  if (search.activityId !== undefined) matches.push(['activityId', [search.activityId]]);
  if (search.verb === verb('voided').id) matches.push(['isVoiding', [1]]);
  else if (search.verb) matches.push(['verb', [search.verb]]);
  if (registration) {
    const learnerId = await learnerOf(services, registration);
    matches.push(['attemptId', [registration]], ['learnerId', learnerId ? [learnerId] : []]);
  }
  if (agent) {
    matches.push(['learnerId', await learnersBehind(services, agent)]);
    // A pseudonym must not be found by the name behind it.
    const { homePage, name } = agent.account ?? {};
    conditions.push(holds(services, `"account":${JSON.stringify({ homePage, name })}`));
  }
  if (activity && !search.isRelated) matches.push(['objectId', [objectKey(activity)]]);
  if (activity && search.isRelated) {
    const home = homeOf(activity);
    matches.push(home ? [home.column, [home.id]] : ['objectId', []]);
    const inBody = holds(services, `"id":${JSON.stringify(activity)}`);
    conditions.push(sql<boolean>`(${inBody} or "objectId" = ${objectKey(activity)})`);
  }
  return [...inIndexOrder(services, matches), ...conditions];
}

/** SQLite has no statistics to choose an index by. A `+` before a column rules its index out. */
function inIndexOrder({ dialect }: Services, matches: Match[]): RawBuilder<boolean>[] {
  const lead = COLUMNS.find((column) => matches.some(([name]) => name === column));
  return matches.map(([column, values]) => {
    if (values.length === 0) return sql<boolean>`1 = 0`;
    const isIndexed =
      dialect === 'postgres' || column === lead || (lead === 'verb' && column === 'platformId');
    const name = isIndexed ? sql.ref(column) : sql`+${sql.ref(column)}`;
    // A partial index serves only a query that spells out its condition.
    if (column === 'isVoiding') return sql<boolean>`${name} = 1`;
    return sql<boolean>`${name} in (${sql.join(values)})`;
  });
}

/** Voided statements are left out, as xAPI requires. */
export async function searchStatements(
  services: Services,
  scope: ReadScope,
  search: Search,
): Promise<Found[]> {
  const { since, until, after, ascending } = search;
  const direction = ascending ? 'asc' : 'desc';
  let query = services.db
    .selectFrom('statements')
    .select(['seq', 'storedAt', 'body'])
    .where('isVoided', '=', 0)
    .orderBy('storedAt', direction)
    .orderBy('seq', direction)
    .limit(search.limit);
  for (const condition of await conditionsOf(services, scope, search))
    query = query.where(condition);
  // A cursor lies inside the span. Given both bounds, SQLite might start each page from the wrong one.
  if (since !== undefined && !(after && ascending)) query = query.where('storedAt', '>', since);
  if (until !== undefined && !(after && !ascending)) query = query.where('storedAt', '<=', until);
  if (after) {
    query = query.where(
      sql<boolean>`("storedAt", seq) ${sql.raw(ascending ? '>' : '<')} (${after.storedAt}, ${after.seq})`,
    );
  }
  const rows = await query.execute();
  return rows.map((row) => ({
    seq: row.seq,
    storedAt: row.storedAt,
    statement: storedStatement(services, row),
  }));
}

export async function findStatement(
  services: Services,
  scope: ReadScope,
  id: string,
  isVoided: boolean,
): Promise<StoredStatement | undefined> {
  const row = await services.db
    .selectFrom('statements')
    .selectAll()
    .where('id', '=', id)
    .executeTakeFirst();
  const mayRead = (field: keyof ReadScope): boolean =>
    !scope[field] || scope[field] === row?.[field];
  const isWanted =
    row && Boolean(row.isVoided) === isVoided && mayRead('platformId') && mayRead('courseId');
  return isWanted ? storedStatement(services, row) : undefined;
}
