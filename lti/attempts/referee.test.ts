import { randomUUID } from 'node:crypto';
import {
  activityOf,
  answerSum,
  choose,
  pathOf,
  playThrough,
  quiz,
  quizOf,
  riddle,
  sum,
} from '@playleaf/referee/testing/tiny-games';
import { faultsIn, verbOf } from '@playleaf/xapi/testing/validate';
import { describe, expect, it } from 'vitest';
import { reviseActivity } from '../activities/revisions.ts';
import { openClassroom, refereeThrough, useServer } from '../testing/classroom.ts';
import { seedLink } from '../testing/seed.ts';
import { classEvidence } from './difficulty.ts';

const server = useServer();
const refusal = (code) => ({ code });

describe('a launched attempt', () => {
  it('grades first answers over a fixed total, and records valid statements', async () => {
    const room = await openClassroom(server);
    const ada = await room.enter();
    const { attempt } = await ada.start();
    await answerSum(ada, 0);
    await answerSum(ada, 1, false);
    expect(await answerSum(ada, 1)).toMatchObject({ correct: true, counted: false });
    await ada.report({ verb: 'unlocked', type: 'area', id: 'exit', progress: 0.5 });
    const standing = await ada.finish({ outcome: 'won', score: 120 });
    expect(standing).toMatchObject({ grade: 0.25, delivery: 'waiting', counts: 'best' });
    await room.deliver();
    expect(room.gradebook.grades.get('ada')).toBe(0.25);
    expect((await ada.open()).delivery).toBe('sent');

    const statements = await room.statements();
    expect(statements.map(verbOf).join(' ')).toBe(
      'initialized answered answered answered unlocked completed failed terminated',
    );
    expect(faultsIn(statements)).toEqual([]);
    expect(new Set(statements.map(({ context }) => context.registration))).toEqual(
      new Set([attempt.id]),
    );
    expect(statements[1].actor).toEqual({
      objectType: 'Agent',
      account: { homePage: server.url, name: ada.learnerId },
    });
    expect(statements[1].object.definition.correctResponsesPattern).toEqual(['choice-1']);
  });

  it('tells the browser nothing of the key while another attempt could count', async () => {
    const activity = quizOf(4);
    const ada = await (await openClassroom(server, activity)).enter();
    const copies = [];
    ada.onStatement = (statement) => copies.push(statement);
    await playThrough(ada, [true, false]);
    await ada.open();
    const forbidden = [
      'Doubling',
      'The sum is',
      'solution',
      'correctResponses',
      'choice-',
      'secret',
    ];
    for (const word of [...forbidden, ...activity.bank.map(({ id }) => id)]) {
      expect(ada.heard.join()).not.toContain(word);
    }
    expect(faultsIn(copies)).toEqual([]);
  });

  it('strips secret settings, and shuffles options for each learner though the seed is fixed', async () => {
    const solver = await (await openClassroom(server, activityOf(riddle))).enter();
    expect((await solver.start()).attempt.content).toEqual({ initial: 's' });
    await solver.deal(0);
    expect(solver.heard.join()).not.toContain('sesame');

    const room = await openClassroom(server, quizOf(1, { seed: 'week-3' }));
    const rightIds = await Promise.all(
      Array.from({ length: 20 }, async (_, n) => {
        const learner = await room.enter(`learner-${n}`);
        expect((await learner.start()).attempt.seed).toBe('week-3');
        return choose((await learner.deal(0)).shown);
      }),
    );
    expect(new Set(rightIds).size).toBeGreaterThan(1);
  });

  it('resumes in a new launch with the same level, question and save', async () => {
    const room = await openClassroom(server);
    const first = await room.enter();
    const { attempt } = await first.start();
    const dealt = await first.deal(2);
    await answerSum(first, 0);
    await first.save({ at: [3, 4], note: 'nul \0 and half \ud83d' });
    const second = await room.enter();
    expect((await second.start()).attempt).toMatchObject({
      id: attempt.id,
      seed: attempt.seed,
      saved: { at: [3, 4], note: 'nul \0 and half \ud83d' },
    });
    expect(second.slots[0]).toEqual({ answers: 1, credit: 1, solved: true });
    expect(await second.deal(2)).toEqual(dealt);
  });

  it('stores repeats of a start, an answer, a happening and a finish once', async () => {
    const room = await openClassroom(server);
    const ada = await room.enter();
    const thrice = async (request) =>
      (await Promise.all([1, 2, 3].map(() => ada.post(request)))).map((one) => one.json().value);
    expect(new Set((await thrice({ op: 'start' })).map(({ attempt }) => attempt.id)).size).toBe(1);
    const { shown } = await ada.deal(0);
    await thrice({ op: 'answer', slot: 0, number: 1, response: choose(shown, false) });
    const [retold] = await thrice({ op: 'answer', slot: 0, number: 1, response: choose(shown) });
    expect(retold.correct).toBe(false);
    await thrice({
      op: 'report',
      happenings: [{ uuid: randomUUID(), verb: 'used', type: 'item' }],
    });
    await thrice({ op: 'finish', ending: { outcome: 'left' } });
    const verbs = (await room.statements()).map(verbOf).filter((verb) => verb !== 'resumed');
    expect(verbs.join(' ')).toBe('initialized answered used completed failed terminated');
  });

  it('is not disturbed by an edit, which the next attempt gets', async () => {
    const room = await openClassroom(server);
    const ada = await room.enter();
    await ada.start();
    const activity = activityOf(quiz, { heading: 'New' }, [sum(50)]);
    await reviseActivity(server.services.db, 0, room.link.activityId, { title: 'New', activity });
    expect((await ada.start()).attempt.slots).toHaveLength(4);
    expect((await ada.deal(0)).shown.prompt.text).not.toBe('50 + 50');
    await ada.finish({ outcome: 'left' });
    expect((await ada.start()).settings.heading).toBe('New');
    expect((await ada.deal(0)).shown.prompt.text).toBe('50 + 50');
  });

  it("cannot be reached with another learner's token", async () => {
    const room = await openClassroom(server);
    const [ada, ben] = [await room.enter('ada'), await room.enter('ben')];
    const { attempt } = await ada.start();
    await ben.start();
    const response = await ben.post({
      op: 'finish',
      attempt: attempt.id,
      ending: { outcome: 'left' },
    });
    expect(response.json()).toMatchObject(refusal('attempt/stale'));
    expect((await ada.open()).attempt.result).toBeUndefined();
    expect((await refereeThrough(server, 'unknown').post({ op: 'open' })).statusCode).toBe(401);
  });

  const happening = { uuid: randomUUID(), verb: 'used', type: 'item' };
  it.each([
    ['an unknown operation', { op: 'grade', grade: 1 }, 'op'],
    [
      'a verb that only the server writes',
      { op: 'report', happenings: [{ ...happening, verb: 'passed' }] },
      'happenings.0.verb',
    ],
    [
      'a statement id that is no UUID',
      { op: 'report', happenings: [{ ...happening, uuid: '1' }] },
      'happenings.0.uuid',
    ],
    ['a slot below zero', { op: 'deal', slot: -1 }, 'slot'],
    ['a slot beyond the total', { op: 'deal', slot: 4 }, 'slot'],
    ['a save that is too large', { op: 'save', state: 'x'.repeat(600_000) }, 'state'],
    [
      'a save nested too deep',
      { op: 'save', state: JSON.parse('['.repeat(300) + ']'.repeat(300)) },
      'state',
    ],
    ['a game that the activity lacks', { op: 'open', child: '__proto__' }, 'child'],
  ])('refuses %s', async (_, request, place) => {
    const ada = await (await openClassroom(server)).enter();
    await ada.start();
    const response = await ada.post(request);
    expect([response.statusCode, response.json().place]).toEqual([400, place]);
  });

  it("keeps others' answers when a game's fault spoils one in the same batch", async () => {
    const broken = { ...sum(1), type: 'unheard-of' };
    const unlucky = await (await openClassroom(server, activityOf(quiz, {}, [broken]))).enter();
    const ada = await (await openClassroom(server)).enter();
    await Promise.all([unlucky.start(), ada.start()]);
    const response = choose((await ada.deal(0)).shown);
    const [fault] = await Promise.all([
      unlucky.post({ op: 'deal', slot: 0 }),
      ada.answer(0, response),
    ]);
    expect(fault.statusCode).toBe(500);
    expect((await ada.open()).attempt.slots[0].answers).toBe(1);
  });
});

