// What `playleaf serve --demo` adds to the server: the gallery, its banks and the practice LMS.
import { readFile } from 'node:fs/promises';
import { readQuestions } from '@playleaf/questions/read';
import { SAMPLE_BANK } from '@playleaf/questions/sample';
import type { FastifyInstance } from 'fastify';
import { builtPath, serveFolder } from '../lti/http/files.ts';
import { createInvitation } from '../lti/platforms/invitations.ts';
import type { Services } from '../lti/services.ts';
import type { ActivityInput } from '../lti/teachers/contract.ts';
import { demoGames, type DemoGame } from './games.ts';
import { startPracticeLms, type PracticeLms } from './lms/lms.ts';
import type { Manner } from './lms/school.ts';
import { addActivity, registerTool } from './lms/visitor.ts';

async function questionsFor({ bank }: DemoGame): Promise<ActivityInput['questions']> {
  if (!bank) return undefined;
  const bytes = await readFile(builtPath(`demo/banks/${bank}`));
  return bank.endsWith('.gift') ? bytes.toString() : (await readQuestions(bytes)).questions;
}

async function seed(lms: PracticeLms): Promise<void> {
  const course = lms.school.addCourse('Sample course');
  for (const demo of demoGames) {
    const { title, game, settings, blurb } = demo;
    const add = (questions: ActivityInput['questions']): ReturnType<typeof addActivity> =>
      addActivity(lms, course, { title, game, settings, questions });
    const { link } = await add(await questionsFor(demo)).catch((error: { code?: string }) =>
      error.code === 'activity/no-questions' ? add(SAMPLE_BANK) : Promise.reject(error),
    );
    link.blurb = blurb;
  }
}

/** Call it before the server listens. Call what it returns afterwards, for the practice LMS's address. */
export async function addDemo(
  app: FastifyInstance,
  services: Services,
  manner: Manner,
): Promise<() => Promise<string>> {
  const { port } = services.config;
  // The next port is easy to remember, but any will do.
  const lms = await startPracticeLms(manner, port && port + 1).catch(() =>
    startPracticeLms(manner),
  );
  app.addHook('onClose', lms.close);
  await serveFolder(app, '/', 'demo/site');
  await serveFolder(app, '/banks/', 'demo/banks');
  app.get('/lms', (_, reply) => reply.redirect(lms.school.url));
  return async () => {
    await registerTool(lms, await createInvitation(services));
    await services.db
      .updateTable('platforms')
      .set({ name: 'Practice LMS' })
      .where('clientId', '=', lms.school.tool.clientId)
      .execute();
    await seed(lms);
    return lms.school.url;
  };
}
