import { randomUUID } from 'node:crypto';
import { activityOf, playThrough, quiz, quizOf, sum } from '@playleaf/referee/testing/tiny-games';
import { faultsIn, verbOf } from '@playleaf/xapi/testing/validate';
import { verb } from '@playleaf/xapi/vocabulary';
import XAPI from '@xapi/xapi';
import { beforeAll, describe, expect, it } from 'vitest';
import { correctKey } from '../attempts/correct-key.ts';
import { listen } from '../server.ts';
import { refereeThrough, useServer } from '../testing/classroom.ts';
import { seedLaunch, seedLink } from '../testing/seed.ts';
import { createReadKey, removeReadKey } from './read-keys.ts';

const server = useServer();
const VERSION = { 'x-experience-api-version': '1.0.3' };
const world = {};

async function play(link, subject, answers) {
  const { token, learnerId } = await seedLaunch(server.services, link, subject);
  const { attempt } = await playThrough(refereeThrough(server, token), answers);
  return {
    token,
    attempt: attempt.id,
    agent: JSON.stringify({ account: { homePage: server.services.config.url, name: learnerId } }),
  };
}

// Ada and Ben in biology and Ada in history at one school, and Cy at another.
beforeAll(async () => {
  const { services } = server;
  await listen(server.app, services);
  const biology = await seedLink(
    services,
    activityOf(quiz, {}, [sum(1, { category: 'Sums' }), sum(2)]),
  );
  const history = await seedLink(services, quizOf(1), {
    platformId: biology.platformId,
    contextId: 'history',
  });
  const ada = await play(biology, 'ada', [true, true]);
  server.advanceClock(10_000);
  const between = new Date(services.now() - 5000).toISOString();
  const ben = await play(biology, 'ben', [false, false]);
  await play(history, 'ada', [true]);
  await play(await seedLink(services, quizOf(1)), 'cy', []);
  const iri = `${services.config.url}/activities/${biology.activityId}`;
  Object.assign(world, { biology, ada, ben, between, iri, key: await createReadKey(services) });
});

const get = (query = {}, authorization = world.key.authorization) =>
  server.app.inject({ url: '/xapi/statements', query, headers: { ...VERSION, authorization } });
const statements = async (query, authorization) =>
  (await get(query, authorization)).json().statements;
const verbs = async (query) =>
  (await statements({ ascending: 'true', ...query })).map(verbOf).join(' ');

describe('filters', () => {
  it('give everything, newest first, as valid stored statements', async () => {
    const response = await get();
    const all = response.json().statements;
    expect([all.length, verbOf(all[0]), verbOf(all.at(-1)), response.json().more]).toEqual([
      21,
      'terminated',
      'initialized',
      '',
    ]);
    expect(faultsIn(all)).toEqual([]);
    expect(all[0]).toMatchObject({ version: '1.0.3', stored: all[0].timestamp });
    expect(response.headers).toMatchObject({
      ...VERSION,
      'x-experience-api-consistent-through': expect.any(String),
    });
  });

  it('pick by agent, verb and registration, alone and together', async () => {
    expect(await statements({ agent: world.ada.agent })).toHaveLength(11);
    expect(await verbs({ verb: verb('passed').id })).toBe('passed passed');
    expect(await verbs({ registration: world.ben.attempt })).toBe(
      'initialized answered answered completed failed terminated',
    );
    expect(await verbs({ agent: world.ben.agent, verb: verb('answered').id })).toBe(
      'answered answered',
    );
    expect(await verbs({ agent: world.ada.agent, registration: world.ben.attempt })).toBe('');
    expect(await verbs({ registration: randomUUID() })).toBe('');
  });

  it("do not find a pseudonym by the LMS's user id", async () => {
    expect(
      await verbs({
        agent: JSON.stringify({ account: { homePage: 'https://lms.invalid', name: 'ada' } }),
      }),
    ).toBe('');
    expect(await verbs({ agent: '{"mbox":"mailto:ada@example.edu"}' })).toBe('');
  });

  it('pick by activity, and by related activity', async () => {
    const related = (activity) => statements({ activity, related_activities: 'true' });
    expect(await statements({ activity: world.iri })).toHaveLength(8);
    expect(await statements({ activity: `${world.iri}/questions/${sum(1).id}` })).toHaveLength(2);
    expect(await related(world.iri)).toHaveLength(12);
    expect(await related(`${world.iri}/skills/Sums`)).toHaveLength(2);
    expect(
      await related(`${server.services.config.url}/courses/${world.biology.courseId}`),
    ).toHaveLength(12);
    expect(await related('https://elsewhere.example/x')).toEqual([]);
  });

  it('split on stored time, with `since` exclusive and `until` inclusive', async () => {
    const early = await statements({ until: world.between });
    expect([early.length, (await statements({ since: world.between })).length]).toEqual([6, 15]);
    expect(await statements({ until: early[0].stored })).toHaveLength(6);
    expect(await statements({ since: early[0].stored })).toHaveLength(15);
  });

  it('find one statement by its id, also as ids only and as multipart', async () => {
    const [one] = await statements({ verb: verb('answered').id });
    expect((await get({ statementId: one.id })).json()).toEqual(one);
    const bare = (await get({ statementId: one.id, format: 'ids' })).json();
    expect([bare.verb, bare.object]).toEqual([
      { id: one.verb.id },
      { objectType: 'Activity', id: one.object.id },
    ]);
    const multipart = await get({ statementId: one.id, attachments: 'true' });
    expect(multipart.headers['content-type']).toMatch(/^multipart\/mixed; boundary=/);
    expect(JSON.parse(multipart.body.split('\r\n')[3])).toEqual(one);
  });

  it.each([
    [{ since: 'yesterday' }, '"since" must be a time such as'],
    [{ until: '2026-13-45' }, '"until" must be a time that exists'],
    [{ limit: '-1' }, '"limit" must be a whole number'],
    [{ verb: 'passed' }, '"verb" must be an IRI'],
    [{ agent: '{}' }, '"agent" must be an xAPI agent'],
    [{ agent: '{"account":{"homePage":"a:b","name":"\\u0000"}}' }, '"agent" must be an xAPI agent'],
    [{ registration: '7' }, '"registration" must be a UUID'],
    [{ Verb: 'a:b' }, '"Verb" is not a parameter'],
    [{ statementId: randomUUID(), limit: '1' }, '"statementId" goes only with'],
  ])('refuse %o', async (query, words) => {
    const response = await get(query);
    expect([response.statusCode, response.json().message]).toEqual([
      400,
      expect.stringContaining(words),
    ]);
  });
});

