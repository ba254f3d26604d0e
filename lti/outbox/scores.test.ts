import { playThrough, quizOf } from '@playleaf/referee/testing/tiny-games';
import { describe, expect, it, vi } from 'vitest';
import { openClassroom, useServer } from '../testing/classroom.ts';
import { LEASE } from './debt.ts';
import { listSetAside, outboxHealth, retrySetAside } from './health.ts';
import { scoresUrl } from './post-score.ts';
import { resendGrade } from './scores.ts';

const server = useServer();
const MINUTE = 60_000;

/** A room in which Ada is owed 25%. */
async function owing(manner = 'moodle') {
  const room = await openClassroom(server, quizOf(4), { manner });
  const ada = await room.enter();
  await playThrough(ada, [true]);
  return {
    ...room,
    ada,
    book: room.gradebook,
    delivery: async () => (await (await room.enter()).open()).delivery,
  };
}

it.each([
  [
    'https://m.test/lineitems/2/lineitem?type_id=1',
    'https://m.test/lineitems/2/lineitem/scores?type_id=1',
  ],
  ['https://c.test/line_items/7', 'https://c.test/line_items/7/scores'],
  ['https://c.test/line_items/7/?a=/', 'https://c.test/line_items/7/scores?a=/'],
])('posts the scores of %s to %s', (lineItem, scores) => {
  expect(scoresUrl(lineItem)).toBe(scores);
});

describe('with Moodle', () => {
  it('never posts twice in one second, nor from the future', async () => {
    const { ada, book, deliver } = await owing();
    for (const right of [2, 3, 4]) {
      await deliver(0);
      expect(Date.parse(book.posts.at(-1).timestamp)).toBeLessThanOrEqual(server.services.now());
      await playThrough(ada, Array(right).fill(true));
    }
    await deliver();
    expect(new Set(book.posts.map(({ status }) => status))).toEqual(new Set([200]));
    expect(book.grades.get('ada')).toBe(1);
  });

  it('posts a grade of zero, and nothing for a worse replay', async () => {
    const { ada, book, deliver, enter } = await owing();
    await playThrough(await enter('ben'), []);
    await deliver();
    await playThrough(ada, [false]);
    await deliver();
    expect([...book.grades].sort()).toEqual([
      ['ada', 0.25],
      ['ben', 0],
    ]);
    expect(book.posts).toHaveLength(2);
  });
});

describe('with Canvas', () => {
  it('uses up one attempt, through lost replies, better grades and resends', async () => {
    const { ada, book, deliver, link } = await owing('canvas');
    book.fault = 'lose-reply';
    await deliver();
    book.fault = undefined;
    await deliver(MINUTE);
    await playThrough(ada, [true, true]);
    await deliver();
    expect(await resendGrade(server.services, link.id, ada.learnerId)).toBe(true);
    await deliver();
    expect([book.posts.length, book.submissions.get('ada'), book.grades.get('ada')]).toEqual([
      4, 1, 0.5,
    ]);
  });

  it('still counts as a submission after being throttled', async () => {
    const { book, deliver } = await owing('canvas');
    book.fault = { status: 429 };
    await deliver();
    book.fault = undefined;
    await deliver(MINUTE);
    expect(book.submissions.get('ada')).toBe(1);
  });

  it("gets the grade in when Canvas's own attempts are used up", async () => {
    const { book, deliver } = await owing('canvas');
    book.allowedAttempts = 0;
    await deliver();
    expect(book.grades.get('ada')).toBe(0.25);
  });
});

describe('a failed post', () => {
  it.each([
    ['no reply', 'down'],
    ['a server fault', { status: 500 }],
    ['maintenance', { status: 503 }],
    ['throttling', { status: 429 }],
    ["Canvas's older throttling", { status: 403, text: '403 Forbidden (Rate Limit Exceeded)' }],
    ["Moodle's timestamp rule", { status: 409 }],
    ["Canvas's timestamp rule", { status: 400, text: 'Provided timestamp is before the last' }],
  ])('is tried again after %s', async (_, fault) => {
    const { book, deliver, delivery } = await owing();
    book.fault = fault;
    await deliver();
    expect(await delivery()).toBe('waiting');
    book.fault = undefined;
    await deliver(MINUTE);
    expect([await delivery(), book.grades.get('ada')]).toEqual(['sent', 0.25]);
  });

  it.each([
    [400, 'Incorrect score received'],
    [403, 'Not allowed'],
    [404, 'No such line item'],
    [412, 'Line item does not match'],
    [422, 'This course has concluded'],
  ])(
    "is set aside after a %i, with the platform's words, until an admin retries",
    async (status, text) => {
      const { book, deliver, delivery } = await owing();
      book.fault = { status, text };
      await deliver();
      book.fault = undefined;
      await deliver(60 * MINUTE);
      expect([await delivery(), book.posts.length]).toEqual(['failed', 1]);
      const [aside] = await listSetAside(server.services);
      expect(aside).toMatchObject({
        about: { message: '25% for user ada in "Sample activity"' },
        error: expect.stringContaining(`${status}: ${text}`),
      });
      expect(await retrySetAside(server.services, aside.id)).toBe(1);
      await deliver();
      expect(await delivery()).toBe('sent');
    },
  );

  it('waits out a refused token, and shows the admin why', async () => {
    const { book, deliver, delivery } = await owing();
    book.tokenFault = 401;
    await deliver();
    expect((await outboxHealth(server.services)).scores).toMatchObject({
      waiting: 1,
      setAside: 0,
      lastError: expect.stringContaining('gave no access token'),
    });
    book.tokenFault = undefined;
    await deliver(MINUTE);
    expect(await delivery()).toBe('sent');
  });

  it('backs off further each time', async () => {
    const { book, deliver } = await owing();
    book.fault = { status: 500 };
    for (let step = 0; step < 60; step++) await deliver(10_000);
    expect(book.posts.length).toBeGreaterThan(4);
    expect(book.posts.length).toBeLessThan(12);
  });

  it("obeys Retry-After for all of the platform's scores", async () => {
    const { book, deliver, enter } = await owing();
    for (let n = 0; n < 9; n++) await playThrough(await enter(`learner-${n}`), []);
    book.fault = { status: 429, retryAfter: '600' };
    await deliver();
    book.fault = undefined;
    await deliver(8 * MINUTE);
    expect(book.posts).toHaveLength(4);
    await deliver(2 * MINUTE);
    expect(book.grades.size).toBe(10);
  });
});

describe('a post under way', () => {
  async function stalled() {
    const room = await owing();
    let release;
    room.book.gate = () => new Promise((resolve) => (release = resolve));
    const slow = room.deliver();
    await vi.waitUntil(() => release, { timeout: 60_000 });
    room.book.gate = undefined;
    return { ...room, resume: () => (release(), slow) };
  }

  it('is left alone by other workers, and does not hide a newer grade', async () => {
    const { ada, book, deliver, resume } = await stalled();
    await playThrough(ada, [true, true]);
    await deliver();
    expect(book.posts).toEqual([]);
    await resume();
    await deliver();
    expect(book.posts.map(({ scoreGiven }) => scoreGiven)).toEqual([25, 50]);
  });

  it('is taken over when its lease ends, and cannot undo the newer grade', async () => {
    const { ada, book, deliver, resume, delivery } = await stalled();
    await playThrough(ada, [true, true]);
    await deliver(LEASE);
    await resume();
    expect([await delivery(), book.grades.get('ada')]).toEqual(['sent', 0.5]);
  });
});
