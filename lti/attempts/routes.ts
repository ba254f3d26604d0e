import { createHash } from 'node:crypto';
import type { FastifyInstance, FastifyRequest } from 'fastify';
import { requirePublicLink } from '../activities/side-links.ts';
import { Refusal } from '../http/refusal.ts';
import { bearerToken, requirePlay } from '../launch/launches.ts';
import type { Services } from '../services.ts';
import { serve } from './referee.ts';
import { readRequest } from './request.ts';
import { seatOf, type Seat } from './seat.ts';

/** A visitor makes up their own secret. Their pseudonym follows from it and does not reveal it. */
function visitorId(request: FastifyRequest, platformId: string): string {
  const secret = bearerToken(request) ?? '';
  if (secret.length >= 32) {
    return createHash('sha256').update(`${platformId} ${secret}`).digest('hex').slice(0, 32);
  }
  const message = 'Send a random Bearer token of at least 32 characters.';
  throw new Refusal(401, 'attempt/no-visitor', message);
}

async function admit({ db, now }: Services, { learnerId: id, platformId }: Seat): Promise<void> {
  await db
    .insertInto('learners')
    .values({ id, platformId, subject: null, name: null, createdAt: now() })
    .onConflict((conflict) => conflict.doNothing())
    .execute();
}

export function refereeRoutes(app: FastifyInstance, services: Services): void {
  app.post('/api/referee', async (request) => {
    const seat = seatOf(await requirePlay(services, request));
    return serve(services, seat, readRequest(request.body));
  });

  app.post<{ Params: { id: string } }>('/api/public/:id/referee', async (request) => {
    const { platformId, courseId, ...link } = await requirePublicLink(services, request.params.id);
    const learnerId = visitorId(request, platformId);
    const seat = { platformId, courseId, link, learnerId, subject: null, isPreview: false };
    const sent = readRequest(request.body);
    // Looking at a page leaves nothing behind.
    if (sent.op === 'start' || sent.op === 'writeProfile') await admit(services, seat);
    return serve(services, seat, sent);
  });
}
