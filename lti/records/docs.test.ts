import { exec } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { promisify } from 'node:util';
import { playThrough, quizOf } from '@playleaf/referee/testing/tiny-games';
import { verbOf } from '@playleaf/xapi/testing/validate';
import { expect, it } from 'vitest';
import { listen } from '../server.ts';
import { openClassroom, useServer } from '../testing/classroom.ts';
import { createReadKey } from './read-keys.ts';

const server = useServer();
const page = (name) => readFileSync(new URL(`../../docs/${name}.md`, import.meta.url), 'utf8');

it('gives the grades of the example in grades.md, and answers the queries in records.md', async () => {
  const { services } = server;
  await listen(server.app, services);
  const room = await openClassroom(server, quizOf(10));
  const ada = await room.enter();
  for (const [, right, wrong, grade] of page('grades').matchAll(
    /^\| \d +\| (\d+) +\| (\d+) +\| \d+ +\| (\d+)%/gm,
  )) {
    const answers = [...Array(Number(right)).fill(true), ...Array(Number(wrong)).fill(false)];
    expect((await playThrough(ada, answers)).attempt.result.points * 10).toBe(Number(grade));
  }
  await expect.poll(() => room.gradebook.grades.get('ada'), { timeout: 60_000 }).toBe(0.7);

  const { id: KEY, secret: SECRET } = await createReadKey(services);
  const values = {
    KEY,
    SECRET,
    PLAYLEAF_URL: services.config.url,
    ACTIVITY: room.link.activityId,
    LEARNER: ada.learnerId,
  };
  const found = [];
  for (const command of page('records').match(/^curl (.*\\\n)*.*/gm)) {
    const { stdout } = await promisify(exec)(command, {
      env: { PATH: process.env.PATH, ...values },
    });
    const { statements } = JSON.parse(stdout);
    found.push([statements.length, verbOf(statements[0])]);
  }
  expect(found).toEqual([
    [1, 'passed'],
    [19, 'answered'],
    [2, 'completed'],
    [27, 'initialized'],
  ]);
});
