import { readFileSync } from 'node:fs';
import { memoryStorage, throwingStorage } from '@playleaf/xapi/testing/storage';
import { faultsIn, verbOf } from '@playleaf/xapi/testing/validate';
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import { localReferee } from './local.ts';
import {
  activityOf,
  answerSum,
  choose,
  loadTinyGame,
  pathOf,
  playThrough,
  quiz,
  quizOf,
  riddle,
  sum,
} from './testing/tiny-games.ts';

const IRI = 'https://school.example/sums';

function practise(activity = quizOf(4), options = {}) {
  const statements = [];
  const referee = localReferee({
    activity,
    loadGame: loadTinyGame,
    storageKey: 'play',
    activityIri: IRI,
    ...options,
  });
  referee.onStatement = (statement) => statements.push(statement);
  return Object.assign(referee, { statements });
}

const unkept = (activity) => practise(activity, { storageKey: undefined });
const promptOf = async (referee, slot) => (await referee.deal(slot)).shown.prompt.text;
const refusal = (code) => ({ code: `attempt/${code}` });

beforeEach(() => void vi.stubGlobal('localStorage', memoryStorage()));
afterEach(() => void vi.unstubAllGlobals());

describe('dealing', () => {
  it.each([
    [4, undefined, 4],
    [30, undefined, 20],
    [30, 25, 25],
    [3, 10, 3],
  ])(
    'from %i questions with count %s fills %i slots, with no question twice',
    async (size, count, slots) => {
      const referee = unkept(quizOf(size, { count }));
      await referee.start();
      const prompts = await Promise.all(referee.slots.map((_, slot) => promptOf(referee, slot)));
      expect([prompts.length, new Set(prompts).size]).toEqual([slots, slots]);
    },
  );

  it('gives the same questions for a fixed seed, in this and every release', async () => {
    const referee = unkept(quizOf(9, { seed: 'week-3', count: 4 }));
    await referee.start();
    const prompts = await Promise.all([0, 1, 2, 3].map((slot) => promptOf(referee, slot)));
    expect(prompts).toMatchInlineSnapshot(`
      [
        "4 + 4",
        "1 + 1",
        "2 + 2",
        "8 + 8",
      ]
    `);
  });

  it.each([
    ['strong', 5, 4, 5],
    ['middling', 3, 2.7, 4],
    ['weak', 1, 1, 1.9],
  ])('adapts to a %s learner', async (_, knows, atLeast, atMost) => {
    const bank = Array.from({ length: 100 }, (_, n) => sum(n + 1, { difficulty: (n % 5) + 1 }));
    const referee = unkept(activityOf(quiz, { adaptive: true, seed: 'adapt' }, bank));
    await referee.start();
    const dealt = [];
    for (const slot of referee.slots.keys()) {
      dealt.push((await referee.deal(slot)).difficulty);
      await answerSum(referee, slot, dealt[slot] <= knows);
    }
    const settled = dealt.slice(10).reduce((a, b) => a + b) / 10;
    expect(settled).toBeGreaterThanOrEqual(atLeast);
    expect(settled).toBeLessThanOrEqual(atMost);
  });
});

