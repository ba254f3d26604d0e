// Queries and memory as the store grows tenfold. With TEST_DATABASE_URL it runs on PostgreSQL.
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { verb } from '@playleaf/xapi/vocabulary';
import { sql } from 'kysely';
import { readConfig } from '../../lti/config.ts';
import { builtPath } from '../../lti/http/files.ts';
import { createReadKey } from '../../lti/records/read-keys.ts';
import { openServices } from '../../lti/services.ts';
import { startServerProcess } from '../../lti/testing/process.ts';
import { seedLink } from '../../lti/testing/seed.ts';
import { createTestStorage } from '../../lti/testing/storage.ts';
import { ms, percentile, type Row } from '../measure.ts';
import { FIRST_STORED, OLD_QUESTION, ORIGIN, attemptId, fill } from './fill.ts';

const SIZES = [100_000, 1_000_000] as const;
const RUNS = 60;
/** A tenfold store may cost this much more and still count as flat. */
const FLAT = 1.5;

type Env = Record<string, string>;
const at = (n: number): string => new Date(FIRST_STORED + n * 1000).toISOString();

/** Each looks for old statements, which a scan from the newest would reach last. */
const QUERIES: Record<string, string>[] = [
  {},
  { agent: JSON.stringify({ account: { homePage: ORIGIN, name: 'learner-3' } }) },
  { registration: attemptId(7) },
  { verb: verb('passed').id },
  { verb: verb('failed').id },
  { verb: verb('voided').id },
  { activity: OLD_QUESTION },
  { activity: `${ORIGIN}/activities/activity-2`, related_activities: 'true' },
  {
    activity: `${ORIGIN}/activities/activity-2`,
    related_activities: 'true',
    verb: verb('passed').id,
  },
  { since: at(500), until: at(900) },
  { after: `${FIRST_STORED + 900_000}-900` },
];

function megabytesOf(pid: number): number {
  return Number(execFileSync('ps', ['-o', 'rss=', '-p', String(pid)])) / 1024;
}

async function timeQuery(url: string, authorization: string): Promise<number> {
  const times: number[] = [];
  for (let run = 0; run < RUNS; run++) {
    const start = performance.now();
    const reply = await fetch(url, {
      headers: { authorization, 'x-experience-api-version': '1.0.3' },
    });
    const text = await reply.text();
    if (!reply.ok) throw new Error(text);
    times.push(performance.now() - start);
  }
  return percentile(times, 0.5);
}

async function exportPeak(env: Env): Promise<number> {
  const child = spawn(process.execPath, [builtPath('node/cli.js'), 'export'], {
    env: { ...process.env, ...env },
    stdio: ['ignore', 'ignore', 'inherit'],
  });
  let peak = 0;
  const timer = setInterval(() => (peak = Math.max(peak, megabytesOf(child.pid!))), 200);
  const [code] = (await once(child, 'exit')) as [number];
  clearInterval(timer);
  if (code !== 0) throw new Error('The export failed.');
  return peak;
}

async function sample(
  env: Env,
  keys: string[],
): Promise<Record<'slowest' | 'all' | 'server' | 'export', number>> {
  const server = await startServerProcess(env);
  const times: number[] = [];
  try {
    for (const key of keys) {
      for (const query of QUERIES) {
        times.push(
          await timeQuery(`${server.url}/xapi/statements?${new URLSearchParams(query)}`, key),
        );
      }
    }
    const { pid } = JSON.parse(server.log[0]!) as { pid: number };
    const all = times.reduce((sum, time) => sum + time) / times.length;
    return {
      slowest: Math.max(...times),
      all,
      server: megabytesOf(pid),
      export: await exportPeak(env),
    };
  } finally {
    await server.stop();
  }
}

export async function measureStore(): Promise<Row[]> {
  const { env, remove } = await createTestStorage();
  const services = await openServices(readConfig(env));
  try {
    const { id: linkId, platformId } = await seedLink(services, {
      game: 'maze',
      settings: {},
      bank: [],
    });
    const courseId = 'course-0';
    await services.db
      .insertInto('courses')
      .values({ id: courseId, platformId, contextId: 'first', title: '' })
      .execute();
    const scopes = [{}, { platformId }, { platformId, courseId }];
    const keys = await Promise.all(
      scopes.map(async (scope) => (await createReadKey(services, scope)).authorization),
    );
    const samples = [];
    let size = 0;
    for (const wanted of SIZES) {
      for (; size < wanted; size += SIZES[0])
        await fill(services, { platformId, linkId }, size, size + SIZES[0]);
      // A server that has run for a while has had this done for it.
      if (services.dialect === 'postgres') await sql`analyze`.execute(services.db);
      samples.push(await sample(env, keys));
    }
    const [small, large] = [samples[0]!, samples[1]!];
    const row = (
      measure: string,
      field: keyof typeof small,
      show: (value: number) => string,
    ): Row => ({
      measure: `${measure}, 1,000,000 statements`,
      result: show(large[field]),
      baseline: `${show(small[field])} with 100,000`,
      target: `at most ${FLAT} times`,
      met: large[field] <= small[field] * FLAT,
    });
    const megabytes = (value: number): string => `${Math.round(value)} MB`;
    return [
      row(`Mean of ${QUERIES.length * keys.length} statement queries`, 'all', ms),
      row('Slowest of those queries', 'slowest', ms),
      row("The server's memory after them", 'server', megabytes),
      row('Peak memory of a full export', 'export', megabytes),
    ];
  } finally {
    await services.close();
    await remove();
  }
}
