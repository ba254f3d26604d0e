import { playThrough, sum } from '@playleaf/referee/testing/tiny-games';
import { describe, expect, test } from 'vitest';
import { readCourse } from './format/read.ts';
import { gradeOf, nextStage, progressOf } from './rules/progress.ts';
import { courseOf, game, prepared, quizStage, skill, started } from './testing/courses.ts';

const riddle = { game: 'riddle', settings: { word: 'xylophone' } };
const diamond = courseOf(
  skill('a', { practice: quizStage() }),
  skill('b', { needs: ['a'] }),
  skill('c', { needs: ['a'], theory: quizStage({ passMark: 0.5 }) }),
  skill('d', { needs: ['b', 'c'], weight: 3, practice: riddle }),
);

async function treeOf(referee) {
  const { content, children } = (await referee.open()).attempt;
  return progressOf(content, children);
}
const statesOf = async (referee) => (await treeOf(referee)).map(({ state }) => state).join(' ');

describe('playing', () => {
  test('practice opens after theory, and a skill after all of its prerequisites', async () => {
    const referee = await started(diamond);
    const play = (key, ...answers) => playThrough(referee.child(key), answers);
    expect(await statesOf(referee)).toBe('open locked locked locked');
    await play('a-theory', true, false);
    await expect(play('a-practice')).rejects.toMatchObject({ code: 'attempt/locked' });
    await play('a-theory', true, true);
    expect(await statesOf(referee)).toBe('started locked locked locked');
    expect(nextStage(await treeOf(referee)).stage.key).toBe('a-practice');
    await play('a-practice', true, true);
    expect(await statesOf(referee)).toBe('passed open open locked');
    expect(nextStage(await treeOf(referee), 'c').stage.key).toBe('c-theory');
    await play('c-theory', true, false);
    expect(await statesOf(referee)).toBe('passed open passed locked');
    await play('b-theory', true, true);
    expect(await statesOf(referee)).toBe('passed passed passed open');
  });

  test('without prerequisites the last game can be played first', async () => {
    const referee = await started(diamond, { prerequisites: false });
    await referee.child('d-practice').start();
    expect(await statesOf(referee)).toBe('open open open started');
  });

  test('the grade weighs skills and not games, and the map shows the same grade', async () => {
    const referee = await started(diamond);
    for (const key of ['a-theory', 'a-practice'])
      await playThrough(referee.child(key), [true, true]);
    await playThrough(referee.child('c-theory'), [true, false]);
    await playThrough(referee.child('a-theory'), [false, false]);
    expect(gradeOf(await treeOf(referee))).toBe(1.5 / 6);
    expect((await referee.finish({ outcome: 'left' })).attempt.result).toMatchObject({
      points: 1.5,
      total: 6,
    });
  });

  test('no standing holds a question, a key or a secret setting', async () => {
    const referee = await started(diamond);
    const standings = [
      await referee.open(),
      await referee.child('d-practice').open(),
      await referee.child('a-theory').start(),
    ];
    expect(JSON.stringify(await prepared(diamond))).toContain('xylophone');
    expect(JSON.stringify(standings)).not.toMatch(/xylophone|Doubling|The sum is|1 \+ 1/);
    expect(standings[0].attempt.content.skills[3].stages).toEqual([
      { key: 'd-theory', name: 'theory', game: 'quiz', passMark: 0.6 },
      { key: 'd-practice', name: 'practice', game: 'riddle', passMark: 0.6 },
    ]);
  });
});

