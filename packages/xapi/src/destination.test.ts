import { describe, expect, it } from 'vitest';
import { readActor } from './actor.ts';
import { waitAfter } from './back-off.ts';
import { launchDestination, readAuth, readDestination, readEndpoint } from './destination.ts';

const PAGE = 'https://school.example/page';

it.each([
  'https://lrs.example/xapi',
  'https://lrs.example/xapi/',
  'https://lrs.example/xapi/statements',
])('reads the endpoint %s', (text) => {
  expect(readEndpoint(text)).toBe('https://lrs.example/xapi/');
});

it.each([
  ['key:secret', 'Basic a2V5OnNlY3JldA=='],
  ['a2V5OnNlY3JldA==', 'Basic a2V5OnNlY3JldA=='],
  [' Bearer abc ', 'Bearer abc'],
])('reads the credential "%s"', (text, header) => {
  expect(readAuth(text)).toBe(header);
});

it.each([
  ['sam@example.edu', { mbox: 'mailto:sam@example.edu' }],
  [
    '{"name":["Sam"],"mbox":["mailto:sam@example.edu"]}',
    { name: 'Sam', mbox: 'mailto:sam@example.edu' },
  ],
  [
    '{"account":[{"accountServiceHomePage":"https://lms.example","accountName":7}],"mbox":"mailto:sam@example.edu"}',
    { account: { homePage: 'https://lms.example', name: '7' } },
  ],
])('reads the actor %s', (text, actor) => {
  expect(readActor(text)).toEqual({ objectType: 'Agent', ...actor });
});

it.each([
  ['endpoint', { endpoint: null }],
  ['endpoint', { endpoint: 'javascript:alert(1)' }],
  ['auth', { auth: 'line\nbreak' }],
  ['actor', { actor: '{"name":"Sam"}' }],
  ['registration', { registration: '7' }],
  ['activity-id', { activityId: 'cells' }],
])('names a bad %s', (place, fields) => {
  expect(() => readDestination({ endpoint: '/xapi', ...fields }, PAGE)).toThrow(
    `"${place}" must be`,
  );
});

describe('a Tin Can launch', () => {
  const registration = crypto.randomUUID();
  const launch = (endpoint) =>
    `${PAGE}?${new URLSearchParams({ endpoint, auth: 'Basic abc', actor: '{"mbox":["mailto:a@b.c"]}', registration, activity_id: 'urn:cells' })}`;

  it('is read where its store is allowed', () => {
    expect(
      launchDestination(launch('https://lrs.example/x'), 'https://a.example, https://lrs.example/'),
    ).toEqual({
      endpoint: 'https://lrs.example/x/',
      auth: 'Basic abc',
      actor: { objectType: 'Agent', mbox: 'mailto:a@b.c' },
      registration,
      activityIri: 'urn:cells',
    });
    expect(launchDestination(PAGE, 'https://lrs.example')).toBeUndefined();
  });

  it.each([
    'https://lrs.example.other.example/',
    'http://lrs.example/',
    'https://lrs.example@other.example/',
    'https://lrs.example:8443/',
  ])('is refused for a store at %s', (endpoint) => {
    expect(() => launchDestination(launch(endpoint), 'https://lrs.example')).toThrow(
      'Add it to "launch-origins"',
    );
  });
});

it('backs off up to a limit, or for as long as Retry-After asks', () => {
  const backOff = { firstMs: 1000, longestMs: 8000 };
  expect(waitAfter(2, backOff)).toSatisfy((wait) => wait >= 1000 && wait <= 2000);
  expect(waitAfter(5000, backOff, 'nonsense')).toSatisfy((wait) => wait >= 4000 && wait <= 8000);
  expect(waitAfter(1, backOff, '120')).toBe(120_000);
  expect(waitAfter(1, backOff, new Date(60_000).toUTCString(), 0)).toBe(60_000);
});
