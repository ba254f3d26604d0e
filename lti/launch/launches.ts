import { randomUUID } from 'node:crypto';
import { say } from '@playleaf/referee/refusals/say';
import type { FastifyRequest } from 'fastify';
import type { Database, LaunchRow, LinkRow, Policy, Role } from '../database/tables.ts';
import { Refusal } from '../http/refusal.ts';
import { hashToken, newToken } from '../keys/tokens.ts';
import type { Services } from '../services.ts';

/** How long a token lasts unless its page renews it. */
export const TOKEN_LIFETIME = 3_600_000;
/** After this long only the LMS can let the user in again. */
const LONGEST_LAUNCH = 12 * 3_600_000;

/** A link that has an activity, as it stands now. */
export interface Link extends Policy, Pick<LinkRow, 'id' | 'kind' | 'title' | 'lineItemUrl'> {
  activityId: string;
  /** The revision that a new attempt plays. */
  revisionId: string;
}

/** Who is behind a request, and where they came in. */
export interface Launch {
  id: string;
  role: Role;
  platformId: string;
  courseId: string;
  learnerId: string;
  /** The platform's id for the user. Null for an anonymous visitor, who can get no grade. */
  subject: string | null;
  locale: string;
  /** Also set where the link has no activity yet. */
  linkId: string | null;
  /** Absent in the picker, and where the link has no activity. */
  link?: Link;
  deepLinking: string | null;
}

export type PlayLaunch = Launch & { link: Link };
export type NewLaunch = Pick<LaunchRow, 'learnerId' | 'courseId' | 'linkId' | 'role' | 'locale'> &
  Partial<Pick<LaunchRow, 'deepLinking'>>;

/** Returns the launch's token. Each tab and frame has its own, and no cookie is involved. */
export async function createLaunch(db: Database, now: number, launch: NewLaunch): Promise<string> {
  const token = newToken();
  const times = { createdAt: now, expiresAt: now + TOKEN_LIFETIME };
  await db
    .insertInto('launches')
    .values({ ...launch, ...times, id: randomUUID(), tokenHash: hashToken(token) })
    .execute();
  return token;
}

function expired(): Refusal {
  const message = say('expired');
  return new Refusal(401, 'launch/expired', message);
}

export function bearerToken(request: FastifyRequest): string | undefined {
  return /^Bearer (\S+)$/i.exec(request.headers.authorization ?? '')?.[1];
}

// eslint-disable-next-line @typescript-eslint/explicit-function-return-type -- Kysely works out the row's type.
const compileLookup = (db: Database) =>
  db
    .selectFrom('launches')
    .innerJoin('learners', 'learners.id', 'launches.learnerId')
    .leftJoin('links', 'links.id', 'launches.linkId')
    .leftJoin('activities', 'activities.id', 'links.activityId')
    .select(['launches.id', 'role', 'launches.courseId', 'learnerId', 'locale', 'linkId'])
    .select(['deepLinking', 'learners.platformId', 'subject', 'kind', 'links.title', 'lineItemUrl'])
    .select(['counts', 'attemptLimit', 'opensAt', 'closesAt', 'activityId', 'revisionId'])
    .where('tokenHash', '=', '')
    .where('expiresAt', '>', 0)
    .compile();

/** Every answer needs this query, and building it takes longer than running it. */
const lookups = new WeakMap<Database, ReturnType<typeof compileLookup>>();

/** The launch of the request's `Authorization: Bearer` token, in one query. Throws a 401. */
export async function requireLaunch(
  { db, now }: Services,
  request: FastifyRequest,
): Promise<Launch> {
  const lookup = lookups.get(db) ?? lookups.set(db, compileLookup(db)).get(db)!;
  const parameters = [hashToken(bearerToken(request) ?? ''), now()];
  const [row] = (await db.executeQuery({ ...lookup, parameters } as typeof lookup)).rows;
  if (!row) throw expired();
  const {
    id,
    role,
    platformId,
    courseId,
    learnerId,
    subject,
    locale,
    linkId,
    deepLinking,
    ...rest
  } = row;
  const link = rest.revisionId ? ({ ...rest, id: linkId } as Link) : undefined;
  return { id, role, platformId, courseId, learnerId, subject, locale, linkId, deepLinking, link };
}

/** A launch that has something to play. */
export async function requirePlay(
  services: Services,
  request: FastifyRequest,
): Promise<PlayLaunch> {
  const { link, ...launch } = await requireLaunch(services, request);
  if (link) return { ...launch, link };
  throw new Refusal(404, 'launch/no-activity', say('noActivity'));
}

export async function requireTeacher(services: Services, request: FastifyRequest): Promise<Launch> {
  const launch = await requireLaunch(services, request);
  if (launch.role === 'teacher') return launch;
  throw new Refusal(403, 'launch/not-teacher', say('notTeacher'));
}

/** Gives the same token another lifetime, so requests under way are not disturbed. */
export async function renewLaunch({ db, now }: Services, launch: Launch): Promise<void> {
  const { numUpdatedRows } = await db
    .updateTable('launches')
    .set({ expiresAt: now() + TOKEN_LIFETIME })
    .where('id', '=', launch.id)
    .where('createdAt', '>', now() + TOKEN_LIFETIME - LONGEST_LAUNCH)
    .executeTakeFirst();
  if (numUpdatedRows === 0n) throw expired();
}
