// Rows written straight to the database, for tests that are not about the LTI handshake.
import { randomUUID } from 'node:crypto';
import type { Activity } from '@playleaf/core/game';
import { createActivity, DEFAULT_POLICY } from '../activities/revisions.ts';
import type { LinkRow, Role } from '../database/tables.ts';
import { createLaunch } from '../launch/launches.ts';
import { saveCourse, saveLearner } from '../launch/people.ts';
import { savePlatform, type NewPlatform } from '../platforms/platforms.ts';
import type { Services } from '../services.ts';

/** `origin` is that of a mock that serves /token, if the test needs one. */
export function seedPlatform(
  services: Services,
  origin = 'https://lms.invalid',
  details: Partial<NewPlatform> = {},
) {
  return savePlatform(services, {
    issuer: origin,
    clientId: randomUUID(),
    authUrl: `${origin}/auth`,
    tokenUrl: `${origin}/token`,
    jwksUrl: `${origin}/jwks`,
    ...details,
  });
}

export async function seedLink(
  services: Services,
  activity: Activity,
  { contextId = 'course-1', ...details }: Partial<LinkRow> & { contextId?: string } = {},
): Promise<LinkRow> {
  const { db, now } = services;
  const platformId = details.platformId ?? (await seedPlatform(services)).id;
  const courseId = await saveCourse(db, {
    platformId,
    contextId,
    title: 'Sample',
    rosterUrl: null,
  });
  const home = { platformId, courseId, authorId: null };
  const saved = await createActivity(db, now(), home, { title: 'Sample activity', activity });
  const link: LinkRow = {
    ...DEFAULT_POLICY,
    id: randomUUID(),
    kind: 'lms',
    platformId,
    courseId,
    resourceLinkId: randomUUID(),
    token: saved.linkToken,
    activityId: saved.id,
    title: saved.title,
    lineItemUrl: null,
    createdAt: now(),
    ...details,
  };
  await db.insertInto('links').values(link).execute();
  return link;
}

export async function seedLaunch(
  { db, now }: Services,
  { id: linkId, platformId, courseId }: LinkRow,
  subject: string | null = 'learner-1',
  role: Role = 'learner',
) {
  const learnerId = await saveLearner(db, { platformId, subject, name: subject, createdAt: now() });
  await db
    .insertInto('members')
    .values({ courseId, learnerId, role, seenAt: now() })
    .onConflict((conflict) => conflict.doNothing())
    .execute();
  const token = await createLaunch(db, now(), { learnerId, courseId, linkId, role, locale: 'en' });
  return { token, learnerId, headers: { authorization: `Bearer ${token}` } };
}
