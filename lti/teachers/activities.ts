import { say } from '@playleaf/referee/refusals/say';
import type { FastifyInstance } from 'fastify';
import { copyActivity, policyOf } from '../activities/copies.ts';
import { createActivity, DEFAULT_POLICY, reviseActivity } from '../activities/revisions.ts';
import { sideLinkId } from '../activities/side-links.ts';
import { refreshGrades } from '../attempts/grades.ts';
import { readInput } from '../http/input.ts';
import { TEACHER_BODY_BYTES } from '../http/limits.ts';
import { Refusal } from '../http/refusal.ts';
import { createLaunch, type Launch } from '../launch/launches.ts';
import type { Services } from '../services.ts';
import { requireBank } from './banks.ts';
import type { ActivityDetail, Questions } from './contract.ts';
import {
  ActivityInput,
  changePolicy,
  draftOf,
  importQuestions,
  type CheckedInput,
} from './drafts.ts';
import { warnOfExposure } from './exposure.ts';
import {
  detailOf,
  homeOf,
  questionsOf,
  requireActivity,
  shelvedActivities,
  summaryOf,
} from './library.ts';
import { attachment, teacherOf, type ById } from './teacher.ts';

function givenQuestions(
  { db }: Services,
  launch: Launch,
  input: CheckedInput,
): Promise<Questions> | undefined {
  if (input.bankId) return requireBank(db, launch, input.bankId, 'read');
  return input.questions === undefined ? undefined : importQuestions(input.questions);
}

async function create(
  services: Services,
  launch: Launch,
  input: CheckedInput,
): Promise<ActivityDetail> {
  const { db, now, games } = services;
  const questions = (await givenQuestions(services, launch, input)) ?? { questions: [] };
  const draft = await draftOf(games, input, questions);
  const policy = changePolicy(DEFAULT_POLICY, input.grading);
  const { id } = await db
    .transaction()
    .execute((transaction) =>
      createActivity(transaction, now(), homeOf(launch), { ...draft, policy }),
    );
  return { ...(await detailOf(db, launch, id)), problems: questions.problems };
}

async function update(
  services: Services,
  launch: Launch,
  id: string,
  input: CheckedInput,
): Promise<ActivityDetail> {
  const { db, now, games } = services;
  const before = await requireActivity(db, launch, id, 'change');
  const questions = await (givenQuestions(services, launch, input) ?? questionsOf(db, before));
  const draft = await draftOf(games, { ...input, title: input.title ?? before.title }, questions);
  const policy = changePolicy(policyOf(before), input.grading);
  if (before.isPublic) {
    await warnOfExposure(services, launch, draft.activity, {
      ...input,
      use: 'practice',
      except: id,
    });
  }
  await db.transaction().execute(async (transaction) => {
    const { revisionId } = await transaction
      .updateTable('activities')
      .set({ policy: JSON.stringify(policy), authorId: before.authorId ?? launch.learnerId })
      .where('id', '=', before.id)
      .returning('revisionId')
      .executeTakeFirstOrThrow();
    if (input.revisionId && input.revisionId !== revisionId) {
      const message = say('changed');
      throw new Refusal(409, 'activity/changed', message);
    }
    await reviseActivity(transaction, now(), before.id, draft);
    await transaction
      .updateTable('links')
      .set(policy)
      .where((link) => link.and({ activityId: before.id, kind: 'lms' }))
      .execute();
  });
  if (before.linkId && policy.counts !== policyOf(before).counts)
    await refreshGrades(services, before.linkId);
  return { ...(await detailOf(db, launch, id)), problems: questions.problems };
}

export function activityRoutes(app: FastifyInstance, services: Services): void {
  const { db, now } = services;
  const large = { bodyLimit: TEACHER_BODY_BYTES };

  app.get('/api/activities', async (request) => {
    const launch = teacherOf(request);
    const rows = await shelvedActivities(db, launch);
    return rows.filter(({ deletedAt }) => deletedAt === null).map((row) => summaryOf(row, launch));
  });

  app.post('/api/activities', large, async (request, reply) =>
    reply
      .code(201)
      .send(await create(services, teacherOf(request), readInput(ActivityInput, request.body))),
  );

  app.get<ById>('/api/activities/:id', (request) =>
    detailOf(db, teacherOf(request), request.params.id),
  );

  app.put<ById>('/api/activities/:id', large, (request) =>
    update(services, teacherOf(request), request.params.id, readInput(ActivityInput, request.body)),
  );

  app.post<ById>('/api/activities/:id/copy', async (request, reply) => {
    const launch = teacherOf(request);
    const original = await requireActivity(db, launch, request.params.id, 'read');
    const { id } = await db
      .transaction()
      .execute((transaction) => copyActivity(transaction, now(), original, homeOf(launch)));
    return reply.code(201).send(await detailOf(db, launch, id));
  });

  app.get<ById>('/api/activities/:id/export', async (request, reply) => {
    const { title, game, settings, grading, questions } = await detailOf(
      db,
      teacherOf(request),
      request.params.id,
    );
    return reply
      .header('content-disposition', attachment(title))
      .send({ version: 1, title, game, settings, grading, questions });
  });

  // A link in the LMS goes on playing, with its grades, until it is deleted there.
  app.delete<ById>('/api/activities/:id', async (request, reply) => {
    const { id } = await requireActivity(db, teacherOf(request), request.params.id, 'change');
    await db
      .updateTable('activities')
      .set({ deletedAt: now(), isPublic: 0 })
      .where('id', '=', id)
      .execute();
    return reply.code(204).send();
  });

  app.post<ById>('/api/activities/:id/preview', async (request) => {
    const launch = teacherOf(request);
    const activity = await requireActivity(db, launch, request.params.id, 'change');
    const { learnerId, courseId, role, locale } = launch;
    const linkId = await sideLinkId(services, activity, 'preview');
    return { token: await createLaunch(db, now(), { learnerId, courseId, role, locale, linkId }) };
  });
}
