// Two built servers behind a balancer, with everything going wrong at once. Run `npm run build` first.
import { mazeGame } from '@playleaf/maze/game';
import { serverReferee } from '@playleaf/referee/server';
import { activityOf, choose, sums } from '@playleaf/referee/testing/tiny-games';
import { startRecordStore } from '@playleaf/xapi/testing/record-store';
import { verbOf } from '@playleaf/xapi/testing/validate';
import { expect, it, onTestFinished, vi } from 'vitest';
import { startBalancer } from '../testing/balancer.ts';
import { startGradebook } from '../testing/gradebook.ts';
import { startServerProcess } from '../testing/process.ts';
import { seedLaunch, seedLink, seedPlatform } from '../testing/seed.ts';
import { startTestServer } from '../testing/server.ts';
import { LEASE } from './debt.ts';
import { deliverScoresTo } from './deliver-scores.ts';
import { forwardStatements } from './forward.ts';
import { outboxHealth } from './health.ts';

const KILLS = 20;
const LEARNERS = 12;
const QUESTIONS = 8;
/** What the LMS and the record store do, from one kill to the next. */
const WEATHER = [undefined, 'lose-reply', undefined, 'down', undefined];

it(`keeps every acknowledged answer once and every grade right, through ${KILLS} kills and outages`, async () => {
  const [gradebook, store, balancer] = await Promise.all([
    startGradebook('canvas'),
    startRecordStore(),
    startBalancer(),
  ]);
  const inspector = await startTestServer({
    env: { PLAYLEAF_LRS_URL: store.endpoint, PLAYLEAF_LRS_AUTH: store.auth },
  });
  const { services, env } = inspector;
  const servers = await Promise.all([startServerProcess(env), startServerProcess(env)]);
  onTestFinished(async () => {
    await Promise.all(servers.map((server) => server.stop('SIGKILL')));
    for (const mock of [gradebook, store, balancer]) mock.close();
    await inspector.close();
  });
  Object.assign(balancer, { targets: servers.map(({ url }) => url), loseEvery: 13 });
  const { id: platformId } = await seedPlatform(services, gradebook.origin);
  const activity = activityOf(mazeGame, {}, sums(QUESTIONS));
  const link = await seedLink(services, activity, {
    platformId,
    lineItemUrl: gradebook.lineItemUrl,
    counts: 'last',
  });

  const acknowledged = [];
  const grades = new Map();
  let attempts = 0;
  let isOver = false;

  async function learn(subject) {
    const referee = serverReferee({
      url: balancer.url,
      token: (await seedLaunch(services, link, subject)).token,
    });
    while (!isOver) {
      const { attempt } = await referee.start();
      let points = 0;
      for (let slot = 0; slot < QUESTIONS; slot++) {
        const isRight = Math.random() < 0.6;
        const verdict = await referee.answer(
          slot,
          choose((await referee.deal(slot)).shown, isRight),
        );
        expect(verdict).toMatchObject({ correct: isRight, counted: true });
        acknowledged.push(`${attempt.id} ${slot} ${Number(isRight)}`);
        points += Number(isRight);
      }
      await referee.finish({ outcome: 'won' });
      attempts++;
      grades.set(subject, points / QUESTIONS);
    }
  }

  async function wreck() {
    for (let kill = 0; kill < KILLS; kill++) {
      gradebook.fault = store.fault = WEATHER[kill % WEATHER.length];
      const before = acknowledged.length;
      await vi.waitUntil(() => acknowledged.length >= before + 2 * LEARNERS, {
        timeout: 120_000,
        interval: 5,
      });
      const [victim, survivor] = kill % 2 ? [1, 0] : [0, 1];
      await servers[victim].stop('SIGKILL');
      balancer.targets = [servers[survivor].url];
      servers[victim] = await startServerProcess(env);
      balancer.targets.push(servers[victim].url);
    }
  }

  const learners = Array.from({ length: LEARNERS }, (_, n) => learn(`learner-${n}`));
  await Promise.all([...learners, wreck().finally(() => (isOver = true))]);
  expect(await Promise.all(servers.map((server) => server.stop()))).toEqual([0, 0]);
  expect(Math.min(balancer.lost, balancer.failed)).toBeGreaterThan(0);

  // The leases of the dead, and the back-off after the outages, would take minutes to run out.
  inspector.advanceClock(LEASE + 3_600_000);
  await Promise.all([deliverScoresTo(services, platformId), forwardStatements(services)]);

  const rows = await services.db.selectFrom('answers').selectAll().execute();
  expect(
    rows.map(({ attemptId, slot, credit }) => `${attemptId} ${slot} ${credit}`).sort(),
  ).toEqual(acknowledged.sort());
  expect(gradebook.grades).toEqual(grades);
  expect(Math.max(...gradebook.submissions.values())).toBe(1);
  const forwarded = (verb) =>
    store.statements.filter((statement) => verbOf(statement) === verb).map(({ id }) => id);
  expect(forwarded('answered').sort()).toEqual(rows.map(({ statementId }) => statementId).sort());
  expect([forwarded('initialized').length, forwarded('completed').length]).toEqual([
    attempts,
    attempts,
  ]);
  const clear = { waiting: 0, setAside: 0 };
  expect(await outboxHealth(services)).toMatchObject({ scores: clear, statements: clear });
});
