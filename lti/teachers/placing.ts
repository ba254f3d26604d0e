// The ways in which an activity reaches learners: a new link, a link that has none, or the public.
import { randomUUID } from 'node:crypto';
import { say } from '@playleaf/referee/refusals/say';
import type { FastifyInstance } from 'fastify';
import * as v from 'valibot';
import { activityForLink, attachActivity, copyActivity } from '../activities/copies.ts';
import { readRevision } from '../activities/revisions.ts';
import type { ActivityRow } from '../database/tables.ts';
import { line, readInput } from '../http/input.ts';
import { Refusal } from '../http/refusal.ts';
import type { DeepLinking } from '../launch/admit.ts';
import { DEEP_LINKING, LTI } from '../launch/claims.ts';
import type { Launch } from '../launch/launches.ts';
import { LINK_PARAMETER } from '../launch/links.ts';
import { readPlatform } from '../platforms/platforms.ts';
import { toolUrls } from '../platforms/tool.ts';
import type { Services } from '../services.ts';
import type { ActivityDetail, DeepLinkResponse } from './contract.ts';
import { wholeNumber } from './drafts.ts';
import { warnOfExposure } from './exposure.ts';
import { detailOf, hasGrade, homeOf, requireActivity, type Shelved } from './library.ts';
import { teacherOf, type ById } from './teacher.ts';

const Confirmation = v.optional(v.object({ confirmed: v.optional(v.boolean()) }), {});
const Choice = v.object({ ...Confirmation.wrapped.entries, activityId: line(50) });
const DeepLinkChoice = v.object({
  ...Choice.entries,
  graded: v.optional(v.boolean(), true),
  points: v.optional(wholeNumber(100), 100),
});

async function chosenActivity(
  services: Services,
  launch: Launch,
  { activityId, confirmed }: v.InferOutput<typeof Choice>,
  graded: boolean,
): Promise<Shelved> {
  const chosen = await requireActivity(services.db, launch, activityId, 'read');
  const activity = await readRevision(services.db, chosen.revisionId);
  await warnOfExposure(services, launch, activity, {
    confirmed,
    use: graded ? 'graded' : 'practice',
  });
  return chosen;
}

function contentItem(url: string, { id, title, linkToken }: ActivityRow, points?: number): object {
  return {
    type: 'ltiResourceLink',
    title,
    // Twice, as each platform has a way of copying or editing a link that keeps only one of them.
    url: `${toolUrls(url).launch}?link=${linkToken}`,
    custom: { [LINK_PARAMETER]: linkToken },
    iframe: { width: 900, height: 640 },
    lineItem: points && { scoreMaximum: points, label: title, resourceId: id, tag: 'playleaf' },
  };
}

async function deepLink(
  services: Services,
  launch: Launch,
  body: unknown,
): Promise<DeepLinkResponse> {
  if (!launch.deepLinking) {
    throw new Refusal(409, 'launch/not-picking', say('notPicking'));
  }
  const { returnUrl, deploymentId, gradable, data } = JSON.parse(launch.deepLinking) as DeepLinking;
  const input = readInput(DeepLinkChoice, body);
  const graded = gradable && input.graded;
  const chosen = await chosenActivity(services, launch, input, graded);
  const activity = await services.db.transaction().execute(async (db) => {
    // One that has a link is copied only if a second link really opens it: the teacher may be editing the first.
    const isUsable = chosen.courseId === launch.courseId && (chosen.linkId || !chosen.isPublic);
    const offered = isUsable
      ? chosen
      : await copyActivity(db, services.now(), chosen, homeOf(launch));
    await db
      .updateTable('activities')
      .set({ offeredAs: graded ? 'graded' : 'ungraded' })
      .where('id', '=', offered.id)
      .execute();
    return offered;
  });
  const platform = await readPlatform(services, launch.platformId);
  const jwt = await services.signingKeys.sign({
    iss: platform.clientId,
    aud: platform.issuer,
    nonce: randomUUID(),
    [`${LTI}deployment_id`]: deploymentId,
    [`${LTI}message_type`]: 'LtiDeepLinkingResponse',
    [`${LTI}version`]: '1.3.0',
    [`${DEEP_LINKING}content_items`]: [
      contentItem(services.config.url, activity, graded ? input.points : undefined),
    ],
    [`${DEEP_LINKING}data`]: data,
  });
  return { url: returnUrl, jwt };
}

async function setUpLink(
  services: Services,
  launch: Launch,
  body: unknown,
): Promise<ActivityDetail> {
  const { db, now } = services;
  const link = await db
    .selectFrom('links')
    .selectAll()
    .where((row) => row.and({ id: launch.linkId ?? '', kind: 'lms' }))
    .executeTakeFirst();
  if (!link || link.activityId) {
    const message = say('linkTaken');
    throw new Refusal(409, 'link/has-activity', message);
  }
  const chosen = await chosenActivity(
    services,
    launch,
    readInput(Choice, body),
    link.lineItemUrl !== null,
  );
  const { id } = await db.transaction().execute(async (transaction) => {
    const activity = await activityForLink(transaction, now(), chosen, homeOf(launch));
    await attachActivity(transaction, link.id, activity);
    return activity;
  });
  return detailOf(db, launch, id);
}

/** A graded activity never becomes public itself. The reply is then a public copy of it. */
async function share(
  services: Services,
  launch: Launch,
  id: string,
  body: unknown,
): Promise<ActivityDetail> {
  const { db, now } = services;
  const chosen = await requireActivity(db, launch, id, 'change');
  const { confirmed } = readInput(Confirmation, body);
  await warnOfExposure(services, launch, await readRevision(db, chosen.revisionId), {
    confirmed,
    use: 'practice',
  });
  const shared = await db.transaction().execute(async (transaction) => {
    const activity = hasGrade(chosen)
      ? await copyActivity(transaction, now(), chosen, homeOf(launch))
      : chosen;
    await transaction
      .updateTable('activities')
      .set({ isPublic: 1 })
      .where('id', '=', activity.id)
      .execute();
    return activity;
  });
  return detailOf(db, launch, shared.id);
}

export function placingRoutes(app: FastifyInstance, services: Services): void {
  app.post('/api/deep-link', (request) => deepLink(services, teacherOf(request), request.body));
  app.put('/api/link', (request) => setUpLink(services, teacherOf(request), request.body));
  app.post<ById>('/api/activities/:id/share', (request) =>
    share(services, teacherOf(request), request.params.id, request.body),
  );
  app.delete<ById>('/api/activities/:id/share', async (request, reply) => {
    const { id } = await requireActivity(
      services.db,
      teacherOf(request),
      request.params.id,
      'change',
    );
    await services.db.updateTable('activities').set({ isPublic: 0 }).where('id', '=', id).execute();
    return reply.code(204).send();
  });
}
