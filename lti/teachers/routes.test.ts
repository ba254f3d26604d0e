import { describe, expect, test } from 'vitest';
import { BANK, playQuiz, QUIZ, refereeOf, useSchools } from '../testing/school.ts';

const world = useSchools('moodle');
const inject = (url, more = {}) => world.server.app.inject({ url, ...more });
const practise = (id) =>
  inject(`/api/public/${id}/referee`, {
    method: 'POST',
    headers: { authorization: `Bearer ${'v'.repeat(32)}` },
    payload: { op: 'open' },
  });

/** A teacher whom no other test knows, as a teacher also sees their work in other courses. */
function newCourse(school = world.moodle.school) {
  const teacher = {
    id: `teacher-${school.courses.length}`,
    name: 'Teacher Sample',
    role: 'teacher',
  };
  const course = school.addCourse('Sample', [
    { id: 'ada', name: 'Ada Sample', role: 'learner' },
    teacher,
  ]);
  return { course, teacher };
}

async function picker() {
  const { course, teacher } = newCourse();
  return { course, teacher, ...(await world.moodle.enter(course, teacher.id)) };
}

async function graded(input = {}) {
  const { course, teacher } = newCourse();
  const added = await world.moodle.add(input, { course });
  return { ...added, teacher, ...(await world.moodle.enter(added.link, teacher.id)) };
}

