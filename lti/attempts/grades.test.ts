import { answerSum, pathOf, playThrough, quizOf } from '@playleaf/referee/testing/tiny-games';
import { verbOf } from '@playleaf/xapi/testing/validate';
import { describe, expect, it } from 'vitest';
import { openClassroom, useServer } from '../testing/classroom.ts';
import { seedLink } from '../testing/seed.ts';
import { ABANDONED_AFTER, gradeAbandoned } from './abandoned.ts';
import { grantAttempt, refreshGrades } from './grades.ts';

const server = useServer();
const MINUTE = 60_000;

describe('the grade across attempts', () => {
  it.each([
    ['best', 1],
    ['last', 0.25],
    ['first', 0.5],
  ])('is the %s', async (counts, grade) => {
    const room = await openClassroom(server, quizOf(4), { counts });
    const ada = await room.enter();
    for (const right of [2, 4, 1]) {
      await playThrough(ada, Array(right).fill(true));
      await room.deliver();
    }
    await ada.start();
    await room.deliver();
    expect([ada.standing.grade, room.gradebook.grades.get('ada')]).toEqual([grade, grade]);
  });

  it('follows a change of policy', async () => {
    const room = await openClassroom(server);
    const ada = await room.enter();
    await playThrough(ada, [true, true]);
    await playThrough(ada, [true]);
    await room.setLink({ counts: 'last' });
    await refreshGrades(server.services, room.link.id);
    await room.deliver();
    expect(room.gradebook.grades.get('ada')).toBe(0.25);
  });

  it('is kept without a line item, and sent once the link has one', async () => {
    const room = await openClassroom(server, quizOf(2), { lineItemUrl: null });
    const ada = await room.enter();
    expect((await playThrough(ada, [true])).delivery).toBe('ungraded');
    await room.setLink({ lineItemUrl: room.gradebook.lineItemUrl });
    await ada.open();
    await room.deliver();
    expect(room.gradebook.grades.get('ada')).toBe(0.5);
  });

  it('is not sent for a launch without a user', async () => {
    const room = await openClassroom(server);
    expect((await playThrough(await room.enter(null), [true])).delivery).toBe('ungraded');
    await room.deliver();
    expect(room.gradebook.posts).toEqual([]);
  });
});

describe('limits', () => {
  it('stop a further attempt, until one learner is granted another', async () => {
    const room = await openClassroom(server, quizOf(1), { attemptLimit: 1 });
    const [ada, ben] = [await room.enter('ada'), await room.enter('ben')];
    expect((await ada.open()).attemptsLeft).toBe(1);
    expect(await playThrough(ada, [false])).toMatchObject({
      attemptsLeft: 0,
      barred: 'no-attempts',
    });
    await expect(ada.start()).rejects.toMatchObject({ code: 'attempt/no-attempts' });
    await grantAttempt(server.services, room.link.id, ada.learnerId);
    expect((await playThrough(ada, [true])).grade).toBe(1);
    expect((await ben.open()).attemptsLeft).toBe(1);
    await grantAttempt(server.services, room.link.id, ben.learnerId);
    expect(await grantAttempt(server.services, room.link.id, ben.learnerId)).toBe(2);
    expect((await ben.open()).attemptsLeft).toBe(3);
  });

  it('open and close a link, and grade an attempt that was under way', async () => {
    const now = server.services.now();
    const room = await openClassroom(server, quizOf(2), {
      opensAt: now + 10 * MINUTE,
      closesAt: now + 20 * MINUTE,
    });
    const ada = await room.enter();
    await expect(ada.start()).rejects.toMatchObject({ code: 'attempt/not-open' });
    server.advanceClock(10 * MINUTE);
    await ada.start();
    await answerSum(ada, 0);
    await ada.deal(1);
    server.advanceClock(10 * MINUTE);
    await expect(answerSum(ada, 1)).rejects.toMatchObject({ code: 'attempt/closed' });
    expect(await ada.open()).toMatchObject({ barred: 'closed', grade: 0.5 });
  });
});

describe('right answers in graded play', () => {
  const revealed = async (learner) => (await playThrough(learner, [false])).attempt.result.revealed;

  it.each([
    ['never show while attempts are unlimited', {}, {}, [false, false]],
    ['show after the last attempt', {}, { attemptLimit: 2 }, [false, true]],
    ['show after the first where only that counts', {}, { counts: 'first' }, [true, true]],
    ['show at once if the teacher says so', { reveal: 'now' }, {}, [true, true]],
    [
      'wait for the close if the teacher says so',
      { reveal: 'after-close' },
      { attemptLimit: 2 },
      [false, false],
    ],
  ])('%s', async (_, settings, policy, expected) => {
    const ada = await (await openClassroom(server, quizOf(1, settings), policy)).enter();
    expect([await revealed(ada), await revealed(ada)]).toEqual(expected);
  });

  it('show once the link has closed', async () => {
    const room = await openClassroom(server, quizOf(1, { reveal: 'after-close' }));
    const ada = await room.enter();
    await revealed(ada);
    await room.setLink({ closesAt: server.services.now() });
    expect((await ada.open()).attempt.result.review[0].solution).toEqual([
      { format: 'text', text: '2' },
    ]);
  });

  it('stay hidden from a launch without a user', async () => {
    const room = await openClassroom(server, quizOf(1), { attemptLimit: 1, counts: 'first' });
    expect(await revealed(await room.enter(null))).toBe(false);
  });

  it('stay hidden at an ungraded link to the same activity', async () => {
    const room = await openClassroom(server);
    const page = await seedLink(server.services, quizOf(1), {
      platformId: room.platform.id,
      activityId: room.link.activityId,
    });
    expect(await revealed(await room.enter('ada', 'learner', page))).toBe(false);
  });
});

describe('an abandoned attempt', () => {
  it('is graded as it stands a day after it was last touched, once', async () => {
    const room = await openClassroom(server);
    const ada = await room.enter();
    await ada.start();
    await answerSum(ada, 0);
    server.advanceClock(30 * MINUTE);
    await ada.save('still here');
    server.advanceClock(ABANDONED_AFTER - 10 * MINUTE);
    await gradeAbandoned(server.services);
    expect((await room.statements()).map(verbOf)).not.toContain('completed');
    server.advanceClock(10 * MINUTE);
    await Promise.all([gradeAbandoned(server.services), gradeAbandoned(server.services)]);
    await room.deliver();
    expect(room.gradebook.grades.get('ada')).toBe(0.25);
    const completed = (await room.statements()).filter((one) => verbOf(one) === 'completed');
    expect(
      completed.map(({ result }) => result.extensions['urn:playleaf:extension:abandoned']),
    ).toEqual([true]);
  });

  it('in a course ends only the game, until the course closes', async () => {
    const room = await openClassroom(server, pathOf());
    const playTheory = async (slots) => {
      const ada = await room.enter();
      await ada.start();
      const theory = ada.child('theory');
      await theory.start();
      for (const slot of slots) await answerSum(theory, slot);
    };
    const look = async () => {
      await gradeAbandoned(server.services);
      const { grade, attempt } = await (await room.enter()).open();
      return [grade, attempt.result !== undefined];
    };
    await playTheory([0]);
    server.advanceClock(ABANDONED_AFTER);
    expect(await look()).toEqual([0.125, false]);
    await playTheory([0, 1]);
    await room.setLink({ closesAt: server.services.now() });
    expect(await look()).toEqual([0.25, true]);
  });
});
