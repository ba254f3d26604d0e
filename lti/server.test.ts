import { readdirSync, readFileSync } from 'node:fs';
import { brotliDecompressSync, gunzipSync } from 'node:zlib';
import { expect, onTestFinished, test } from 'vitest';
import { readConfig } from './config.ts';
import { migrate } from './database/migrate.ts';
import { openDatabase } from './database/open.ts';
import { builtPath } from './http/files.ts';
import { sweepExpired } from './launch/upkeep.ts';
import { useServer } from './testing/classroom.ts';
import { seedLaunch, seedLink } from './testing/seed.ts';
import { startTestServer } from './testing/server.ts';

const server = useServer();
const activity = { game: 'quiz', settings: {}, bank: [] };
const largest = (folder) =>
  readdirSync(builtPath(folder), { withFileTypes: true })
    .map(({ name }) => name)
    .filter((name) => name.endsWith('.js'))
    .find((name) => readFileSync(builtPath(`${folder}/${name}`)).length > 5000);

test('the loader keeps its address and is revalidated, while its chunks last for ever, precompressed', async () => {
  const loader = await server.app.inject('/sdk/playleaf.js');
  expect(loader.headers).toMatchObject({
    'cache-control': 'no-cache',
    'access-control-allow-origin': '*',
  });
  const again = await server.app.inject({
    url: '/sdk/playleaf.js',
    headers: { 'if-none-match': loader.headers.etag },
  });
  expect(again.statusCode).toBe(304);

  const chunk = `sdk/chunks/${largest('sdk/chunks')}`;
  for (const [encoding, unpack] of [
    ['br', brotliDecompressSync],
    ['gzip', gunzipSync],
  ]) {
    const { headers, rawPayload } = await server.app.inject({
      url: `/${chunk}`,
      headers: { 'accept-encoding': encoding },
    });
    expect(headers).toMatchObject({ 'content-encoding': encoding, vary: 'accept-encoding' });
    expect(headers['cache-control']).toContain('immutable');
    expect(headers['content-type']).toContain('javascript');
    expect(unpack(rawPayload).equals(readFileSync(builtPath(chunk)))).toBe(true);
  }
  const missing = await server.app.inject('/sdk/chunks/gone.js');
  expect([missing.statusCode, /immutable/.test(missing.headers['cache-control'])]).toEqual([
    404,
    false,
  ]);
});

test('nothing outside the SDK folder is served, and the demo exists only with --demo', async () => {
  for (const url of [
    '/sdk/..%2fnode/cli.js',
    '/sdk/%2e%2e/node/cli.js',
    '/lms',
    '/banks/cells.gift',
  ]) {
    expect([403, 404], url).toContain((await server.app.inject(url)).statusCode);
  }
});

test('pages have a strict policy, /admin cannot be framed, and the Python frame is sandboxed', async () => {
  const policy = async (url) => (await server.app.inject(url)).headers['content-security-policy'];
  expect(await policy('/lti/play')).toMatch(/^default-src 'none'; script-src 'self';/);
  expect(await policy('/sdk/frame.html')).toMatch(/script-src 'self';.*connect-src 'self' https:/);
  expect(await policy('/admin')).toContain("frame-ancestors 'none'");
  const { frame } = (await server.app.inject('/sdk/python/manifest.json')).json();
  expect(await policy(`/sdk/python/${frame}`)).toBe('sandbox allow-scripts');
});

test('other origins may call practice, but not launched play', async () => {
  const preflight = async (url) => (await server.app.inject({ method: 'OPTIONS', url })).headers;
  expect((await preflight('/api/public/x/referee'))['access-control-allow-headers']).toContain(
    'authorization',
  );
  expect((await preflight('/api/referee'))['access-control-allow-origin']).toBeUndefined();
});