describe("a teacher's preview", () => {
  it('ignores limits, shows the key, and leaves no grade or statement', async () => {
    const room = await openClassroom(server, quizOf(2), { attemptLimit: 1, closesAt: 1 });
    const teacher = await room.enter('tess', 'teacher');
    await playThrough(teacher, [true]);
    const { delivery, attempt } = await playThrough(teacher, [true, true]);
    await room.deliver();
    expect([delivery, attempt.result.revealed]).toEqual(['preview', true]);
    expect([room.gradebook.posts, await room.statements()]).toEqual([[], []]);
  });

  it('shows an edit at once', async () => {
    const room = await openClassroom(server);
    const teacher = await room.enter('tess', 'teacher');
    await teacher.start();
    await reviseActivity(server.services.db, 0, room.link.activityId, {
      title: '',
      activity: quizOf(7),
    });
    expect((await teacher.start()).attempt.slots).toHaveLength(7);
    expect((await answerSum(teacher, 6)).correct).toBe(true);
  });
});

describe('a course', () => {
  it('sends its weighted grade as its games are finished', async () => {
    const room = await openClassroom(server, pathOf());
    const ada = await room.enter();
    await ada.start();
    const practice = ada.child('practice');
    await expect(practice.start()).rejects.toMatchObject(refusal('attempt/locked'));
    await playThrough(ada.child('theory'), [true, true]);
    await playThrough(ada.child('theory'), [false]);
    await room.deliver();
    expect(room.gradebook.grades.get('ada')).toBe(0.25);
    await practice.start();
    await practice.save('halfway');
    await practice.deal(0);
    await practice.answer(0, 'ses');
    expect((await practice.open()).attempt.saved).toBe('halfway');
    await practice.finish({ outcome: 'left' });
    await room.deliver();
    expect(room.gradebook.grades.get('ada')).toBe(0.625);
    expect(faultsIn(await room.statements())).toEqual([]);
    expect(ada.heard.join()).not.toContain('sesame');
  });
});

