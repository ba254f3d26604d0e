import { decodeJwt, SignJWT, UnsecuredJWT } from 'jose';
import { beforeAll, describe, expect, test } from 'vitest';
import { newSigner } from '../../demo/lms/keys.ts';
import { dataIn, formIn, Visitor } from '../../demo/lms/visitor.ts';
import { savePlatform } from '../platforms/platforms.ts';
import { useSchools } from '../testing/school.ts';
import { LTI } from './claims.ts';
import { listRefusals } from './refusals.ts';

const world = useSchools('moodle', 'canvas');
const seconds = (ahead) => Math.floor(Date.now() / 1000) + ahead;
let link;
beforeAll(async () => void ({ link } = await world.moodle.add()));

async function expectRefused(landing, code, status = 401) {
  expect(landing.text).toContain('The game could not be opened');
  expect(/<code>(.*?)<\/code/.exec(landing.text)[1]).toBe(code);
  expect(landing.status).toBe(status);
  expect(landing.text).not.toContain('playleaf-page');
  expect((await listRefusals(world.server.services.db, 3)).map((row) => row.code)).toContain(code);
}

async function loggedIn() {
  const visitor = new Visitor();
  const form = await visitor.logIn(world.moodle.lms, world.moodle.visit(link, 'ada'));
  const send = (fields = {}) => visitor.post({ ...form, fields: { ...form.fields, ...fields } });
  return { visitor, form, send, claims: decodeJwt(form.fields.id_token) };
}

describe('an id_token', () => {
  test.each([
    ['another issuer', { iss: 'https://other.invalid' }, 'launch/issuer'],
    ['another audience', { aud: 'other-tool' }, 'launch/audience'],
    ['another authorized party', { azp: 'other-tool' }, 'launch/authorized-party'],
    ['an expiry beyond the tolerance', { exp: seconds(-200) }, 'launch/expired'],
    ['an issue time of yesterday', { iat: seconds(-86_400) }, 'launch/expired'],
    ['an issue time far ahead', { iat: seconds(3000), exp: seconds(3060) }, 'launch/early'],
    ['no expiry', { exp: undefined }, 'launch/claim'],
    ['another nonce', { nonce: 'other' }, 'launch/nonce'],
    ['no nonce', { nonce: undefined }, 'launch/nonce'],
    ['an unregistered deployment', { [`${LTI}deployment_id`]: '2' }, 'launch/deployment'],
    ['no deployment', { [`${LTI}deployment_id`]: undefined }, 'launch/claim', 400],
    ['another version', { [`${LTI}version`]: '1.1.0' }, 'launch/version', 400],
    [
      'another message type',
      { [`${LTI}message_type`]: 'LtiStartProctoring' },
      'launch/message-type',
      400,
    ],
    ['no resource link', { [`${LTI}resource_link`]: undefined }, 'launch/claim', 400],
    ['no roles', { [`${LTI}roles`]: undefined }, 'launch/claim', 400],
    ['a NUL in its subject', { sub: 'a\0b' }, 'launch/claim', 400],
  ])('with %s is refused', async (_, changes, code, status) => {
    await expectRefused(await world.moodle.launchWith(link, changes), code, status);
  });

  test('with several audiences needs an authorized party', async () => {
    const { clientId } = world.moodle.school.tool;
    const aud = [clientId, 'other-tool'];
    await expectRefused(await world.moodle.launchWith(link, { aud }), 'launch/authorized-party');
    expect(dataIn(await world.moodle.launchWith(link, { aud, azp: clientId })).page).toBe('play');
  });

  test('from a clock that is a minute out either way is taken', async () => {
    for (const times of [{ exp: seconds(-60) }, { iat: seconds(60), exp: seconds(120) }]) {
      expect(dataIn(await world.moodle.launchWith(link, times)).page).toBe('play');
    }
  });

  test('must be signed by the platform, with RSA', async () => {
    const { send, claims } = await loggedIn();
    const { kid, n } = world.moodle.lms.issuer.signer.publicKey;
    const stranger = await newSigner();
    const withPublicKey = await new SignJWT(claims)
      .setProtectedHeader({ alg: 'HS256', kid })
      .sign(Buffer.from(n));
    await expectRefused(
      await send({ id_token: await stranger.sign(claims, { kid }) }),
      'launch/signature',
    );
    await expectRefused(
      await send({ id_token: await stranger.sign(claims) }),
      'launch/unknown-key',
    );
    await expectRefused(await send({ id_token: withPublicKey }), 'launch/algorithm');
    await expectRefused(
      await send({ id_token: new UnsecuredJWT(claims).encode() }),
      'launch/algorithm',
    );
    await expectRefused(await send({ id_token: 'nonsense' }), 'launch/malformed');
    expect(dataIn(await send()).page).toBe('play');
  });

  test("of another registered platform does not fit this one's login", async () => {
    const { send, claims } = await loggedIn();
    await expectRefused(
      await send({ id_token: await world.canvas.lms.issuer.signer.sign(claims) }),
      'launch/unknown-key',
    );
  });
});