it.each([true, false])('pages for an independent client (ascending: %s)', async (ascending) => {
  const client = new XAPI({
    endpoint: `${server.services.config.url}/xapi/`,
    auth: world.key.authorization,
    adapter: 'fetch',
  });
  expect((await client.getAbout()).data.version).toEqual(['1.0.3']);
  let { data } = await client.getStatements({ limit: 4, ascending, since: world.between });
  const seen = [...data.statements];
  while (data.more) {
    expect(data.more).toMatch(/^\/xapi\/statements\?/);
    ({ data } = await client.getMoreStatements({ more: data.more }));
    seen.push(...data.statements);
  }
  expect(seen).toEqual(await statements({ ascending: String(ascending), since: world.between }));
});

describe('keys', () => {
  it('read only their own platform or course, whatever they ask for', async () => {
    const { platformId, courseId } = world.biology;
    const school = (await createReadKey(server.services, { platformId })).authorization;
    const course = (await createReadKey(server.services, { platformId, courseId })).authorization;
    expect(await statements({}, school)).toHaveLength(17);
    expect(await statements({}, course)).toHaveLength(12);
    expect(await statements({ agent: world.ada.agent }, course)).toHaveLength(6);
    const [foreign] = await statements();
    for (const key of [school, course]) {
      expect((await get({ statementId: foreign.id }, key)).statusCode).toBe(404);
      expect(await statements({ registration: foreign.context.registration }, key)).toEqual([]);
      expect(
        await statements(
          {
            activity: foreign.context.contextActivities.grouping[0].id,
            related_activities: 'true',
          },
          key,
        ),
      ).toEqual([]);
    }
  });

  it('are needed, and a launch token or a removed key is none', async () => {
    const key = await createReadKey(server.services);
    expect((await get({}, `Bearer ${key.secret}`)).statusCode).toBe(200);
    await removeReadKey(server.services, key.id);
    for (const authorization of [
      '',
      key.authorization,
      `Bearer ${world.ada.token}`,
      `Basic ${btoa(`x:${world.key.secret}`)}`,
    ]) {
      expect((await get({}, authorization)).statusCode).toBe(401);
    }
  });

  it('cannot write, and must name the version', async () => {
    const headers = { authorization: world.key.authorization };
    const url = '/xapi/statements';
    expect(
      (
        await server.app.inject({
          method: 'POST',
          url,
          headers: { ...headers, ...VERSION },
          payload: {},
        })
      ).statusCode,
    ).toBe(405);
    expect((await server.app.inject({ url, headers })).json().code).toBe('records/bad-version');
  });
});

it('shows a voided statement only by voidedStatementId, and its voiding under the same filters', async () => {
  const activity = `${world.iri}/questions/${sum(2).id}`;
  const [{ id }] = await statements({ activity });
  const question = sum(2, { keyOffset: 1 }).spec;
  await correctKey(server.services, {
    activityId: world.biology.activityId,
    taskId: sum(2).id,
    question,
  });
  expect((await get({ statementId: id })).statusCode).toBe(404);
  expect((await get({ voidedStatementId: id })).json().id).toBe(id);
  expect(await verbs({ activity, verb: verb('answered').id })).toBe(
    'voided answered voided answered',
  );
  expect(await statements({ verb: verb('voided').id })).toHaveLength(6);
});
