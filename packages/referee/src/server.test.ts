import { memoryStorage } from '@playleaf/xapi/testing/storage';
import { afterEach, beforeEach, expect, it, vi } from 'vitest';
import { publicReferee, serverReferee } from './server.ts';

const URL = 'https://games.invalid/sdk/playleaf.js';
const DOWN = () => Promise.reject(new TypeError('Failed to fetch'));
const HANGS = () => new Promise(() => {});
const status = (code, headers) => async () =>
  Response.json({ code: 'some/problem', message: 'No.' }, { status: code, headers });

/** A network that gives these replies in turn, and then takes everything. */
function network(...replies) {
  const sent = [];
  vi.stubGlobal('fetch', async (url, { body, headers, keepalive }) => {
    sent.push({ ...JSON.parse(body), url, keepalive, authorization: headers.authorization });
    return replies.shift()?.() ?? Response.json({ value: {}, statements: [{ id: 'one' }] });
  });
  return sent;
}

function hide() {
  document.hidden = true;
  document.dispatchEvent(new Event('visibilitychange'));
}

let referee;
beforeEach(() => {
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
  vi.stubGlobal('document', new EventTarget());
  referee = serverReferee({ url: URL, token: 'secret' });
});
afterEach(() => {
  vi.useRealTimers();
  vi.unstubAllGlobals();
});

async function settle(promise) {
  let outcome;
  promise.then(
    (value) => (outcome = { value }),
    (error) => (outcome = { error }),
  );
  while (!outcome) {
    await new Promise(setImmediate);
    await vi.advanceTimersByTimeAsync(1000);
  }
  return outcome;
}

it('repeats an answer through a long outage, keeps the order, and says what is happening', async () => {
  const sent = network(...Array(30).fill(DOWN), status(502), status(429, { 'retry-after': '5' }));
  const connection = [];
  referee.onConnection = (isConnected) => connection.push(isConnected);
  const outcome = await settle(
    Promise.all([referee.answer(0, 'o1'), referee.finish({ outcome: 'won' })]),
  );
  expect(outcome.error).toBeUndefined();
  expect(sent.map(({ op }) => op)).toEqual([...Array(33).fill('answer'), 'finish']);
  expect(sent[32]).toMatchObject({
    number: 1,
    url: 'https://games.invalid/api/referee',
    authorization: 'Bearer secret',
  });
  expect(connection).toEqual([false, true]);
});

it("passes on the server's refusal and goes on to the next request", async () => {
  const sent = network(status(400));
  const [refused, next] = await Promise.all([settle(referee.deal(9)), settle(referee.deal(0))]);
  expect([refused.error.code, refused.error.message, next.error, sent.length]).toEqual([
    'some/problem',
    'No.',
    undefined,
    2,
  ]);
});

it('gives up on opening when there is no server, and on a request that always faults', async () => {
  network(...Array(4).fill(DOWN), ...Array(10).fill(status(500)));
  expect((await settle(referee.open())).error.code).toBe('referee/unreachable');
  expect((await settle(referee.deal(0))).error.code).toBe('some/problem');
});

it('sends only the newest of the saves that had to wait', async () => {
  const sent = network();
  await settle(Promise.all([1, 2, 3, 4].map((state) => referee.save(state))));
  expect(sent.map(({ state }) => state)).toEqual([1, 4]);
});

it('hands waiting answers and saves to the browser when the page hides, but no finish before an answer', async () => {
  const sent = network(HANGS);
  void referee.deal(0);
  void referee.answer(1, 'o2');
  void referee.finish({ outcome: 'won' });
  await vi.advanceTimersByTimeAsync(0);
  hide();
  void referee.save('last');
  const kept = sent.filter(({ keepalive }) => keepalive).map(({ op }) => op);
  expect(kept).toEqual(['deal', 'answer', 'save']);
});

it('does not repeat an answer that left as the page hid', async () => {
  const sent = network();
  hide();
  await settle(referee.answer(0, 'o1'));
  expect(sent).toMatchObject([{ op: 'answer', keepalive: true }]);
});

it('knows an anonymous visitor again, by a different secret at each server', async () => {
  vi.stubGlobal('localStorage', memoryStorage());
  const sent = network();
  for (const url of [URL, URL, 'https://other.invalid'])
    await settle(publicReferee({ url, activity: 'a/b' }).open());
  expect(sent[0].url).toBe('https://games.invalid/api/public/a%2Fb/referee');
  expect(sent.map(({ authorization }) => authorization === sent[0].authorization)).toEqual([
    true,
    true,
    false,
  ]);
});