describe('activities', () => {
  test('are saved, listed, exported, imported, copied and deleted', async () => {
    const { api } = await picker();
    const saved = await api('POST', 'activities', {
      ...QUIZ,
      settings: { count: '1' },
      grading: { counts: 'last' },
    });
    expect(saved).toMatchObject({
      source: BANK,
      settings: { count: 1, heading: 'Sums' },
      grading: { counts: 'last' },
    });
    const imported = await api(
      'POST',
      'activities',
      await api('GET', `activities/${saved.id}/export`),
    );
    const copy = await api('POST', `activities/${saved.id}/copy`);
    for (const { questions, settings, grading } of [imported, copy]) {
      expect([questions, settings, grading]).toEqual([
        saved.questions,
        saved.settings,
        saved.grading,
      ]);
    }
    await api('DELETE', `activities/${saved.id}`);
    expect((await api('GET', 'activities')).map(({ id }) => id).sort()).toEqual(
      [imported.id, copy.id].sort(),
    );
    await expect(api('GET', `activities/${saved.id}`)).rejects.toMatchObject({ status: 404 });
  });

  test.each([
    [{ game: 'chess' }, 'activity/unknown-game', 'game'],
    [{ settings: { count: 0 } }, 'settings/bad-value', 'count'],
    [{ questions: undefined }, 'activity/no-questions', 'questions'],
    [{ questions: ' ' }, 'file/empty', 'questions'],
    [{ title: 'a\0b' }, 'request/bad-field', 'title'],
    [{ version: 2 }, 'request/bad-field', 'version'],
    [{ grading: { attemptLimit: 1.5 } }, 'request/bad-field', 'grading.attemptLimit'],
    [{ grading: { opensAt: '2030-01-01T08:00' } }, 'request/bad-field', 'grading.opensAt'],
    [
      { grading: { opensAt: '2030-01-02T00:00Z', closesAt: '2030-01-01T00:00Z' } },
      'activity/dates',
      'grading.closesAt',
    ],
  ])('refuse %j', async (changes, code, place) => {
    const { api } = await picker();
    await expect(api('POST', 'activities', { ...QUIZ, ...changes })).rejects.toMatchObject({
      status: 400,
      code,
      place,
    });
  });

  test('have their HTML sanitised by the server', async () => {
    const { api } = await picker();
    const prompt = {
      format: 'html',
      text: '<b>Hi</b><img src="x" onerror="alert(1)"><script>alert(2)</script>',
    };
    const { questions } = await api('POST', 'activities', {
      ...QUIZ,
      questions: [{ type: 'truefalse', prompt, answer: true }],
    });
    expect(questions[0].prompt.text).toContain('Hi');
    expect(questions[0].prompt.text).not.toContain('alert');
  });

  test('can be edited without disturbing an attempt, while a preview shows the edit', async () => {
    const { api, link, activity } = await graded();
    const path = `activities/${activity.id}`;
    const preview = async () => {
      const headers = { authorization: `Bearer ${(await api('POST', `${path}/preview`)).token}` };
      return (
        await inject('/api/referee', { method: 'POST', headers, payload: { op: 'start' } })
      ).json().value;
    };
    const referee = refereeOf(await world.moodle.enter(link, 'ada'));
    await referee.start();
    await preview();
    await api('PUT', path, {
      ...QUIZ,
      questions: 'Is it? {T}',
      grading: { attemptLimit: 3 },
      revisionId: activity.revisionId,
    });
    expect(await referee.open()).toMatchObject({
      attemptsLeft: 2,
      attempt: { slots: { length: 2 } },
    });
    expect(await preview()).toMatchObject({
      delivery: 'preview',
      attempt: { slots: { length: 1 } },
    });
    await expect(
      api('PUT', path, { ...QUIZ, revisionId: activity.revisionId }),
    ).rejects.toMatchObject({ code: 'activity/changed' });
    const kept = await api('PUT', path, { game: 'quiz', grading: { counts: 'first' } });
    expect(kept).toMatchObject({
      title: 'Sums',
      source: 'Is it? {T}',
      grading: { attemptLimit: 3, counts: 'first' },
    });
  });

  test('send grades again when another attempt is made to count', async () => {
    const { api, link, activity } = await graded();
    for (const right of [2, 1]) await playQuiz(await world.moodle.enter(link, 'ada'), right);
    await expect.poll(() => link.grades.get('ada')?.points, { timeout: 60_000 }).toBe(100);
    await api('PUT', `activities/${activity.id}`, { game: 'quiz', grading: { counts: 'last' } });
    await expect.poll(() => link.grades.get('ada')?.points, { timeout: 60_000 }).toBe(50);
  });

  test("of the teacher's other courses can be read and copied, but not changed from here", async () => {
    const { activity, teacher } = await graded();
    const { api } = await world.moodle.enter(
      world.moodle.school.addCourse('Next', [teacher]),
      teacher.id,
    );
    expect(await api('GET', 'activities')).toMatchObject([
      { id: activity.id, inThisCourse: false },
    ]);
    await expect(api('PUT', `activities/${activity.id}`, QUIZ)).rejects.toMatchObject({
      status: 403,
    });
    expect(await api('POST', `activities/${activity.id}/copy`)).toMatchObject({
      inThisCourse: true,
      graded: false,
    });
  });

  test('go on playing in their link after they are deleted from the list', async () => {
    const { api, link, activity } = await graded();
    await api('DELETE', `activities/${activity.id}`);
    expect(await api('GET', 'activities')).toEqual([]);
    expect((await playQuiz(await world.moodle.enter(link, 'ada'), 2)).grade).toBe(1);
  });
});

test('a bank is saved, edited, used, exported, copied and deleted', async () => {
  const { api } = await picker();
  const { id } = await api('POST', 'banks', { title: 'Sums', questions: 'Is it? {T}' });
  const bank = await api('PUT', `banks/${id}`, { title: 'Two sums', questions: BANK });
  const activity = await api('POST', 'activities', { game: 'quiz', bankId: id });
  const imported = await api('POST', 'banks', {
    title: 'Again',
    questions: await api('GET', `banks/${id}/export`),
  });
  const copy = await api('POST', `banks/${id}/copy`);
  for (const { questions } of [activity, imported, copy]) expect(questions).toEqual(bank.questions);
  await api('DELETE', `banks/${id}`);
  expect((await api('GET', 'banks')).map(({ title, size }) => `${title} ${size}`).sort()).toEqual([
    'Again 2',
    'Two sums 2',
  ]);
  await expect(api('POST', 'banks', { title: 'None', questions: [] })).rejects.toMatchObject({
    code: 'bank/empty',
  });
});

