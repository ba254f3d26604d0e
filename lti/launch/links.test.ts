import { decodeJwt } from 'jose';
import { describe, expect, test } from 'vitest';
import { dataIn } from '../../demo/lms/visitor.ts';
import { playQuiz, QUIZ, refereeOf, useSchools } from '../testing/school.ts';
import { DEEP_LINKING, LTI } from './claims.ts';

const world = useSchools('moodle', 'canvas');
const NOT_SET_UP = /No game here yet/;
const eventually = (read) => expect.poll(read, { timeout: 60_000 });

async function activityAt(school, link) {
  const { api } = await school.enter(link);
  const { activityId } = (await api('GET', 'desk')).link;
  const edit = (changes) => api('PUT', `activities/${activityId}`, { ...QUIZ, ...changes });
  return { ...(await api('GET', `activities/${activityId}`)), edit };
}

describe.each(['moodle', 'canvas'])('in the manner of %s', (manner) => {
  test("a picked game's best grade arrives, uses one submission, and a teacher gets none", async () => {
    const { add, enter } = world[manner];
    const { link } = await add({}, { points: 10 });
    link.submissionsAllowed = 1;
    expect((await playQuiz(await enter(link), 2)).delivery).toBe('preview');
    await playQuiz(await enter(link, 'ada'), 1);
    await eventually(() => link.grades.get('ada')?.points).toBe(5);
    await playQuiz(await enter(link, 'ada'), 2);
    await eventually(() => link.grades.get('ada')?.points).toBe(10);
    expect([...link.grades.keys()]).toEqual(['ada']);
  });

  test('a link carries a short secret token, and not the public id', async () => {
    const { link, activity } = await world[manner].add();
    expect(link.custom.playleaf_link).toMatch(/^[0-9a-f]{40}$/);
    expect(JSON.stringify([link.url, link.custom])).not.toContain(activity.id);
  });

  test('a copied course plays at once with no old attempts, and edits stay on their side', async () => {
    const school = world[manner];
    const grading = { attemptLimit: 1, closesAt: '2099-01-01T00:00:00.000Z' };
    const { course, link } = await school.add({ grading });
    await playQuiz(await school.enter(link, 'ada'), 2);
    const [copied] = school.school.linksOf(school.school.copyCourse(course));

    const arrivals = await Promise.all(
      ['ada', 'ben', 'cleo'].map((who) => school.enter(copied, who)),
    );
    const standing = await refereeOf(arrivals[0]).open();
    expect([standing.attempt, standing.attemptsLeft, standing.closesAt]).toEqual([
      undefined,
      1,
      undefined,
    ]);
    await playQuiz(arrivals[0], 1);
    await eventually(() => copied.grades.get('ada')?.points).toBe(50);
    await eventually(() => link.grades.get('ada')?.points).toBe(100);

    await (await activityAt(school, copied)).edit({ title: 'Edited', questions: 'Is it? {T}' });
    expect(await activityAt(school, link)).toMatchObject({
      title: 'Sums',
      grading,
      questions: { length: 2 },
    });
    const listed = await (await school.enter(copied)).api('GET', 'activities');
    expect(listed.filter(({ inThisCourse }) => inThisCourse)).toHaveLength(1);
  });

  test('a copy of a copy has the edits made in between', async () => {
    const { school, add } = world[manner];
    const second = school.copyCourse((await add()).course);
    await (
      await activityAt(world[manner], school.linksOf(second)[0])
    ).edit({ title: 'Second year' });
    const [third] = school.linksOf(school.copyCourse(second));
    expect((await activityAt(world[manner], third)).title).toBe('Second year');
  });

  test('a link added by hand waits for its teacher, and its copy follows', async () => {
    const { school, enter } = world[manner];
    const course = school.addCourse('By hand');
    const link = school.addLink(course, { title: 'Week 1', maxPoints: 20 });
    await expect(enter(link, 'ada')).rejects.toThrow(NOT_SET_UP);
    const { page, api } = await enter(link);
    expect(page).toBe('picker');
    const { id } = await api('POST', 'activities', QUIZ);
    expect(await api('PUT', 'link', { activityId: id })).toMatchObject({ id, graded: true });
    await expect(api('PUT', 'link', { activityId: id })).rejects.toMatchObject({ status: 409 });
    await playQuiz(await enter(link, 'ada'), 2);
    await eventually(() => link.grades.get('ada')?.points).toBe(20);

    const [copied] = school.linksOf(school.copyCourse(course));
    expect((await enter(copied)).page).toBe('teacher');
    expect((await enter(copied, 'ada')).page).toBe('play');

    const stranger = school.addCourse('Other', [
      { id: 'other', name: 'Other Sample', role: 'teacher' },
    ]);
    stranger.history = [course.id];
    const claimed = school.addLink(stranger, { title: 'Week 1', history: [link.id] });
    expect((await enter(claimed, 'other')).page).toBe('picker');
  });

  test('a learner cannot open the picker', async () => {
    const { school, enter } = world[manner];
    await expect(enter(school.addCourse('Sample'), 'ada')).rejects.toThrow(/403.*Only a teacher/);
  });
});

