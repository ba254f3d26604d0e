import { Readable } from 'node:stream';
import type { Task } from '@playleaf/core/task';
import { questionTask } from '@playleaf/questions/question-type';
import { say } from '@playleaf/referee/refusals/say';
import { EXPORTS } from '@playleaf/studio/reports/contract';
import type { FastifyInstance, FastifyRequest } from 'fastify';
import * as v from 'valibot';
import { correctKey } from '../attempts/correct-key.ts';
import { grantAttempt } from '../attempts/grades.ts';
import { line, readInput } from '../http/input.ts';
import { TEACHER_BODY_BYTES } from '../http/limits.ts';
import { Refusal } from '../http/refusal.ts';
import { resendGrade } from '../outbox/scores.ts';
import type { Services } from '../services.ts';
import { importQuestions } from '../teachers/drafts.ts';
import { onlyTeachers, teacherOf } from '../teachers/teacher.ts';
import { learnerRecord } from './learner-record.ts';
import { reportOn } from './report.ts';
import { sheetOf } from './sheets.ts';
import { findInBanks, requireSubject, type Subject } from './subject.ts';

const REPORT = '/api/activities/:id/report';
const id = line(100);
const Path = v.object({ id, learner: v.optional(id, ''), task: v.optional(id, '') });
const SheetQuery = v.object({ table: v.optional(v.picklist(EXPORTS), 'learners') });
const Correction = v.object({ question: v.looseObject({}) });

function subjectOf(services: Services, request: FastifyRequest): Promise<Subject> {
  return requireSubject(services, teacherOf(request), readInput(Path, request.params).id);
}

/** The link and the learner that a path names. */
async function seatIn(services: Services, request: FastifyRequest): Promise<[string, string]> {
  const { linkId, courseId } = await subjectOf(services, request);
  const learnerId = readInput(Path, request.params).learner;
  const member = await services.db
    .selectFrom('members')
    .select('learnerId')
    .where((row) => row.and({ courseId, learnerId }))
    .executeTakeFirst();
  if (member && linkId) return [linkId, learnerId];
  throw new Refusal(404, 'report/no-learner', say('noLearner'));
}

async function questionIn(services: Services, request: FastifyRequest): Promise<[Subject, Task]> {
  const subject = await subjectOf(services, request);
  const task = await findInBanks(services, subject, readInput(Path, request.params).task);
  if (task) return [subject, task];
  throw new Refusal(404, 'report/no-question', say('noQuestion'));
}

/** What a teacher reads of a class, and the three ways to act on it. */
export function reportRoutes(app: FastifyInstance, services: Services): void {
  onlyTeachers(app, services);

  app.get(REPORT, async (request) => reportOn(services, await subjectOf(services, request)));

  app.get(`${REPORT}/csv`, async (request, reply) => {
    const subject = await subjectOf(services, request);
    const { table } = readInput(SheetQuery, request.query);
    return reply
      .type('text/csv; charset=utf-8')
      .header('content-disposition', `attachment; filename="${table}.csv"`)
      .send(Readable.from(sheetOf(services, teacherOf(request), subject, table)));
  });

  app.get(`${REPORT}/learners/:learner`, async (request) =>
    learnerRecord(services, ...(await seatIn(services, request))),
  );

  app.post(`${REPORT}/learners/:learner/attempts`, async (request) => ({
    extraAttempts: await grantAttempt(services, ...(await seatIn(services, request))),
  }));

  app.post(`${REPORT}/learners/:learner/resend`, async (request, reply) => {
    const isOwed = await resendGrade(services, ...(await seatIn(services, request)));
    if (isOwed) return reply.code(204).send();
    throw new Refusal(409, 'report/no-grade', say('noGrade'));
  });

  app.get(`${REPORT}/questions/:task`, async (request) => {
    const [, task] = await questionIn(services, request);
    return task.spec;
  });

  app.put(`${REPORT}/questions/:task`, { bodyLimit: TEACHER_BODY_BYTES }, async (request) => {
    const [subject, task] = await questionIn(services, request);
    const { questions } = await importQuestions([readInput(Correction, request.body).question]);
    const question = questions[0]!;
    if (questionTask(question).id !== task.id) {
      const message = say('reworded');
      throw new Refusal(400, 'activity/not-a-correction', message, { place: 'question' });
    }
    return correctKey(services, { activityId: subject.id, taskId: task.id, question });
  });
}