describe('profiles', () => {
  it("last across a course's activities and no further", async () => {
    const room = await openClassroom(server);
    const platformId = room.platform.id;
    await (await room.enter()).writeProfile({ hat: 'red' });
    const profileAt = async (contextId) =>
      (
        await room.enter(
          'ada',
          'learner',
          await seedLink(server.services, quizOf(1), { platformId, contextId }),
        )
      ).readProfile();
    expect(await profileAt('course-1')).toEqual({ hat: 'red' });
    expect(await profileAt('course-2')).toBeNull();
    expect(await (await room.enter('ben')).readProfile()).toBeNull();
  });

  it('make a leaderboard of ten nicknames and the asker, only where it is on', async () => {
    const room = await openClassroom(server, quizOf(1, { leaderboard: true }));
    await (await room.enter('tess', 'teacher')).writeProfile({ experience: 999 });
    for (let n = 1; n <= 12; n++)
      await (await room.enter(`learner-${n}`)).writeProfile({ experience: n });
    const board = await (await room.enter('learner-1')).leaderboard();
    expect(board.map(({ experience }) => experience)).toEqual([12, 11, 10, 9, 8, 7, 6, 5, 4, 3, 1]);
    expect(board.filter(({ you }) => you)).toEqual([board[10]]);
    for (const { nickname } of board) expect(nickname).toMatch(/^[A-Z][a-z]+ \d{3}$/);
    const plain = await seedLink(server.services, quizOf(1), { platformId: room.platform.id });
    expect(await (await room.enter('learner-1', 'learner', plain)).leaderboard()).toEqual([]);
  });
});

describe('a public activity', () => {
  const publish = ({ activityId }) =>
    server.services.db
      .updateTable('activities')
      .set({ isPublic: 1 })
      .where('id', '=', activityId)
      .execute();
  const visit = ({ activityId }, secret = randomUUID()) =>
    refereeThrough(server, secret, `/api/public/${activityId}/referee`);

  it('is anonymous practice that resumes for the same visitor only', async () => {
    const room = await openClassroom(server, quizOf(2), { lineItemUrl: null });
    await expect(visit(room.link).open()).rejects.toMatchObject(refusal('activity/not-public'));
    await publish(room.link);
    const secret = randomUUID();
    const visitor = visit(room.link, secret);
    expect((await visitor.start()).delivery).toBe('practice');
    expect((await answerSum(visitor, 0, false)).solution).toHaveLength(1);
    expect((await visit(room.link, secret).open()).attempt.slots[0].answers).toBe(1);
    expect((await visit(room.link).open()).attempt).toBeUndefined();
    expect((await room.statements()).map(verbOf)).toEqual(['initialized', 'answered']);
    expect(JSON.stringify(await room.statements())).not.toContain(secret);
  });

  it('cannot be played once it is graded', async () => {
    const room = await openClassroom(server);
    await publish(room.link);
    await expect(visit(room.link).start()).rejects.toMatchObject(refusal('activity/not-public'));
  });
});

describe('adaptive dealing', () => {
  it('holds back a question that the class found harder than its rating', async () => {
    const bank = [sum(1, { difficulty: 2 }), sum(2, { difficulty: 4 })];
    const room = await openClassroom(server, activityOf(quiz, { adaptive: true }, bank));
    const firstQuestionFor = async (subject) => {
      const learner = await room.enter(subject);
      await learner.start();
      return { learner, prompt: (await learner.deal(0)).shown.prompt.text };
    };
    const early = await Promise.all(
      Array.from({ length: 20 }, (_, n) => firstQuestionFor(`learner-${n}`)),
    );
    expect(new Set(early.map(({ prompt }) => prompt))).toEqual(new Set(['1 + 1']));
    await Promise.all(early.map(({ learner }) => answerSum(learner, 0, false)));
    expect((await classEvidence(server.services, room.link.id)).get(bank[0].id)).toMatchObject({
      answers: 20,
      meanCredit: 0,
    });
    server.advanceClock(61_000);
    expect((await firstQuestionFor('late')).prompt).toBe('2 + 2');
  });
});