describe('a login', () => {
  test('launches once, even when its response is posted five times at once', async () => {
    const { send } = await loggedIn();
    const landings = await Promise.all([1, 2, 3, 4, 5].map(() => send()));
    expect(landings.map(({ status }) => status).sort()).toEqual([200, 401, 401, 401, 401]);
    await expectRefused(await send(), 'launch/state');
  });

  test('is bound to the browser that began it', async () => {
    const { form, visitor } = await loggedIn();
    const other = new Visitor();
    await expectRefused(await other.post(form), 'launch/other-browser');
    for (const name of visitor.cookies.keys()) other.cookies.set(name, form.fields.state);
    await expectRefused(await other.post(form), 'launch/other-browser');
  });

  test('does not disturb another in the same browser', async () => {
    const { lms, visit } = world.moodle;
    const visitor = new Visitor();
    const forms = [
      await visitor.logIn(lms, visit(link, 'ada')),
      await visitor.logIn(lms, visit(link, 'ada')),
    ];
    const tokens = [
      dataIn(await visitor.post(forms[0])).token,
      dataIn(await visitor.post(forms[1])).token,
    ];
    expect(new Set(tokens).size).toBe(2);
    expect(visitor.cookies.size).toBe(0);
  });

  test('sets a partitioned cookie, and may be a GET with no client id', async () => {
    const query = { iss: world.moodle.school.issuer, login_hint: 'ada' };
    const { statusCode, headers } = await world.server.app.inject({ url: '/lti/login', query });
    expect(statusCode).toBe(303);
    expect(headers['set-cookie']).toMatch(/HttpOnly; Secure; Partitioned; SameSite=None/);
  });

  test("quotes the platform's own error as text", async () => {
    const fields = { error: 'login_required', error_description: '<b>Session ended</b>' };
    const landing = await new Visitor().post({ action: `${world.server.url}/lti/launch`, fields });
    await expectRefused(landing, 'launch/platform-error');
    expect(landing.text).toContain('login_required &#60;b&#62;Session ended');
  });

  test('names an unknown platform, and asks for the client id where an issuer is shared', async () => {
    const { school } = world.canvas;
    const login = (fields) =>
      new Visitor().post({ action: school.tool.loginUrl, fields: { login_hint: '1', ...fields } });
    const unknown = await login({ iss: school.issuer, client_id: 'nobody' });
    await expectRefused(unknown, 'launch/unknown-platform', 400);
    expect(unknown.text).toContain('nobody');
    const urls = { authUrl: school.url, tokenUrl: school.url, jwksUrl: school.url };
    await savePlatform(world.server.services, {
      issuer: school.issuer,
      clientId: 'second-school',
      ...urls,
    });
    expect((await login({ iss: school.issuer })).text).toContain('Several platforms');
    await expectRefused(await login({}), 'launch/login', 400);
  });

  test('says what to do about LTI 1.1, and about opening the address directly', async () => {
    const action = `${world.server.url}/lti/launch`;
    await expectRefused(
      await new Visitor().post({ action, fields: { oauth_consumer_key: 'k' } }),
      'launch/version',
      400,
    );
    await expectRefused(await new Visitor().open(action), 'launch/not-from-lms', 405);
  });
});

describe('with platform storage and no cookies', () => {
  async function launchToConfirmation() {
    const { lms, visit, add } = world.canvas;
    const { put } = dataIn(
      await new Visitor().post(lms.issuer.login(visit((await add()).link, 'ada'))),
    );
    const response = formIn(await new Visitor().open(put.next));
    const page = await new Visitor().post(response);
    const { action, fields } = formIn(page);
    const confirm = (secret, origin = world.server.url) =>
      new Visitor().post({ action, fields: { ...fields, secret } }, { origin });
    return { secret: put.secret, response, page, confirm };
  }

  test('the launch is held back until the stored secret returns, once', async () => {
    const { secret, response, page, confirm } = await launchToConfirmation();
    expect(page.text).not.toContain(secret);
    expect(dataIn(page).token).toBeUndefined();
    await expectRefused(await new Visitor().post(response), 'launch/state');
    await expectRefused(await confirm(''), 'launch/other-browser');
    await expectRefused(
      await confirm(secret, world.canvas.school.url),
      'request/other-origin',
      403,
    );
    expect(dataIn(await confirm(secret)).page).toBe('play');
    await expectRefused(await confirm(secret), 'launch/state');
  });
});

test('a login lapses after ten minutes', async () => {
  const { send } = await loggedIn();
  world.server.advanceClock(601_000);
  await expectRefused(await send(), 'launch/state');
});
