import { playThrough } from '@playleaf/referee/testing/tiny-games';
import { startRecordStore } from '@playleaf/xapi/testing/record-store';
import { verbOf } from '@playleaf/xapi/testing/validate';
import { afterAll, beforeEach, expect, it } from 'vitest';
import { searchStatements } from '../records/search.ts';
import { openClassroom, useServer } from '../testing/classroom.ts';
import { forwardStatements } from './forward.ts';
import { listSetAside, outboxHealth, retrySetAside } from './health.ts';

const store = await startRecordStore();
const server = useServer({
  PLAYLEAF_LRS_URL: store.endpoint,
  PLAYLEAF_LRS_AUTH: 'key:secret',
  PLAYLEAF_ACTORS: 'named',
});
afterAll(() => store.close());
beforeEach(
  () =>
    void Object.assign(store, {
      statements: [],
      requests: 0,
      fault: undefined,
      refuses: () => false,
    }),
);

async function played() {
  const room = await openClassroom(server);
  await playThrough(await room.enter(), [true, false]);
  return room;
}

function forward(afterMs = 0) {
  server.advanceClock(afterMs);
  return forwardStatements(server.services);
}

const health = async () => (await outboxHealth(server.services)).statements;

it('sends statements in order, once, though two workers run', async () => {
  const room = await played();
  await Promise.all([forward(), forward()]);
  await forward(60_000);
  expect(store.statements).toEqual(await room.statements());
  expect(await health()).toEqual({ waiting: 0, setAside: 0, oldestAt: null, lastError: null });
});

it("names actors by the platform's user id where the admin asks for it", async () => {
  const room = await played();
  await forward();
  const agent = {
    objectType: 'Agent',
    name: 'ada',
    account: { homePage: room.platform.issuer, name: 'ada' },
  };
  expect(store.statements[0].actor).toEqual(agent);
  expect(await searchStatements(server.services, {}, { agent, limit: 50 })).toHaveLength(6);
});

it.each(['down', 'lose-reply', 401, 503])(
  'loses and repeats nothing when the store is %s',
  async (fault) => {
    const room = await played();
    store.fault = fault;
    await forward();
    expect(await health()).toMatchObject({
      waiting: 6,
      lastError: expect.stringContaining('takes no statements'),
    });
    store.fault = undefined;
    await playThrough(await room.enter('ben'), []);
    await forward(60_000);
    expect(store.statements).toEqual(await room.statements());
    expect((await health()).waiting).toBe(0);
  },
);

it('sets one bad statement aside with the reason, and delivers the rest', async () => {
  await played();
  store.refuses = (statement) => verbOf(statement) === 'completed';
  await forward();
  expect(store.statements.map(verbOf).join(' ')).toBe(
    'initialized answered answered failed terminated',
  );
  expect(await listSetAside(server.services)).toMatchObject([
    { kind: 'statement', error: expect.stringContaining('HTTP 400: Unwelcome') },
  ]);
  store.refuses = () => false;
  expect(await retrySetAside(server.services)).toBe(1);
  await forward();
  expect(store.statements).toHaveLength(6);
});
