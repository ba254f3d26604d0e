import { afterEach, beforeEach, expect, test } from 'vitest';
import { startTestServer } from '../testing/server.ts';
import { openSchool } from '../testing/school.ts';

let server, moodle, course, fetches, whileFetching;
beforeEach(async () => {
  server = await startTestServer({ listen: true });
  moodle = await openSchool(server, 'moodle');
  course = moodle.school.addCourse('Sample');
  fetches = 0;
  whileFetching = undefined;
  const { outgoing } = server.services;
  const fetch = outgoing.fetch.bind(outgoing);
  outgoing.fetch = async (url, request) => {
    fetches++;
    return (await whileFetching?.()) ?? fetch(url, request);
  };
});
afterEach(() => Promise.all([server.close(), moodle.lms.close()]));

test('keys are fetched once for many launches, and again when the platform changes its key', async () => {
  await Promise.all([1, 2, 3, 4].map(() => moodle.enter(course)));
  expect(fetches).toBe(1);
  await moodle.lms.issuer.changeKey();
  expect((await moodle.enter(course)).page).toBe('picker');
  expect(fetches).toBe(2);
});

test('made-up key ids do not cause a fetch each', async () => {
  await moodle.enter(course);
  const { signer } = moodle.lms.issuer;
  moodle.lms.issuer.signer = {
    ...signer,
    sign: (claims) => signer.sign(claims, { kid: String(Math.random()) }),
  };
  server.services.now = (
    (frozen) => () =>
      frozen
  )(Date.now());
  for (let count = 0; count < 4; count++)
    await expect(moodle.enter(course)).rejects.toThrow('launch/unknown-key');
  expect(fetches).toBe(2);
});

test('a key fetch that takes five minutes does not make the launch too old', async () => {
  await moodle.enter(course);
  await moodle.lms.issuer.changeKey();
  whileFetching = () => server.advanceClock(300_000);
  expect((await moodle.enter(course)).page).toBe('picker');
  expect(fetches).toBe(2);
});

test("an unreadable key set is refused with the platform's words, and known keys outlast an outage", async () => {
  const down = () => ({ status: 503, ok: false, text: '<h1>Down for maintenance</h1>' });
  whileFetching = down;
  await expect(moodle.enter(course)).rejects.toThrow(/424.*503: Down for maintenance/);
  whileFetching = undefined;
  await moodle.enter(course);
  whileFetching = down;
  server.advanceClock(900_000);
  const landing = await moodle.launchWith(course, { exp: Date.now() / 1000 + 1000 }, 'teacher');
  expect(landing.status).toBe(200);
});
