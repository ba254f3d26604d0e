// Every connection here goes to a mock of this file. Other addresses meet only the pure check.
import { createServer } from 'node:http';
import { gzipSync } from 'node:zlib';
import { expect, onTestFinished, test } from 'vitest';
import { readConfig } from '../config.ts';
import { startTestServer } from '../testing/server.ts';
import { checkPublicUrl, isPublicAddress, publicLookup } from './addresses.ts';
import { ANY_ADDRESS, Outgoing } from './outgoing.ts';

async function mock(answer = (_, response) => response.end('hello')) {
  const requests = [];
  const server = createServer((request, response) => {
    requests.push(request);
    answer(request, response);
  });
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  onTestFinished(() => void server.close());
  const { port } = server.address();
  return { requests, port, url: `http://127.0.0.1:${port}` };
}
const redirecting = (status, location) =>
  mock((_, response) => response.writeHead(status, { location }).end());

function outgoingWith(guard) {
  const outgoing = new Outgoing(guard);
  onTestFinished(() => outgoing.close());
  return outgoing;
}

test.each([
  '127.0.0.1',
  '10.1.2.3',
  '172.16.0.1',
  '192.168.1.1',
  '169.254.1.1',
  '100.64.0.1',
  '0.0.0.0',
  '224.0.0.1',
  '::1',
  '::',
  'fe80::1',
  'fd00::1',
  '::ffff:10.0.0.1',
  '::a00:1',
  '64:ff9b::a00:1',
  '2002:a00:1::',
])('%s is not public', (address) => expect(isPublicAddress(address)).toBe(false));

test('ordinary addresses are public', () => {
  expect(['172.32.0.1', '11.0.0.1', '2a00::1'].map(isPublicAddress)).toEqual([true, true, true]);
});

test.each([
  ['https://2130706433/', 'outgoing/private'],
  ['https://0x7f.1/', 'outgoing/private'],
  ['https://[::ffff:127.0.0.1]/', 'outgoing/private'],
  ['http://lms.example.edu/', 'outgoing/plain-http'],
])('the check refuses %s', (url, code) => {
  expect(() => checkPublicUrl(new URL(url))).toThrow(expect.objectContaining({ code }));
});

test('a server refuses private addresses unless told otherwise, and says how to allow them', async () => {
  const target = await mock();
  const server = await startTestServer({ env: { PLAYLEAF_ALLOW_PRIVATE: '' } });
  onTestFinished(server.close);
  expect(readConfig({}).allowPrivate).toBe(false);
  for (const url of [target.url, `https://localhost:${target.port}`]) {
    await expect(server.services.outgoing.fetch(url)).rejects.toThrow(
      /private address.*PLAYLEAF_ALLOW_PRIVATE=1/,
    );
  }
  expect(target.requests).toEqual([]);
});

test('a name that resolves to a private address is refused before any connection', async () => {
  const target = await mock();
  const lookup = (_, { all }, done) =>
    all ? done(null, [{ address: '127.0.0.1', family: 4 }]) : done(null, '127.0.0.1', 4);
  const url = `http://lms.invalid:${target.port}`;
  const guarded = outgoingWith({ checkUrl() {}, lookup: publicLookup(lookup) });
  await expect(guarded.fetch(url)).rejects.toMatchObject({ code: 'outgoing/private' });
  expect(target.requests).toEqual([]);
  expect((await outgoingWith({ checkUrl() {}, lookup }).fetch(url)).text).toBe('hello');
});

test('a redirect meets the same check', async () => {
  const target = await mock();
  const first = await redirecting(302, target.url);
  const outgoing = outgoingWith({
    checkUrl: (url) => url.origin === first.url || checkPublicUrl(url),
  });
  await expect(outgoing.fetch(first.url)).rejects.toMatchObject({ code: 'outgoing/private' });
  expect(target.requests).toEqual([]);
  expect((await outgoingWith(ANY_ADDRESS).fetch(first.url)).text).toBe('hello');
  expect(target.requests[0].headers['user-agent']).toMatch(/^Playleaf\//);
});

test('credentials follow no redirect to another origin, a POST never becomes a GET, and loops end', async () => {
  const outgoing = outgoingWith(ANY_ADDRESS);
  const target = await mock();
  const refused = { code: 'outgoing/redirect' };
  const [away, login] = [await redirecting(307, target.url), await redirecting(302, '/login')];
  await expect(
    outgoing.fetch(away.url, { headers: { authorization: 'Bearer x' } }),
  ).rejects.toMatchObject(refused);
  await expect(outgoing.fetch(login.url, { method: 'POST', body: 'x' })).rejects.toMatchObject(
    refused,
  );
  expect([target.requests.length, login.requests.length]).toEqual([0, 1]);
  await expect(outgoing.fetch(login.url)).rejects.toThrow('too many times');
});

test('a huge reply is cut off, also when it is compressed, and only web addresses are taken', async () => {
  const outgoing = outgoingWith(ANY_ADDRESS);
  const huge = Buffer.alloc(9 * 1024 * 1024);
  const plain = await mock((_, response) => response.end(huge));
  const packed = await mock((_, response) =>
    response.writeHead(200, { 'content-encoding': 'gzip' }).end(gzipSync(huge)),
  );
  for (const { url } of [plain, packed])
    await expect(outgoing.fetch(url)).rejects.toMatchObject({ code: 'outgoing/unreachable' });
  await expect(outgoing.fetch('data:,hello')).rejects.toMatchObject({ code: 'outgoing/bad-url' });
});
