import { createServer } from 'node:http';
import { expect, onTestFinished, test } from 'vitest';
import { startPracticeLms } from '../../demo/lms/lms.ts';
import { Visitor } from '../../demo/lms/visitor.ts';
import { useSchools } from '../testing/school.ts';
import { SCOPES, TokenRefusal } from './access-tokens.ts';
import { createInvitation } from './invitations.ts';
import { listPlatforms } from './platforms.ts';
import { nextPage } from './roster.ts';
import { registrationRequest, TOOL_CONFIGURATION } from './tool.ts';

const world = useSchools('moodle', 'canvas');
const invite = () => createInvitation(world.server.services);
const open = (url) => new Visitor().open(url);

async function newLms() {
  const lms = await startPracticeLms();
  onTestFinished(lms.close);
  return lms;
}

/** A platform that answers registration with `reply`. */
async function oddPlatform(reply, changes = {}) {
  const server = createServer((request, response) => {
    const endpoints = [
      'issuer',
      'authorization_endpoint',
      'token_endpoint',
      'jwks_uri',
      'registration_endpoint',
    ];
    const offer = { ...Object.fromEntries(endpoints.map((name) => [name, origin])), ...changes };
    if (request.method === 'GET') response.end(JSON.stringify(offer));
    else response.writeHead(reply.status).end(reply.body);
  });
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  onTestFinished(() => void server.close());
  const origin = `http://127.0.0.1:${server.address().port}`;
  return open(`${await invite()}&openid_configuration=${origin}`);
}

test("Moodle's deployment is pinned, Canvas's are not, and both send names", async () => {
  const [moodle, canvas] = await listPlatforms(world.server.services);
  expect(moodle).toMatchObject({ family: 'moodle', deployments: '["1"]' });
  expect(canvas).toMatchObject({
    family: 'canvas',
    deployments: '[]',
    issuer: 'https://canvas.instructure.com',
    tokenAudience: null,
  });
  expect([world.moodle.school.tool.sendsNames, world.canvas.school.tool.sendsNames]).toEqual([
    true,
    true,
  ]);
});

test('a link works once, and survives being looked at and a failed try', async () => {
  const [lms, link] = [await newLms(), await invite()];
  expect((await open(link)).text).toContain('Paste this link into your LMS');
  const failed = await open(
    lms.registrationUrl(link).replace(/registration_token=[^&]+/, 'registration_token=spent'),
  );
  expect(failed.status).toBe(424);
  expect(failed.text).toMatch(/401: token_already_used.*Paste the link into the LMS again/);
  expect((await open(lms.registrationUrl(link))).text).toMatch(
    /HTTP\s+security[^]*choose Activate/,
  );
  expect((await open(lms.registrationUrl(link))).status).toBe(403);
});

test('without an invitation the platform is never called', async () => {
  const lms = await newLms();
  let calls = 0;
  lms.app.server.on('request', () => calls++);
  expect((await open(lms.registrationUrl(`${world.server.url}/lti/register`))).status).toBe(403);
  expect(calls).toBe(0);
});

test("a failure shows the platform's words and what to change", async () => {
  expect((await oddPlatform({ status: 400, body: 'domain_targetlinkuri_mismatch' })).text).toMatch(
    /domain_targetlinkuri_mismatch.*PLAYLEAF_URL/,
  );
  expect(
    (
      await oddPlatform({
        status: 500,
        body: '<script>x()</script><p>Database &amp; disk full</p>',
      })
    ).text,
  ).toContain('500: Database');
  expect((await oddPlatform({ status: 200, body: '{}' })).text).toContain(
    'no valid &#34;client_id',
  );
  expect((await oddPlatform({ status: 200, body: '{"client_id":7,"scope":""}' })).text).toContain(
    'did not grant grades',
  );
});

test("a platform cannot register as another's issuer, or take over a known identity", async () => {
  const { moodle, canvas } = world;
  const asKnown = ({ school }) =>
    oddPlatform(
      { status: 200, body: JSON.stringify({ client_id: school.tool.clientId }) },
      { issuer: school.issuer },
    );
  expect((await asKnown(moodle)).text).toContain('registration/issuer');
  expect((await asKnown(canvas)).text).toContain('platform/exists');
  expect((await canvas.enter(canvas.school.addCourse('Sample'))).page).toBe('picker');
});

test('Canvas is offered its three placements, by registration and by JSON', async () => {
  const placements = ['assignment_selection', 'link_selection', 'editor_button'];
  expect(
    registrationRequest('https://games.example.edu', 'canvas')[TOOL_CONFIGURATION].messages[0]
      .placements,
  ).toEqual(placements);
  const json = (await world.server.app.inject('/lti/canvas.json')).json();
  expect(json).toMatchObject({
    oidc_initiation_url: `${world.server.url}/lti/login`,
    public_jwk_url: `${world.server.url}/lti/jwks`,
  });
  expect(json.extensions[0].settings.placements.map(({ placement }) => placement)).toEqual(
    placements,
  );
});

test('calls that start together share one access token', async () => {
  const { services } = world.server;
  const { school, lms } = world.moodle;
  const [platform] = await listPlatforms(services);
  const url = `${school.url}/courses/${school.addCourse('Sample').id}/members`;
  const replies = await Promise.all(
    [1, 2, 3].map(() => services.accessTokens.fetch(platform, SCOPES.roster, url)),
  );
  expect([replies.map(({ status }) => status), lms.access.tokens.size]).toEqual([
    [200, 200, 200],
    1,
  ]);
});

test("Moodle's page about fix_jwks_alg becomes advice on its HTTP security", () => {
  const text =
    '<nav>Home</nav><p class="errormessage">Exception - jwks_helper::fix_jwks_alg(): null given</p>';
  expect(new TokenRefusal({ name: 'Moodle' }, { status: 404, text }).message).toMatch(
    /\(404: Exception - jwks_helper.*HTTP security/,
  );
});

test.each([
  [
    '<https://a.invalid/1>; rel="first", <https://a.invalid/2?x=1,2>; rel="next"',
    'https://a.invalid/2?x=1,2',
  ],
  [
    '<https://a.invalid/?a=1&amp;from=2>; rel=â\x80\x9cnextâ\x80\x9d, <https://a.invalid/9>; rel=â\x80\x9clastâ\x80\x9d',
    'https://a.invalid/?a=1&from=2',
  ],
  ['<https://a.invalid/2>; rel=next', 'https://a.invalid/2'],
  ['<https://a.invalid/next>; rel="last"', undefined],
  [null, undefined],
])('the next page of %j is %s', (header, next) => {
  expect(nextPage(header)).toBe(next);
});

test('an invitation lapses after a week', async () => {
  const [lms, link] = [await newLms(), await invite()];
  world.server.advanceClock(7 * 86_400_000 + 1);
  expect((await open(lms.registrationUrl(link))).status).toBe(403);
});