describe('preparing', () => {
  test('a game inherits what it does not set, also after the saved course is edited', async () => {
    const file = courseOf(
      skill('a', {
        difficulty: 'hard',
        practice: quizStage({ theme: 'space', difficulty: 'easy' }),
      }),
    );
    const saved = await prepared(file, { seed: 'x', passMark: 0.8 });
    const [first] = saved.course.skills;
    expect(first.theory.activity.settings).toMatchObject({
      heading: 'A',
      difficulty: 'hard',
      theme: 'forest',
      passMark: 0.8,
      seed: 'x/a-theory',
    });
    Object.assign(first, { name: 'New', difficulty: 'medium' });
    const [again] = (await prepared(saved.course, { theme: 'dungeon' })).course.skills;
    expect(again.theory.activity.settings).toMatchObject({
      heading: 'New',
      difficulty: 'medium',
      theme: 'dungeon',
      passMark: 0.6,
    });
    expect(again.practice.activity.settings).toMatchObject({ difficulty: 'easy', theme: 'space' });
    expect(again.theory.activity.bank).toEqual(first.theory.activity.bank);
  });

  test('a key that is corrected in the saved course survives the next edit', async () => {
    const { course } = await prepared(courseOf(skill('a')));
    course.skills[0].theory.activity.bank[0].spec = sum(1, { keyOffset: 2 }).spec;
    expect(readCourse(course).skills[0].theory.questions[0].options[2].credit).toBe(1);
  });

  test('markup in a question is sanitised, however it arrives', async () => {
    const { course } = await prepared(courseOf(skill('a')));
    course.skills[0].theory.activity.bank[0].spec.prompt = {
      format: 'html',
      text: '<b onclick="x()">Hi</b><script>x()</script>',
    };
    expect((await prepared(course)).course.skills[0].theory.activity.bank[0].spec.prompt.text).toBe(
      '<b>Hi</b>',
    );
  });

  const ring = [skill('a', { needs: ['b'] }), skill('b', { needs: ['a'] })];
  test.each([
    [[], 'course/bad-file', 'must be a JSON object'],
    [{ version: 2, skills: [] }, 'course/newer', 'newer Playleaf'],
    [{ version: 1 }, 'course/bad-file', 'In the course, "skills" is missing.'],
    [courseOf(7), 'course/bad-file', 'Skill 1 must be an object.'],
    [courseOf(skill('a b')), 'course/bad-file', 'In skill 1, "id" must be 1 to 40 letters'],
    [courseOf(skill('a', { need: [] })), 'course/bad-file', '"need" is not a known field'],
    [
      courseOf(skill('a', { reward: { coins: -1 } })),
      'course/bad-file',
      '"reward.coins" must be a whole number from 0',
    ],
    [courseOf(), 'course/no-skills', 'Add one'],
    [courseOf(skill('a', { name: ' ' })), 'course/no-name', 'Skill 1 has no name'],
    [courseOf(skill('a'), skill('b', { name: 'A' })), 'course/same-name', 'two skills'],
    [courseOf(skill('a'), skill('a', { name: 'B' })), 'course/same-id', '"B" has the id "a"'],
    [courseOf(skill('a', { needs: ['z'] })), 'course/unknown-need', '"A" needs "z"'],
    [courseOf(...ring), 'course/circle', '"A" could never open'],
    [courseOf(skill('a', { theory: undefined })), 'course/no-game', '"A" has no game'],
    [
      courseOf(skill('a', { practice: { game: 'chess' } })),
      'test/unknown-game',
      '"A", practice: There is no game',
    ],
    [
      courseOf(skill('a', { theory: { game: 'course' } })),
      'course/nested',
      'cannot be a game of a course',
    ],
    [
      courseOf(skill('a', { theory: { game: 'quiz' } })),
      'course/no-questions',
      '"A", theory: This game needs questions',
    ],
    [
      courseOf(skill('a', { theory: quizStage({ cuont: 1 }) })),
      'course/unknown-setting',
      'no setting "cuont"',
    ],
    [
      courseOf(skill('a', { theory: quizStage({ count: 0 }) })),
      'settings/bad-value',
      '"count" must be a whole number',
    ],
  ])('bad course %# is refused with a sentence', async (course, code, words) => {
    await expect(prepared(course)).rejects.toMatchObject({
      code,
      place: 'course',
      message: expect.stringContaining(words),
    });
  });

  test('with no course file, categories become skills and follow the questions', async () => {
    const { mazeGame } = await import('@playleaf/maze/game');
    const { courseGame } = await import('./game.ts');
    const draft = (course, bank) =>
      courseGame(() => mazeGame).prepare({ course, passMark: 0.6 }, bank);
    const bank = [
      sum(1, { category: 'Maths/Small' }),
      sum(9, { category: 'Maths/Large' }),
      sum(2, { category: 'Maths/Small' }),
    ];
    const { course } = await draft(undefined, bank);
    expect(
      course.skills.map(({ name, needs, theory }) => [name, needs, theory.activity.bank.length]),
    ).toEqual([
      ['Small', [], 2],
      ['Large', ['skill-1'], 1],
    ]);
    expect(game.usesBank({ course })).toBe(true);
    expect((await draft(course, [sum(3)])).course.skills.map(({ name }) => name)).toEqual([
      'Questions',
    ]);
    expect(game.usesBank({ course: readCourse(course) })).toBe(false);
  });
});
