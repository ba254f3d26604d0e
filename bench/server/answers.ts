// A thousand learners launch through real LTI 1.3, then all answer at once.
import { fork } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { Pool } from 'undici';
import { startPracticeLms, type PracticeLms } from '../../demo/lms/lms.ts';
import { addActivity, launch, registerTool } from '../../demo/lms/visitor.ts';
import { runCommand, startServerProcess } from '../../lti/testing/process.ts';
import { createTestStorage } from '../../lti/testing/storage.ts';
import { ms, percentile, type Row } from '../measure.ts';

const LEARNERS = 1000;
const QUESTIONS = 20;
/** The two servers take turns, so that a busy spell on the machine slows both. The first round warms up. */
const ROUNDS = 5;
const SLOTS_A_ROUND = QUESTIONS / ROUNDS;

const range = (length: number): number[] => Array.from({ length }, (_, index) => index);
const BANK = range(QUESTIONS).map(
  (n) => `What is ${n} + ${n}? {=${2 * n} ~${2 * n + 1} ~${2 * n + 2} ~${2 * n + 3}}`,
);

class Crowd {
  errors = 0;
  readonly waits: number[] = [];
  readonly pool: Pool;
  readonly tokens: string[];

  constructor(url: string, tokens: string[]) {
    this.pool = new Pool(url, { connections: LEARNERS, keepAliveTimeout: 60_000 });
    this.tokens = tokens;
  }

  /** Every learner sends these in turn, all learners at once. Returns requests a second. */
  async send(requests: object[]): Promise<number> {
    const bodies = requests.map((request) => JSON.stringify(request));
    const start = performance.now();
    const learn = async (token: string): Promise<void> => {
      const headers = { authorization: `Bearer ${token}`, 'content-type': 'application/json' };
      for (const body of bodies) {
        const sent = performance.now();
        const reply = await this.pool
          .request({ method: 'POST', path: '/api/referee', headers, body })
          .catch(() => undefined);
        await reply?.body.dump();
        if (reply?.statusCode !== 200) this.errors++;
        this.waits.push(performance.now() - sent);
      }
    };
    await Promise.all(this.tokens.map(learn));
    return (this.tokens.length * bodies.length * 1000) / (performance.now() - start);
  }
}

async function launchAll(
  lms: PracticeLms,
): Promise<{ tokens: string[]; graded(): number; row: Row }> {
  const course = lms.school.addCourse('A large class');
  const { link } = await addActivity(lms, course, { game: 'maze', questions: BANK.join('\n\n') });
  const people = range(LEARNERS).map((n) => ({
    id: `learner-${n}`,
    name: `Sample ${n}`,
    role: 'learner' as const,
  }));
  course.people.push(...people);
  const start = performance.now();
  const launches = await Promise.allSettled(
    people.map((person) => launch(lms, { course, link, person })),
  );
  const tokens = launches.flatMap((one) => (one.status === 'fulfilled' ? one.value.token : []));
  const failed = launches.find((one) => one.status === 'rejected');
  if (failed) console.error('The first launch that failed:', failed.reason);
  const result = `${LEARNERS - tokens.length} errors, ${((performance.now() - start) / 1000).toFixed(1)} s`;
  const row = {
    measure: '1,000 LTI launches at once',
    result,
    target: 'no error',
    met: tokens.length === LEARNERS,
  };
  return { tokens, graded: () => link.grades.size, row };
}

async function race(ours: Crowd, bare: Crowd): Promise<Row[]> {
  const opening = [{ op: 'start' }, ...range(QUESTIONS).map((slot) => ({ op: 'deal', slot }))];
  await ours.send(opening);
  await bare.send(opening.slice(0, 2));
  ours.waits.length = 0;
  const rates: Record<'ours' | 'bare', number[]> = { ours: [], bare: [] };
  for (const round of range(ROUNDS)) {
    const answers = range(SLOTS_A_ROUND).map((n) => ({
      op: 'answer',
      slot: round * SLOTS_A_ROUND + n,
      number: 1,
      response: 'o1',
      seconds: 3,
    }));
    rates.ours.push(await ours.send(answers));
    rates.bare.push(await bare.send(answers));
  }
  const overall = (each: number[]): number =>
    Math.round((ROUNDS - 1) / each.slice(1).reduce((sum, rate) => sum + 1 / rate, 0));
  const [rate, baseline] = [overall(rates.ours), overall(rates.bare)];
  return [
    {
      measure: 'Answers a second, 1,000 learners at once',
      result: `${rate} (${(rate / baseline).toFixed(2)} of the baseline)`,
      baseline: `${baseline}: bare Fastify, one durable insert`,
      target: 'at least half',
      met: rate >= baseline / 2 && bare.errors === 0,
    },
    {
      measure: 'Wait for a verdict in that rush, 95th percentile',
      result: ms(percentile(ours.waits, 0.95)),
    },
  ];
}

async function finishAll(ours: Crowd, graded: () => number): Promise<Row> {
  const start = performance.now();
  await ours.send([{ op: 'finish', ending: { outcome: 'won' } }]);
  while (graded() < ours.tokens.length && performance.now() - start < 120_000) {
    await new Promise((resolve) => setTimeout(resolve, 50));
  }
  return {
    measure: '1,000 learners play 20 questions and finish at once',
    result: `${ours.errors} errors, ${graded()} grades in the LMS after ${((performance.now() - start) / 1000).toFixed(1)} s`,
    target: 'no error',
    met: ours.errors === 0 && graded() === LEARNERS,
  };
}

export async function measureAnswers(): Promise<Row[]> {
  const storage = await createTestStorage();
  const env = { ...storage.env, DATABASE_URL: '' };
  const [server, lms] = await Promise.all([startServerProcess(env), startPracticeLms()]);
  const baseline = fork(
    new URL('bare-server.mjs', import.meta.url),
    [join(env.PLAYLEAF_DATA, 'bare.sqlite')],
    { execArgv: [] },
  );
  try {
    const [bareUrl] = (await once(baseline, 'message')) as [string];
    const invitation = await runCommand({ ...env, PLAYLEAF_URL: server.url }, 'platform', 'invite');
    await registerTool(lms, invitation.stdout.trim());
    const { tokens, graded, row } = await launchAll(lms);
    const [ours, bare] = [new Crowd(server.url, tokens), new Crowd(bareUrl, tokens)];
    const rows = [row, ...(await race(ours, bare)), await finishAll(ours, graded)];
    await Promise.all([ours.pool.destroy(), bare.pool.destroy()]);
    return rows;
  } finally {
    baseline.kill();
    await server.stop();
    await Promise.all([lms.close(), storage.remove()]);
  }
}