describe('marking', () => {
  it('counts first answers only, and unanswered questions as zero', async () => {
    const referee = practise();
    await referee.start();
    await answerSum(referee, 0);
    await answerSum(referee, 0, false);
    await answerSum(referee, 1, false);
    await answerSum(referee, 1);
    await referee.deal(2);
    expect(referee.slots[1]).toEqual({ answers: 2, credit: 0, solved: true });
    const { result } = (await referee.finish({ outcome: 'lost', score: 40 })).attempt;
    expect(result).toMatchObject({
      outcome: 'lost',
      points: 1,
      total: 4,
      passed: false,
      score: 40,
    });
    expect(
      result.review.map((line) => [line.credit, 'prompt' in line, 'response' in line]),
    ).toEqual([
      [1, true, true],
      [0, true, true],
      [0, true, false],
      [0, false, false],
    ]);
  });

  it('passes at exactly the pass mark', async () => {
    const { attempt } = await playThrough(practise(quizOf(5)), [true, true, true]);
    expect(attempt.result.passed).toBe(true);
  });

  it('keeps the best of the tries that count, and the solution until they are used', async () => {
    const referee = practise(activityOf(riddle));
    await referee.start();
    expect(await referee.deal(0)).toMatchObject({ type: 'guess', tries: 3, shown: { length: 6 } });
    const verdicts = [];
    for (const guess of ['ses', 'x', 's', 'sesame']) verdicts.push(await referee.answer(0, guess));
    expect(verdicts.map(({ counted, solution }) => [counted, Boolean(solution)])).toEqual([
      [true, false],
      [true, false],
      [true, true],
      [false, true],
    ]);
    expect(referee.slots).toEqual([{ answers: 4, credit: 0.5, solved: true }]);
  });

  it('lets a game judge the outcome and answer queries', async () => {
    const referee = practise(activityOf(riddle));
    await referee.start();
    expect(await referee.consult('sesame')).toBe('open');
    await expect(referee.consult('barley')).rejects.toMatchObject({ code: 'riddle/shut' });
    expect((await referee.finish({ outcome: 'won' })).attempt.result.outcome).toBe('left');
  });

  it('holds right answers back until the end where `reveal` says so', async () => {
    const referee = practise(quizOf(1, { reveal: 'after-last-attempt' }));
    await referee.start();
    expect(await answerSum(referee, 0, false)).toEqual({
      slot: 0,
      credit: 0,
      correct: false,
      counted: true,
    });
    const [line] = (await referee.finish({ outcome: 'won' })).attempt.result.review;
    expect([line.solution[0].text, line.feedback[0].text]).toEqual(['2', 'Doubling gives 2.']);
  });

  it('refuses answers at the wrong moment, and a bad one uses up nothing', async () => {
    const referee = practise();
    await expect(referee.deal(0)).rejects.toMatchObject(refusal('not-started'));
    await referee.start();
    await expect(referee.answer(0, 'o1')).rejects.toMatchObject(refusal('not-dealt'));
    const { shown } = await referee.deal(0);
    await expect(referee.answer(0, 'o9')).rejects.toMatchObject({ code: 'questions/bad-response' });
    expect((await referee.answer(0, choose(shown))).counted).toBe(true);
    await referee.finish({ outcome: 'left' });
    await expect(referee.answer(0, 'o1')).rejects.toMatchObject(refusal('finished'));
  });
});

describe('a course', () => {
  it('opens games as their needs are passed, and weighs their best plays', async () => {
    const course = practise(pathOf());
    await course.start();
    const [theory, practice] = [course.child('theory'), course.child('practice')];
    await playThrough(theory, [true]);
    await expect(practice.start()).rejects.toMatchObject(refusal('locked'));
    await playThrough(theory, [true, true]);
    await playThrough(theory, []);
    await practice.start();
    await practice.save('at the door');

    const later = practise(pathOf());
    expect((await later.open()).attempt.children).toEqual({
      theory: { open: true, started: true, best: 1, passed: true },
      practice: { open: true, started: true, passed: false },
    });
    expect((await later.child('practice').open()).attempt.saved).toBe('at the door');
    expect((await later.finish({ outcome: 'left' })).attempt.result).toMatchObject({
      points: 1,
      total: 4,
    });
    await later.start();
    expect((await later.child('theory').open()).attempt).toBeUndefined();
  });

  it('names the skill and the course in the statements of its games', async () => {
    const course = practise(pathOf({ heading: 'First steps' }));
    await course.start();
    const statements = [];
    const theory = Object.assign(course.child('theory'), {
      onStatement: (one) => statements.push(one),
    });
    await playThrough(theory, [true]);
    const { parent, grouping } = statements[1].context.contextActivities;
    expect([...parent, ...grouping].map(({ id }) => id)).toEqual([
      `${IRI}/games/theory`,
      `${IRI}/skills/Sums`,
      IRI,
    ]);
    expect(faultsIn(statements)).toEqual([]);
  });
});

