import { readFile, stat } from 'node:fs/promises';
import { createLocalJWKSet, decodeProtectedHeader, jwtVerify } from 'jose';
import { beforeAll, expect, test } from 'vitest';
import { formIn, registerTool, Visitor } from '../../demo/lms/visitor.ts';
import { startPracticeLms } from '../../demo/lms/lms.ts';
import { listPlatforms } from '../platforms/platforms.ts';
import { playQuiz, useSchools } from '../testing/school.ts';
import { makeAdminSecret, secretFile } from './secret.ts';

const world = useSchools('canvas');
const DAY = 86_400_000;
let secret;
beforeAll(async () => void (secret = await makeAdminSecret(world.server.services)));

async function signedIn(given = secret) {
  const { url } = world.server;
  const visitor = new Visitor();
  const post = (path, fields = {}, origin = url) =>
    visitor.post({ action: `${url}/admin/${path}`, fields }, { origin });
  const landing = await post('sign-in', { secret: given });
  return { landing, post, get: (path = '') => visitor.open(`${url}/admin${path}`) };
}

test('the secret is made once, and is kept only in a private file', async () => {
  const { services } = world.server;
  expect(await makeAdminSecret(services)).toBeUndefined();
  expect(await readFile(secretFile(services), 'utf8')).toBe(`${secret}\n`);
  expect((await stat(secretFile(services))).mode & 0o077).toBe(0);
  expect(
    JSON.stringify(await services.db.selectFrom('secrets').selectAll().execute()),
  ).not.toContain(secret);
});

test('only the secret signs in, forms from other origins are refused, and signing out works', async () => {
  expect((await signedIn('guess')).landing).toMatchObject({
    status: 401,
    text: expect.stringContaining('not the admin secret'),
  });
  const admin = await signedIn();
  expect(admin.landing.text).toContain(world.canvas.school.tool.clientId);
  expect((await admin.post('invitations', {}, world.canvas.school.url)).status).toBe(403);
  expect((await admin.post('sign-out')).status).toBe(401);
});

test("the pages and what they refuse follow the browser's language", async () => {
  const { url } = world.server;
  const visitor = new Visitor();
  const headers = { 'accept-language': 'de-AT,de;q=0.9,en;q=0.5', origin: url };
  const post = (path, fields) => visitor.post({ action: `${url}/admin/${path}`, fields }, headers);
  expect((await post('sign-in', { secret: 'guess' })).text).toContain('nicht das Admin-Geheimnis');
  await post('sign-in', { secret });
  const { text } = await visitor.open(`${url}/admin?done=saved`, { headers });
  expect(text).toContain('<html lang="de">');
  expect(text).toContain('Die Plattform ist gespeichert.');
  expect((await post('platforms', { issuer: '' })).text).toContain('„issuer“ wird benötigt.');
});

test('a platform is invited, corrected by hand and removed with all its data', async () => {
  const admin = await signedIn();
  const lms = await startPracticeLms();
  await registerTool(
    lms,
    /readonly\s+value="([^"]+)"/.exec((await admin.post('invitations')).text)[1],
  ).finally(lms.close);
  const { id, issuer, clientId, authUrl, tokenUrl, jwksUrl } = (
    await listPlatforms(world.server.services)
  )[1];
  const fields = {
    issuer,
    clientId,
    authUrl,
    tokenUrl,
    jwksUrl,
    name: '<i>North</i>',
    deployments: '1, 2',
  };
  const refused = await admin.post('platforms', { ...fields, jwksUrl: 'javascript:alert(1)' });
  expect(refused).toMatchObject({
    status: 400,
    text: expect.stringContaining('must be an address'),
  });
  expect(formIn(refused).fields.clientId).toBe(clientId);
  expect((await admin.post('platforms', fields)).text).toContain('&#60;i&#62;North');
  expect((await listPlatforms(world.server.services))[1]).toMatchObject({
    id,
    family: 'moodle',
    deployments: '["1","2"]',
  });
  expect((await admin.get(`/platforms/${id}`)).text).toContain('1, 2');
  expect((await admin.post(`platforms/${id}/remove`)).status).toBe(400);
  await admin.post(`platforms/${id}/remove`, { sure: 'on' });
  expect(await listPlatforms(world.server.services)).toHaveLength(1);
});

test('a refused launch and a refused grade show with their reasons, and the grade can be retried', async () => {
  const { add, enter, launchWith } = world.canvas;
  const { course, link } = await add();
  await launchWith(link, { aud: 'other-tool' });
  course.concluded = true;
  await playQuiz(await enter(link, 'ada'), 2);
  const admin = await signedIn();
  await expect
    .poll(async () => (await admin.get()).text, { timeout: 60_000 })
    .toMatch(/100% for user ada[^]*course has concluded/);
  expect((await admin.get()).text).toContain('The launch is meant for &#34;other-tool');
  course.concluded = false;
  await admin.post('retry', { id: formIn(await admin.get()).fields.id });
  await expect.poll(() => link.grades.get('ada')?.points, { timeout: 60_000 }).toBe(100);
});

test('a rotated key is published before it signs, and the old one stays a while after', async () => {
  const { app, services, advanceClock } = world.server;
  const published = async () => (await app.inject('/lti/jwks')).json();
  const state = async () => {
    const [set, jwt] = [await published(), await services.signingKeys.sign({})];
    await jwtVerify(jwt, createLocalJWKSet(set), { currentDate: new Date(services.now()) });
    return { signs: decodeProtectedHeader(jwt).kid, kids: set.keys.map(({ kid }) => kid) };
  };
  const { signs: old } = await state();
  expect(Object.keys((await published()).keys[0]).sort()).toEqual([
    'alg',
    'e',
    'kid',
    'kty',
    'n',
    'use',
  ]);
  await (await signedIn()).post('keys');
  const next = (await state()).kids[1];
  expect(await state()).toEqual({ signs: old, kids: [old, next] });
  advanceClock(DAY);
  expect(await state()).toEqual({ signs: next, kids: [old, next] });
  advanceClock(DAY);
  expect(await state()).toEqual({ signs: next, kids: [next] });
  await (await signedIn()).post('keys', { atOnce: 'yes' });
  expect((await state()).kids).toEqual([expect.not.stringContaining(next)]);
});

test('a session ends after four hours, and with a new secret', async () => {
  const first = await signedIn();
  world.server.advanceClock(4 * 3_600_000 + 1000);
  expect((await first.get()).status).toBe(401);
  const second = await signedIn();
  expect((await second.get()).status).toBe(200);
  await makeAdminSecret(world.server.services, { replace: true });
  expect([(await second.get()).status, (await signedIn()).landing.status]).toEqual([401, 401]);
});
