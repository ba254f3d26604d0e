// How learners, activities and courses are named in statements.
import { createHash } from 'node:crypto';
import type { Player } from '@playleaf/xapi/scope';
import type { Actor } from '@playleaf/xapi/statement';
import type { Seat } from '../attempts/seat.ts';
import type { Services } from '../services.ts';

async function actorAt({ config, db }: Services, { learnerId, subject }: Seat): Promise<Actor> {
  if (config.actors === 'pseudonymous' || subject === null) {
    return { objectType: 'Agent', account: { homePage: config.url, name: learnerId } };
  }
  const { issuer, name } = await db
    .selectFrom('learners')
    .innerJoin('platforms', 'platforms.id', 'learners.platformId')
    .select(['issuer', 'learners.name'])
    .where('learners.id', '=', learnerId)
    .executeTakeFirstOrThrow();
  return {
    objectType: 'Agent',
    name: name || undefined,
    account: { homePage: issuer, name: subject },
  };
}

export async function playerAt(services: Services, seat: Seat): Promise<Player> {
  const { url } = services.config;
  return {
    actor: await actorAt(services, seat),
    activityIri: `${url}/activities/${seat.link.activityId}`,
    lmsCourse: { iri: `${url}/courses/${seat.courseId}` },
  };
}

export function authorityOf({ config }: Services): Actor {
  return { objectType: 'Agent', account: { homePage: config.url, name: 'playleaf' } };
}

/** The activity or the course that an IRI lies in. */
export function homeOf(iri: string): { column: 'activityId' | 'courseId'; id: string } | undefined {
  const [, kind, id] = /^https?:\/\/[^/]+\/(activities|courses)\/([\w-]+)/.exec(iri) ?? [];
  if (!id) return undefined;
  return { column: kind === 'courses' ? 'courseId' : 'activityId', id };
}

/** A short stand-in for an IRI in the index, as PostgreSQL refuses long keys. */
export function objectKey(iri: string): string {
  return createHash('sha256').update(iri).digest('base64url').slice(0, 22);
}