test('a token is bound to its platform, and a public id is no token', async () => {
  const { link, activity, course } = await world.moodle.add();
  const { school, enter } = world.canvas;
  const elsewhere = school.addLink(school.addCourse('Sample'), { ...link });
  await expect(enter(elsewhere, 'ada')).rejects.toThrow(NOT_SET_UP);
  const byId = world.moodle.school.addLink(course, {
    title: 'Guess',
    custom: { playleaf_link: activity.id },
  });
  await expect(world.moodle.enter(byId, 'ada')).rejects.toThrow(NOT_SET_UP);
});

test('the token works from the URL alone, and a duplicated link gets its own activity', async () => {
  const { school, add } = world.moodle;
  const { course, link, activity } = await add();
  expect((await activityAt(world.moodle, link)).id).toBe(activity.id);
  const duplicate = await activityAt(world.moodle, school.addLink(course, { ...link, custom: {} }));
  expect(duplicate.title).toBe('Sums');
  expect(duplicate.id).not.toBe(activity.id);
});

/** As Moodle's "Select content" on an activity that exists. */
async function pickAgain(link, choose) {
  const { school, enter } = world.moodle;
  const { api } = await enter(school.course(link.courseId));
  const { jwt } = await api('POST', 'deep-link', {
    activityId: await choose(api),
    confirmed: true,
  });
  const [{ url, custom }] = decodeJwt(jwt)[`${DEEP_LINKING}content_items`];
  Object.assign(link, { url, custom });
}

test("picking a copied link's own activity again keeps its attempts", async () => {
  const { school, add, enter } = world.moodle;
  const [copied] = school.linksOf(school.copyCourse((await add()).course));
  await playQuiz(await enter(copied, 'ada'), 1);
  const { id } = await activityAt(world.moodle, copied);
  await pickAgain(copied, () => id);
  expect((await refereeOf(await enter(copied, 'ada')).open()).grade).toBe(0.5);
  expect((await activityAt(world.moodle, copied)).id).toBe(id);
});

test('a link that is given another game starts afresh, and the old game can no longer grade', async () => {
  const { add, enter } = world.moodle;
  const { link, activity } = await add();
  const oldTab = refereeOf(await enter(link, 'ada'));
  await oldTab.start();
  await pickAgain(link, async (api) => (await api('POST', 'activities', QUIZ)).id);
  expect(await refereeOf(await enter(link, 'ada')).open()).not.toHaveProperty('attempt');
  await expect(oldTab.finish({ outcome: 'left' })).rejects.toMatchObject({ status: 401 });
  const { api } = await enter(link);
  expect((await api('GET', `activities/${activity.id}`)).graded).toBe(false);
});

test("Canvas's links that share a resource link id keep their own activities", async () => {
  const { add, launchWith } = world.canvas;
  const first = await add({ title: 'First' });
  const second = await add({ title: 'Second' }, { course: first.course });
  const headings = [];
  for (const { link } of [first, second]) {
    const { token } = dataIn(await launchWith(link, { [`${LTI}resource_link`]: { id: 'shared' } }));
    const headers = { authorization: `Bearer ${token}` };
    const reply = await world.server.app.inject({
      method: 'POST',
      url: '/api/referee',
      headers,
      payload: { op: 'open' },
    });
    headings.push(reply.json().value.settings.heading);
  }
  expect(headings).toEqual(['First', 'Second']);
});

test("a game from Canvas's editor button is recorded but has no grade", async () => {
  const { add, enter, school } = world.canvas;
  const picker = await enter(school.addCourse('Sample'), 'teacher', { placement: 'editor_button' });
  expect((await picker.api('GET', 'desk')).deepLinking).toEqual({ gradable: false });
  const { link } = await add({}, { placement: 'editor_button' });
  expect((await playQuiz(await enter(link, 'ada'), 2)).delivery).toBe('ungraded');
  expect((await add({}, { placement: 'link_selection' })).link.maxPoints).toBe(100);
});

test('a launch with no subject plays without a grade, whatever its roles, and Canvas may add deployments', async () => {
  const { add, launchWith } = world.canvas;
  const { link } = await add();
  const changes = { sub: undefined, [`${LTI}deployment_id`]: '77:abc' };
  const { page, token } = dataIn(await launchWith(link, changes, 'teacher'));
  const headers = { authorization: `Bearer ${token}` };
  const reply = await world.server.app.inject({
    method: 'POST',
    url: '/api/referee',
    headers,
    payload: { op: 'open' },
  });
  expect([page, reply.json().value.delivery]).toEqual(['play', 'ungraded']);
});

test("a launch's titles stay text, its locale is kept, and it needs no course", async () => {
  const { link } = await world.moodle.add();
  const title = '"></title><script>alert(1)</script>';
  const landing = await world.moodle.launchWith(link, {
    [`${LTI}resource_link`]: { id: link.id, title },
    [`${LTI}launch_presentation`]: { locale: 'de_DE' },
    [`${LTI}context`]: undefined,
  });
  expect(landing.text).not.toContain('<script>');
  expect(landing.text).toContain('Das Spiel wird geöffnet');
  expect(dataIn(landing)).toMatchObject({ page: 'play', title, locale: 'de-DE' });
});