describe('sharing', () => {
  const EXPOSES = { status: 409, code: 'activity/exposes-key' };

  test('opens /embed/ and anonymous practice until it is taken back', async () => {
    const { api } = await picker();
    const { id } = await api('POST', 'activities', QUIZ);
    const statuses = async () => [
      (await inject(`/embed/${id}`)).statusCode,
      (await practise(id)).statusCode,
    ];
    expect(await statuses()).toEqual([404, 404]);
    await api('POST', `activities/${id}/share`);
    expect(await statuses()).toEqual([200, 200]);
    expect((await inject(`/embed/${id}`)).body).not.toContain('four');
    await api('DELETE', `activities/${id}/share`);
    expect(await statuses()).toEqual([404, 404]);
  });

  test('a course warns of a graded key inside it, also after it is saved again', async () => {
    const { api } = await graded();
    const skills = [{ id: 'a', name: 'Sums', theory: { game: 'quiz', questions: BANK } }];
    const { id, settings } = await api('POST', 'activities', {
      game: 'course',
      title: 'Maths',
      settings: { course: { version: 1, skills } },
    });
    expect((await api('PUT', `activities/${id}`, { game: 'course', settings })).settings).toEqual(
      settings,
    );
    await expect(api('POST', `activities/${id}/share`)).rejects.toMatchObject(EXPOSES);
  });

  test('a graded activity warns first, then shares a copy and never itself', async () => {
    const { api, activity } = await graded();
    await expect(api('POST', `activities/${activity.id}/share`)).rejects.toMatchObject(EXPOSES);
    const copy = await api('POST', `activities/${activity.id}/share`, { confirmed: true });
    expect([
      (await practise(activity.id)).statusCode,
      (await practise(copy.id)).statusCode,
    ]).toEqual([404, 200]);
  });

  test('warns of graded questions in any public or ungraded activity, and the other way round', async () => {
    const { api, course, teacher } = await graded();
    const overlapping = { ...QUIZ, questions: `${BANK.split('\n')[0]}\n\nIs it? {T}` };
    const twin = await api('POST', 'activities', overlapping);
    await expect(api('POST', `activities/${twin.id}/share`)).rejects.toMatchObject(EXPOSES);
    const open = await api('POST', 'activities', { ...QUIZ, questions: 'Is it so? {T}' });
    await api('POST', `activities/${open.id}/share`);
    await expect(api('PUT', `activities/${open.id}`, overlapping)).rejects.toMatchObject(EXPOSES);
    const picking = await world.moodle.enter(course, teacher.id);
    await expect(
      picking.api('POST', 'deep-link', { activityId: twin.id, graded: false }),
    ).rejects.toMatchObject(EXPOSES);
    await expect(picking.api('POST', 'deep-link', { activityId: open.id })).rejects.toMatchObject(
      EXPOSES,
    );
  });

  test('warns of a graded link that no one has opened yet', async () => {
    const { api } = await picker();
    const { id } = await api('POST', 'activities', QUIZ);
    await api('POST', 'deep-link', { activityId: id });
    await expect(api('POST', `activities/${id}/share`)).rejects.toMatchObject(EXPOSES);
    expect((await api('POST', `activities/${id}/share`, { confirmed: true })).id).not.toBe(id);
  });

  test('ends by itself when the link of a public activity is given a grade', async () => {
    const { course, teacher } = newCourse();
    const { link, activity } = await world.moodle.add({}, { course, graded: false });
    await (
      await world.moodle.enter(link, teacher.id)
    ).api('POST', `activities/${activity.id}/share`);
    expect((await practise(activity.id)).statusCode).toBe(200);
    link.maxPoints = 10;
    await world.moodle.enter(link, 'ada');
    expect((await practise(activity.id)).statusCode).toBe(404);
  });
});

test('a deep link takes only points that Moodle takes, and only in the picker', async () => {
  const { api } = await picker();
  const { id } = await api('POST', 'activities', QUIZ);
  for (const points of [7.5, 0, 101]) {
    await expect(api('POST', 'deep-link', { activityId: id, points })).rejects.toMatchObject({
      place: 'points',
    });
  }
  const linked = await graded();
  await expect(
    linked.api('POST', 'deep-link', { activityId: linked.activity.id }),
  ).rejects.toMatchObject({ code: 'launch/not-picking' });
});
