// A database as release 0.1 left it: Ada has finished with 75% and is owed her grade, and Ben is
// halfway. The file is never rewritten; a later release adds one of its own.
import { readFileSync } from 'node:fs';
import { answerSum } from '@playleaf/referee/testing/tiny-games';
import { faultsIn } from '@playleaf/xapi/testing/validate';
import { expect, it, onTestFinished } from 'vitest';
import { deliverScoresTo } from '../outbox/deliver-scores.ts';
import { refereeThrough } from '../testing/classroom.ts';
import { startGradebook } from '../testing/gradebook.ts';
import { seedLaunch } from '../testing/seed.ts';
import { startTestServer } from '../testing/server.ts';
import { createTestStorage } from '../testing/storage.ts';
import { loadSqlite, sqliteFile } from './sqlite.ts';

const READ_KEY = 'Basic Y2FhMjUwY2U2ZTNmOmQ3NTZjMWE4NTg5OTUxYTgyYzM4OGZjMDA0NDk0YTJjMDAxYzNiOWI=';

it('opens a database of release 0.1, and its attempts, records and debts carry on', async () => {
  const storage = await createTestStorage();
  const { PLAYLEAF_DATA } = storage.env;
  const dump = readFileSync(new URL('fixtures/release-0.1.sql', import.meta.url), 'utf8');
  new (await loadSqlite())(sqliteFile(PLAYLEAF_DATA)).exec(dump).close();
  const server = await startTestServer({ env: { PLAYLEAF_DATA, DATABASE_URL: '' } });
  const gradebook = await startGradebook();
  onTestFinished(() => server.close().then(storage.remove).then(gradebook.close));
  const { services } = server;
  const { db } = services;
  await db
    .updateTable('platforms')
    .set({ tokenUrl: `${gradebook.origin}/token` })
    .execute();
  const link = await db
    .updateTable('links')
    .set({ lineItemUrl: gradebook.lineItemUrl })
    .returningAll()
    .executeTakeFirstOrThrow();

  const headers = { authorization: READ_KEY, 'x-experience-api-version': '1.0.3' };
  const { statements } = (await server.app.inject({ url: '/xapi/statements', headers })).json();
  expect([statements.length, faultsIn(statements)]).toEqual([11, []]);

  const ben = refereeThrough(server, (await seedLaunch(services, link, 'ben')).token);
  expect((await ben.start()).attempt.saved).toEqual({ x: 3 });
  expect(ben.slots.map(({ answers, credit }) => [answers, credit])).toEqual([
    [1, 1],
    [1, 0],
    [0, 0],
    [0, 0],
  ]);
  expect(await ben.readProfile()).toEqual({ experience: 12 });
  await answerSum(ben, 2);
  await ben.finish({ outcome: 'won' });
  await deliverScoresTo(services, link.platformId);
  expect(Object.fromEntries(gradebook.grades)).toEqual({ ada: 0.75, ben: 0.5 });
});
