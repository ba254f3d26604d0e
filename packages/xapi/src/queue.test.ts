import { afterEach, beforeEach, expect, it, vi } from 'vitest';
import { StatementQueue } from './queue.ts';
import { initialized } from './statements.ts';
import { startRecordStore } from './testing/record-store.ts';
import { memoryStorage, throwingStorage } from './testing/storage.ts';

const scope = {
  actor: { mbox: 'mailto:sam@example.edu' },
  activityIri: 'urn:sample',
  attempt: crypto.randomUUID(),
  game: 'maze',
  language: 'en',
};
const some = (count) =>
  Array.from({ length: count }, () =>
    initialized(scope, { id: crypto.randomUUID(), timestamp: new Date().toISOString() }, 'seed'),
  );

let store, queues, problems;
beforeEach(async () => {
  vi.stubGlobal('localStorage', memoryStorage());
  [store, queues, problems] = [await startRecordStore(), [], []];
});
afterEach(async () => {
  await Promise.all(queues.map(leave));
  store.close();
  vi.unstubAllGlobals();
});

function open(statements = [], options = {}) {
  const queue = new StatementQueue({
    endpoint: store.endpoint,
    auth: store.auth,
    onProblem: (problem) => problems.push(problem),
    ...options,
  });
  for (const statement of statements) queue.add(statement);
  queues.push(queue);
  return queue;
}

function leave(queue) {
  queue.stop();
  return queue.flush();
}

it('delivers in order and in batches, and leaves nothing stored', async () => {
  const statements = some(120);
  await open(statements).flush();
  expect([store.statements, store.requests, localStorage.length]).toEqual([statements, 3, 0]);
});

it('tries again by itself', async () => {
  store.fault = 503;
  const queue = open(some(2));
  await queue.flush();
  store.fault = undefined;
  await expect.poll(() => store.statements.length, { timeout: 60_000 }).toBe(2);
  expect(problems).toEqual([]);
});

it("keeps two tabs' statements through an outage and a reload, for the same learner only", async () => {
  store.fault = 'down';
  const statements = some(6);
  await Promise.all([open(statements.slice(0, 3)), open(statements.slice(3))].map(leave));
  store.fault = undefined;
  expect(open([], { owner: 'someone else' }).size).toBe(0);
  await open().flush();
  expect(new Set(store.statements)).toEqual(new Set(statements));
});

it('stores each statement once when a reply is lost', async () => {
  const statements = some(7);
  store.fault = 'lose-reply';
  const queue = open(statements.slice(0, 4));
  await queue.flush();
  store.fault = undefined;
  for (const statement of statements.slice(4)) queue.add(statement);
  await queue.flush();
  expect([store.statements, queue.size, problems]).toEqual([statements, 0, []]);
});

it('sets a bad statement aside with the reason, and delivers its batch', async () => {
  const statements = some(9);
  store.refuses = ({ id }) => id === statements[4].id;
  await open(statements).flush();
  expect(store.statements).toEqual(statements.toSpliced(4, 1));
  expect(problems).toMatchObject([
    { code: 'xapi/refused', message: expect.stringContaining('HTTP 400: Unwelcome') },
  ]);
  expect(JSON.parse(localStorage.getItem('playleaf:xapi-refused'))).toEqual([
    { reason: 'HTTP 400: Unwelcome', statement: statements[4] },
  ]);
});

it('keeps what a wrong credential could not send, and says so once', async () => {
  const queue = open(some(2), { auth: 'Basic wrong' });
  await queue.flush();
  await leave(queue);
  expect(problems.map(({ code }) => code)).toEqual(['xapi/denied']);
  await open().flush();
  expect(store.statements).toHaveLength(2);
});

it('works from memory where storage throws', async () => {
  vi.stubGlobal('localStorage', throwingStorage);
  store.fault = 'down';
  const queue = open(some(3));
  await queue.flush();
  store.fault = undefined;
  await queue.flush();
  expect(store.statements).toHaveLength(3);
});