test('bodies are limited to 1 MB, and to 20 MB for a teacher', async () => {
  const { headers } = await seedLaunch(
    server.services,
    await seedLink(server.services, activity),
    't',
    'teacher',
  );
  const send = async (url, megabytes) => {
    const payload = {
      title: 'Big',
      questions: 'Is it? {T}',
      padding: 'x'.repeat(megabytes * 2 ** 20),
    };
    return (await server.app.inject({ method: 'POST', url, headers, payload })).json().code;
  };
  expect([
    await send('/api/referee', 1),
    await send('/api/banks', 2),
    await send('/api/banks', 20),
  ]).toEqual(['request/too-large', undefined, 'request/too-large']);
});

test("the rate limit is per address, believes only a trusted proxy's header, and spares files", async () => {
  const { app, close } = await startTestServer({ env: { PLAYLEAF_RATE_LIMIT: '2' } });
  onTestFinished(close);
  const statuses = async (url, remoteAddress, forwarded) => {
    const found = [];
    for (const address of forwarded) {
      found.push(
        (await app.inject({ url, remoteAddress, headers: { 'x-forwarded-for': address } }))
          .statusCode,
      );
    }
    return found;
  };
  const several = ['192.0.2.1', '192.0.2.2', '192.0.2.3'];
  expect(await statuses('/lti/canvas.json', '127.0.0.1', several)).toEqual([200, 200, 200]);
  expect(await statuses('/lti/canvas.json', '198.51.100.1', several)).toEqual([200, 200, 429]);
  expect(await statuses('/sdk/playleaf.js', '198.51.100.1', several)).toEqual([200, 200, 200]);
  expect(await statuses('/healthz', '198.51.100.1', several)).toEqual([200, 200, 200]);
  const refused = await app.inject({ url: '/lti/canvas.json', remoteAddress: '198.51.100.1' });
  expect([refused.json().code, Number(refused.headers['retry-after']) > 0]).toEqual([
    'request/too-many',
    true,
  ]);
});

test('guesses at the admin secret stop after thirty a minute', async () => {
  const guess = {
    method: 'POST',
    url: '/admin/sign-in',
    headers: { origin: server.url },
    payload: { secret: 'guess' },
  };
  const replies = await Promise.all(Array.from({ length: 31 }, () => server.app.inject(guess)));
  expect(replies.filter(({ statusCode }) => statusCode === 429)).toHaveLength(1);
});

test('migrating again changes nothing, and lapsed launches are swept away', async () => {
  const { services } = server;
  const link = await seedLink(services, activity);
  await seedLaunch(services, link, 'early');
  server.advanceClock(3_600_001);
  const { learnerId } = await seedLaunch(services, link, 'late');
  await migrate(services.db);
  await sweepExpired(services);
  expect(await services.db.selectFrom('launches').select('learnerId').execute()).toEqual([
    { learnerId },
  ]);
});

test('a database of a newer release, and one that cannot be opened, are refused in a sentence', async () => {
  const { services, close } = await startTestServer();
  onTestFinished(close);
  await services.db
    .insertInto('kysely_migration')
    .values({ name: '999-later', timestamp: new Date().toISOString() })
    .execute();
  await expect(openDatabase(services.config)).rejects.toMatchObject({ code: 'database/newer' });
  const notAFolder = readConfig({ PLAYLEAF_DATA: builtPath('sdk/playleaf.js') });
  await expect(openDatabase(notAFolder)).rejects.toThrow(
    /could not be opened: .*Check PLAYLEAF_DATA/,
  );
});

test.each([
  [{ PORT: 'eighty' }, 'PORT must be a number from 0 to 65535.'],
  [
    { PLAYLEAF_URL: 'https://school.example.edu/games' },
    'PLAYLEAF_URL must be an address with no path, such as https://games.example.edu.',
  ],
  [
    { DATABASE_URL: 'mysql://user:secret@db' },
    'DATABASE_URL must be an address that starts with postgres://.',
  ],
  [{ PLAYLEAF_TRUST_PROXY: 'true' }, expect.stringContaining('must be a list of addresses')],
  [{ PLAYLEAF_ALLOW_PRIVATE: 'yes' }, 'PLAYLEAF_ALLOW_PRIVATE must be 1 or 0.'],
])('%j is refused in a sentence', (env, message) => {
  expect(() => readConfig(env)).toThrow(expect.objectContaining({ message }));
});
