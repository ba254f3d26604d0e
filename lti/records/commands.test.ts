// The built commands, beside a server that is running. Run `npm run build` first.
import { existsSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { asText } from '@playleaf/questions/model';
import { questionTask } from '@playleaf/questions/question-type';
import {
  activityOf,
  answerSum,
  playThrough,
  quiz,
  quizOf,
  tinyGames,
} from '@playleaf/referee/testing/tiny-games';
import { faultsIn } from '@playleaf/xapi/testing/validate';
import Papa from 'papaparse';
import { expect, it, onTestFinished } from 'vitest';
import { openClassroom, refereeThrough, useServer } from '../testing/classroom.ts';
import { runCommand } from '../testing/process.ts';
import { startTestServer } from '../testing/server.ts';
import { createTestStorage } from '../testing/storage.ts';
import { exportStatements } from './export.ts';

const server = useServer({ PLAYLEAF_LRS_URL: 'https://store.invalid' });
const playleaf = async (...words) => (await runCommand(server.env, ...words)).stdout;
const scratch = (name) => join(server.env.PLAYLEAF_DATA, name);

it('makes a key for one course, and revokes it', async () => {
  const room = await openClassroom(server, quizOf(1), { contextId: 'biology' });
  await playThrough(await room.enter(), [true]);
  await playThrough(await (await openClassroom(server)).enter(), [true]);
  const printed = await playleaf('key', 'create', '--course', 'biology', '--name', 'Research');
  const headers = {
    authorization: /^Authorization: (.+)$/m.exec(printed)[1],
    'x-experience-api-version': '1.0.3',
  };
  const read = () => server.app.inject({ url: '/xapi/statements', headers });
  expect((await read()).json().statements).toHaveLength(5);
  const [id] = (await playleaf('key', 'list')).match(
    new RegExp(`^\\w+(?=.*course ${room.link.courseId}  Research)`),
  );
  await playleaf('key', 'remove', id);
  expect((await read()).statusCode).toBe(401);
  await expect(playleaf('key', 'create', '--course', 'Sample')).rejects.toMatchObject({
    code: 1,
    stderr: expect.stringContaining('More than one course is called "Sample"'),
  });
});

it('exports CSV whose cells stay text, and JSON Lines', async () => {
  const prompt = '@SUM(1) "größer", then\nmore';
  const question = { type: 'short', prompt: asText(prompt), answers: [{ text: 'x', credit: 1 }] };
  const room = await openClassroom(server, activityOf(quiz, {}, [questionTask(question)]));
  const ada = await room.enter();
  await ada.start();
  await ada.deal(0);
  for (const typed of ['=1+1', '-2', 'x']) await ada.answer(0, typed, 1.5);

  await playleaf('export', '--platform', room.platform.id, '-o', scratch('out.csv'));
  const csv = readFileSync(scratch('out.csv'), 'utf8');
  const answers = Papa.parse(csv, { header: true }).data.filter(({ verb }) => verb === 'answered');
  expect(answers.map(({ response }) => response)).toEqual(["'=1+1", "'-2", 'x']);
  expect(answers[2]).toMatchObject({
    learner: ada.learnerId,
    try: '3',
    counted: 'false',
    scaled: '1',
    seconds: '1.5',
  });
  expect(answers[0].object_text.replace(/\s/g, ' ')).toBe(`'${prompt.replace(/\s/g, ' ')}`);

  const lines = await playleaf(
    'export',
    '--format',
    'jsonl',
    '--activity',
    room.link.activityId,
    '--since',
    '2020-01-01',
  );
  const statements = lines
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));
  expect(statements).toMatchObject(await room.statements());
  expect(faultsIn(statements)).toEqual([]);
});

it('takes an IRI for an activity, and refuses one that is not there', async () => {
  const room = await openClassroom(server);
  await (await room.enter()).start();
  const [{ id, object }] = await room.statements();
  expect(await playleaf('export', '--activity', object.id)).toContain(id);
  await expect(playleaf('export', '--activity', 'typo')).rejects.toMatchObject({
    stderr: expect.stringContaining('There is no activity "typo"'),
  });
});