describe('statements', () => {
  it('have one registration for each attempt, and one completion however often it is resumed', async () => {
    const first = practise();
    await first.start();
    const second = practise();
    await playThrough(second, [true, true, true]);
    await second.finish({ outcome: 'won' });
    await second.report({ verb: 'used', type: 'item' });
    await second.start();
    const all = [...first.statements, ...second.statements];
    expect(all.map(verbOf).join(' ')).toBe(
      'initialized resumed answered answered answered completed passed terminated initialized',
    );
    expect(new Set(all.slice(0, -1).map(({ context }) => context.registration)).size).toBe(1);
    expect(all.at(-1).context.registration).not.toBe(all[0].context.registration);
    expect(new Set(all.map(({ actor }) => actor.account.name)).size).toBe(1);
    expect(faultsIn(all)).toEqual([]);
  });

  it('take the actor and registration of a launch', async () => {
    const launch = { actor: { mbox: 'mailto:sam@example.edu' }, registration: crypto.randomUUID() };
    const referee = practise(quizOf(1), launch);
    await referee.start();
    expect(referee.statements).toMatchObject([
      { actor: launch.actor, context: { registration: launch.registration } },
    ]);
  });
});

describe('storage', () => {
  async function leaveHalfway(options) {
    const referee = practise(quizOf(4), options);
    await referee.start();
    await answerSum(referee, 0);
    await referee.save({ x: 3 });
    await referee.writeProfile({ hat: 'red' });
    return referee;
  }

  it('resumes an attempt, also with a new look or a setting that a later release adds', async () => {
    const { id, seed } = (await leaveHalfway()).standing.attempt;
    const activity = quizOf(4, { sound: true, lang: 'de' });
    const game = { ...quiz, schema: { ...quiz.schema, added: { kind: 'toggle', default: false } } };
    const later = practise(
      { ...activity, settings: { ...activity.settings, added: false } },
      { loadGame: async () => game },
    );
    expect((await later.open()).attempt).toMatchObject({ id, seed, saved: { x: 3 } });
    expect(later.slots[0].credit).toBe(1);
  });

  it.each([
    ['questions', quizOf(5)],
    ['settings', quizOf(4, { count: 2 })],
  ])('starts afresh, keeping the profile, when the %s have changed', async (_, activity) => {
    await leaveHalfway();
    const later = practise(activity);
    expect([(await later.open()).attempt, await later.readProfile()]).toEqual([
      undefined,
      { hat: 'red' },
    ]);
  });

  it.each(['{', '7', '{"version":2}'])('starts afresh from a stored %s', async (text) => {
    localStorage.setItem('play', text);
    expect((await practise().start()).attempt.slots).toHaveLength(4);
  });

  it('is left alone without a key', async () => {
    await leaveHalfway({ storageKey: undefined });
    expect(localStorage.length).toBe(0);
  });

  it('may throw', async () => {
    vi.stubGlobal('localStorage', throwingStorage);
    const referee = await leaveHalfway();
    expect([(await referee.open()).attempt.saved, await referee.readProfile()]).toEqual([
      { x: 3 },
      { hat: 'red' },
    ]);
  });

  it('still holds a play that release 0.1 saved', async () => {
    const stored = readFileSync(new URL('fixtures/local-play-0.1.json', import.meta.url), 'utf8');
    localStorage.setItem('play', stored);
    const referee = practise(quizOf(4));
    expect((await referee.start()).attempt.saved).toEqual({ x: 3 });
    expect(referee.slots.map(({ answers, credit }) => [answers, credit])).toEqual([
      [1, 1],
      [2, 0],
      [0, 0],
      [0, 0],
    ]);
    await answerSum(referee, 2);
    const { result } = (await referee.finish({ outcome: 'won' })).attempt;
    expect(result.points).toBe(2);
    expect(result.review[0].response).toEqual(result.review[0].solution);
  });
});
