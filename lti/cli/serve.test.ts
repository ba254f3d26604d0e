import { once } from 'node:events';
import { Agent, request } from 'node:http';
import { connect } from 'node:net';
import { expect, onTestFinished, test } from 'vitest';
import { demoGames } from '../../demo/games.ts';
import { startPracticeLms } from '../../demo/lms/lms.ts';
import { launch, Visitor } from '../../demo/lms/visitor.ts';
import { runCommand, startServerProcess } from '../testing/process.ts';
import { createTestStorage } from '../testing/storage.ts';

async function freshEnv() {
  const { env, remove } = await createTestStorage();
  onTestFinished(remove);
  return env;
}

async function serve(env, ...args) {
  const server = await startServerProcess(env, ...args);
  onTestFinished(() => server.stop('SIGKILL').then(() => undefined));
  return server;
}

test('serve logs JSON without tokens, and finishes a request under way before it stops', async () => {
  const env = await freshEnv();
  const [server, lms] = await Promise.all([serve(env), startPracticeLms()]);
  onTestFinished(lms.close);
  const invitation = (
    await runCommand({ ...env, PLAYLEAF_URL: server.url }, 'platform', 'invite')
  ).stdout.trim();
  await new Visitor().open(lms.registrationUrl(invitation));
  const course = lms.school.addCourse('Sample');
  const { token } = await launch(lms, { course, person: lms.school.person(course, 'teacher') });
  await fetch(`${server.url}/nowhere?token=${token}`);
  const busy = runCommand(env, 'serve', '--port', new URL(server.url).port);
  await expect(busy).rejects.toMatchObject({
    code: 1,
    stderr: expect.stringContaining('is in use. Choose another'),
  });

  const headers = {
    authorization: `Bearer ${token}`,
    'content-type': 'application/json',
    expect: '100-continue',
  };
  const unused = connect(Number(new URL(server.url).port), '127.0.0.1');
  await once(unused, 'connect');
  const agent = new Agent({ keepAlive: true });
  const slow = request(`${server.url}/api/banks`, { method: 'POST', headers, agent });
  await once(slow, 'continue');
  const exit = server.stop();
  await expect.poll(() => server.log.join(), { timeout: 60_000 }).toContain('stopping');
  slow.end(JSON.stringify({ title: 'Late', questions: 'Is it? {T}' }));
  const [response] = await once(slow, 'response');
  expect([response.resume().statusCode, await exit]).toEqual([201, 0]);

  expect(server.log.map((line) => JSON.parse(line).path)).toEqual(
    expect.arrayContaining(['/lti/register', '/lti/launch']),
  );
  expect(server.log.join('\n')).not.toMatch(/[0-9a-f]{40}|eyJ|registration_token/);
});

test('serve --demo has a graded link for each demo game, and leaves no way in behind', async () => {
  const env = await freshEnv();
  const demo = await serve(env, '--demo');
  const course = await new Visitor().open(`${demo.url}/lms`);
  expect(new URL(course.url).hostname).not.toBe(new URL(demo.url).hostname);
  expect(course.text.match(/No grade yet/g)).toHaveLength(demoGames.length);
  expect((await fetch(`${demo.url}/banks/cells.gift`)).status).toBe(200);
  expect(await demo.stop()).toBe(0);
  await serve(env);
  expect((await runCommand(env, 'platform', 'list', '--json')).stdout.trim()).toBe('[]');
});

test('a platform that the server would refuse to call is added with a warning', async () => {
  const env = { ...(await freshEnv()), PLAYLEAF_ALLOW_PRIVATE: '0' };
  const flags = ['--issuer', '--client-id', '--auth-url', '--token-url', '--jwks-url'];
  const words = flags.flatMap((flag) => [flag, 'http://lms.example.edu']);
  expect((await runCommand(env, 'platform', 'add', ...words)).stderr).toContain(
    'http://lms.example.edu does not use HTTPS',
  );
});

test('platforms are added, listed and removed, and a bad flag is named', async () => {
  const env = await freshEnv();
  const platform = (...args) => runCommand(env, 'platform', ...args);
  const lms = 'https://lms.example.edu';
  const add = (jwks) =>
    platform(
      'add',
      '--issuer',
      lms,
      '--client-id',
      'abc ',
      '--auth-url',
      lms,
      '--token-url',
      lms,
      '--jwks-url',
      jwks,
    );
  await expect(add('keys')).rejects.toMatchObject({
    code: 1,
    stderr: expect.stringContaining('--jwks-url must be an address that starts with https://.\n'),
  });
  expect((await add(lms)).stdout).toContain('/lti/login');
  expect((await platform('list')).stdout).toMatch(
    /^\S+\tlms.example.edu\thttps:\/\/lms.example.edu\tabc\n$/,
  );
  expect((await platform('remove', 'abc')).stdout).toBe('Removed lms.example.edu.\n');
  await expect(platform('remove', 'abc')).rejects.toMatchObject({
    stderr: expect.stringContaining('names no platform'),
  });
});