it('does not take the wrong folder for a server with no records', async () => {
  const env = { ...server.env, DATABASE_URL: '', PLAYLEAF_DATA: scratch('elsewhere') };
  for (const words of [['export'], ['forget', 'ada']]) {
    await expect(runCommand(env, ...words)).rejects.toMatchObject({
      stderr: expect.stringContaining('There is no database in'),
    });
  }
  expect(existsSync(env.PLAYLEAF_DATA)).toBe(false);
  expect((await runCommand(env, 'key', 'create')).stderr).toContain('Made a new database in');
});

it('exports page by page, each statement once', async () => {
  const room = await openClassroom(server);
  const ada = await room.enter();
  await ada.start();
  for (let n = 0; n < 11; n++) await ada.report(...Array(100).fill({ verb: 'used', type: 'item' }));
  const pieces = [];
  for await (const piece of exportStatements(server.services, room.link, 'jsonl'))
    pieces.push(piece.trim().split('\n'));
  expect(pieces.map(({ length }) => length)).toEqual([500, 500, 101]);
  expect(new Set(pieces.flat()).size).toBe(1101);
});

it('forgets one learner in every table, and nobody else', async () => {
  const [room, elsewhere] = [await openClassroom(server), await openClassroom(server)];
  const learners = [
    await room.enter('leaver'),
    await room.enter('stayer'),
    await elsewhere.enter('leaver'),
  ];
  for (const learner of learners) {
    await learner.start();
    await learner.save('somewhere');
    await learner.writeProfile({ name: 'sample' });
    await playThrough(learner, [true]);
  }
  await expect(playleaf('forget', 'leaver')).rejects.toMatchObject({
    stderr: expect.stringContaining('Say which with --platform'),
  });
  expect(await playleaf('forget', 'leaver', '--platform', room.platform.issuer)).toContain(
    '(attempts: 1, statements: 6)',
  );

  const { db } = server.services;
  const tables = await db.introspection.getTables();
  const everything = JSON.stringify(
    await Promise.all(tables.map(({ name }) => db.selectFrom(name).selectAll().execute())),
  );
  const traces = learners.map(({ learnerId, standing }) =>
    [learnerId, standing.attempt.id].some((id) => everything.includes(id)),
  );
  expect(traces).toEqual([false, true, true]);
  await expect(learners[0].open()).rejects.toMatchObject({ code: 'launch/expired' });
  await room.deliver();
  expect([...room.gradebook.grades.keys()]).toEqual(['stayer']);
});

it('backs up during play, and the restored server carries on from there', async () => {
  const room = await openClassroom(server);
  const [ada, ben] = [await room.enter('ada'), await room.enter('ben')];
  await Promise.all([ada.start(), ben.start()]);
  await answerSum(ada, 0);
  let isDone = false;
  const backup = playleaf('backup', scratch('backup')).finally(() => (isDone = true));
  while (!isDone) await playThrough(ben, [true, false]);
  await backup;
  expect(statSync(scratch('backup')).mode & 0o777).toBe(0o600);

  const fresh = await createTestStorage();
  await runCommand(fresh.env, 'restore', scratch('backup'));
  const restored = await startTestServer({ games: tinyGames, env: fresh.env });
  onTestFinished(() => restored.close().then(fresh.remove));
  const resumed = refereeThrough(restored, ada.token);
  await resumed.start();
  await answerSum(resumed, 1);
  expect((await resumed.finish({ outcome: 'won' })).grade).toBe(0.5);
  const { db } = restored.services;
  const stored = await db
    .selectFrom('statements')
    .select('id')
    .where('verb', 'like', '%/answered')
    .execute();
  const answers = await db.selectFrom('answers').select('statementId as id').execute();
  expect(new Set(stored)).toEqual(new Set(answers));
});

it('never writes over a backup or a database, and refuses a damaged backup', async () => {
  await playleaf('backup', scratch('first'));
  await expect(playleaf('backup', scratch('first'))).rejects.toMatchObject({
    stderr: expect.stringContaining('exists already'),
  });
  await expect(playleaf('restore', scratch('first'))).rejects.toMatchObject({
    stderr: expect.stringMatching(/holds a database|already exists/),
  });
  const fresh = await createTestStorage();
  onTestFinished(fresh.remove);
  const whole = readFileSync(scratch('first'));
  writeFileSync(scratch('cut'), whole.subarray(0, whole.length / 2));
  await expect(runCommand(fresh.env, 'restore', scratch('cut'))).rejects.toMatchObject({ code: 1 });
  expect(existsSync(join(fresh.env.PLAYLEAF_DATA, 'playleaf.sqlite'))).toBe(false);
});
