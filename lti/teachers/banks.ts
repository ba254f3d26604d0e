import { randomUUID } from 'node:crypto';
import { rule } from '@playleaf/core/issues';
import { ProblemError } from '@playleaf/core/problem';
import { say } from '@playleaf/referee/refusals/say';
import type { FastifyInstance } from 'fastify';
import * as v from 'valibot';
import type { Database, Tables } from '../database/tables.ts';
import { line, readInput } from '../http/input.ts';
import { TEACHER_BODY_BYTES } from '../http/limits.ts';
import { Refusal } from '../http/refusal.ts';
import type { Launch } from '../launch/launches.ts';
import type { Services } from '../services.ts';
import type { BankDetail, BankSummary, Questions } from './contract.ts';
import { importQuestions } from './drafts.ts';
import { attachment, teacherOf, type ById } from './teacher.ts';

const BankInput = v.object({
  title: v.pipe(line(250), v.nonEmpty(rule('needed'))),
  questions: v.unknown(),
});

function summaryOf(row: Omit<Tables['banks'], 'source' | 'authorId'>, launch: Launch): BankSummary {
  const { id, title, size } = row;
  const inThisCourse = row.courseId === launch.courseId;
  return { id, title, size, inThisCourse, updatedAt: new Date(row.updatedAt).toISOString() };
}

export async function requireBank(
  db: Database,
  launch: Launch,
  id: string,
  purpose: 'read' | 'change',
): Promise<BankDetail> {
  const row = await db
    .selectFrom('banks')
    .selectAll()
    .where('id', '=', id.replaceAll('\0', ''))
    .where((bank) => bank.or({ courseId: launch.courseId, authorId: launch.learnerId }))
    .executeTakeFirst();
  if (!row) throw new Refusal(404, 'bank/not-found', say('bankNotFound'));
  if (purpose === 'change' && row.courseId !== launch.courseId) {
    const message = say('bankElsewhere');
    throw new Refusal(403, 'bank/other-course', message);
  }
  return { ...summaryOf(row, launch), ...(JSON.parse(row.source) as Questions) };
}

async function saveBank(
  { db, now }: Services,
  launch: Launch,
  id: string,
  { title, questions, source, problems }: Questions & { title: string },
): Promise<BankDetail> {
  if (questions.length === 0) {
    throw new ProblemError('bank/empty', say('bankEmpty'), {
      place: 'questions',
    });
  }
  const content = {
    title,
    source: JSON.stringify({ questions, source }),
    size: questions.length,
    updatedAt: now(),
  };
  const row = { ...content, id, courseId: launch.courseId, authorId: launch.learnerId };
  await db
    .insertInto('banks')
    .values(row)
    .onConflict((conflict) => conflict.column('id').doUpdateSet(content))
    .execute();
  return { ...summaryOf(row, launch), questions, source, problems };
}

export function bankRoutes(app: FastifyInstance, services: Services): void {
  const { db } = services;
  const large = { bodyLimit: TEACHER_BODY_BYTES };
  const read = async (body: unknown): Promise<Questions & { title: string }> => {
    const { title, questions } = readInput(BankInput, body);
    return { title, ...(await importQuestions(questions)) };
  };

  app.get('/api/banks', async (request) => {
    const launch = teacherOf(request);
    const rows = await db
      .selectFrom('banks')
      .select(['id', 'courseId', 'title', 'size', 'updatedAt'])
      .where((bank) => bank.or({ courseId: launch.courseId, authorId: launch.learnerId }))
      .orderBy('updatedAt', 'desc')
      .execute();
    return rows.map((row) => summaryOf(row, launch));
  });

  app.post('/api/banks', large, async (request, reply) =>
    reply
      .code(201)
      .send(await saveBank(services, teacherOf(request), randomUUID(), await read(request.body))),
  );

  app.get<ById>('/api/banks/:id', (request) =>
    requireBank(db, teacherOf(request), request.params.id, 'read'),
  );

  app.put<ById>('/api/banks/:id', large, async (request) => {
    const { id } = await requireBank(db, teacherOf(request), request.params.id, 'change');
    return saveBank(services, teacherOf(request), id, await read(request.body));
  });

  app.post<ById>('/api/banks/:id/copy', async (request, reply) => {
    const bank = await requireBank(db, teacherOf(request), request.params.id, 'read');
    return reply.code(201).send(await saveBank(services, teacherOf(request), randomUUID(), bank));
  });

  app.get<ById>('/api/banks/:id/export', async (request, reply) => {
    const { title, questions } = await requireBank(
      db,
      teacherOf(request),
      request.params.id,
      'read',
    );
    return reply.header('content-disposition', attachment(title)).send({ version: 1, questions });
  });

  app.delete<ById>('/api/banks/:id', async (request, reply) => {
    const { id } = await requireBank(db, teacherOf(request), request.params.id, 'change');
    await db.deleteFrom('banks').where('id', '=', id).execute();
    return reply.code(204).send();
  });
}
