// Every route against every role. A new route fails here until it has a line in ROUTES.
import { subscribe } from 'node:diagnostics_channel';
import { questionTask } from '@playleaf/questions/question-type';
import { beforeAll, expect, test } from 'vitest';
import { makeAdminSecret, signIn } from './admin/secret.ts';
import { createReadKey } from './records/read-keys.ts';
import { BANK, playQuiz, QUIZ, useSchools } from './testing/school.ts';

/** Stands in everything that the course under test owns. */
const MARK = 'Private-to-this-course';

const TEACHERS = ['teacher', 'teacher of another course', 'teacher on another platform'];
const LAUNCHED = ['learner', 'learner of another course', ...TEACHERS];
const READERS = ["course's read key", "another course's read key", "another platform's read key"];
const EVERYONE = ['nobody', 'admin', ...LAUNCHED, ...READERS];
/** Who may see the mark at all. */
const INSIDERS = ['teacher', 'learner', "course's read key", 'admin'];

/** Who is let in, and the body to send. `shows` are those who must then see the course's data. */
const open = { allows: EVERYONE };
const admin = { allows: ['admin'] };
const own = (more = {}) => ({ allows: ['teacher'], ...more });
const ownData = own({ shows: ['teacher'] });
const eachTheirOwn = { allows: TEACHERS, shows: ['teacher'] };
const choice = ({ activity }) => ({ activityId: activity, confirmed: true });

// prettier-ignore
const ROUTES = {
  'GET /healthz': open,
  'GET /sdk/*': open,
  'GET /page.css': open,
  'GET /icon.svg': open,
  'GET /lti/jwks': open,
  'GET /lti/canvas.json': open,
  'GET /lti/register': open,
  'GET /lti/login': open,
  'POST /lti/login': open,
  'GET /lti/login/check': open,
  'GET /lti/launch': open,
  'POST /lti/launch': open,
  'POST /lti/launch/confirm': open,
  'GET /lti/play': open,
  'GET /lti/teacher': open,
  'GET /lti/picker': open,
  'GET /embed/:id': { allows: [] },
  'POST /api/public/:id/referee': { allows: [], body: () => ({ op: 'start' }) },
  'POST /api/launch/renew': { allows: LAUNCHED },
  'POST /api/referee': { allows: LAUNCHED, shows: ['learner', 'teacher'], body: () => ({ op: 'open' }) },
  'GET /xapi/about': open,
  'GET /xapi/statements': { allows: READERS, shows: ["course's read key"] },
  'GET /api/desk': eachTheirOwn,
  'GET /api/roster': eachTheirOwn,
  'GET /api/activities': eachTheirOwn,
  'POST /api/activities': own({ body: ({ bank }) => ({ game: 'quiz', bankId: bank }) }),
  'GET /api/activities/:id': ownData,
  'PUT /api/activities/:id': own({ body: () => ({ game: 'quiz' }) }),
  'GET /api/activities/:id/export': ownData,
  'POST /api/activities/:id/copy': ownData,
  'GET /api/activities/:id/report': ownData,
  'GET /api/activities/:id/report/csv': ownData,
  'GET /api/activities/:id/report/learners/:learner': own(),
  'POST /api/activities/:id/report/learners/:learner/attempts': own(),
  'POST /api/activities/:id/report/learners/:learner/resend': own(),
  'GET /api/activities/:id/report/questions/:task': own(),
  'PUT /api/activities/:id/report/questions/:task': own({ body: ({ question }) => ({ question }) }),
  'POST /api/activities/:id/preview': own(),
  'POST /api/activities/:id/share': own({ body: () => ({ confirmed: true }) }),
  'DELETE /api/activities/:id/share': own(),
  'DELETE /api/activities/:id': own(),
  'POST /api/deep-link': own({ body: choice, from: 'picker' }),
  'PUT /api/link': own({ body: choice, from: 'emptyLink' }),
  'GET /api/banks': eachTheirOwn,
  'POST /api/banks': { allows: TEACHERS, body: () => ({ title: 'New', questions: BANK }) },
  'GET /api/banks/:id': ownData,
  'GET /api/banks/:id/export': ownData,
  'POST /api/banks/:id/copy': ownData,
  'PUT /api/banks/:id': own({ body: () => ({ title: 'New', questions: BANK }) }),
  'DELETE /api/banks/:id': own(),
  'GET /admin': admin,
  'POST /admin/sign-in': { allows: [], body: () => ({ secret: 'guess' }) },
  'POST /admin/sign-out': admin,
  'POST /admin/invitations': admin,
  'POST /admin/keys': admin,
  'POST /admin/retry': admin,
  'POST /admin/platforms': { ...admin, body: () => ({ issuer: 'x', clientId: 'x', authUrl: world.canvas.school.url, tokenUrl: world.canvas.school.url, jwksUrl: world.canvas.school.url }) },
  'GET /admin/platforms/:id': admin,
  'POST /admin/platforms/:id/remove': { ...admin, body: () => ({ sure: 'on' }) },
};
/** Statements come only from the referee. */
const NEVER = ['POST', 'PUT', 'DELETE'].map((method) => `${method} /xapi/statements`);

const registered = [];
subscribe('fastify.initialization', ({ fastify }) => {
  const routes = [];
  registered.push({ fastify, routes });
  fastify.addHook('onRoute', ({ method, url }) => {
    routes.push(
      ...[method]
        .flat()
        .filter((name) => name !== 'HEAD')
        .map((name) => `${name} ${url}`),
    );
  });
});

const world = useSchools('moodle', 'canvas');
const bearer = ({ token }) => ({ authorization: `Bearer ${token}` });
let ids, credentials;

async function openCourse({ school, add, enter }, name, teacherId, learnerId) {
  const people = [
    { id: learnerId, name: `${name} learner`, role: 'learner' },
    { id: teacherId, name: `${name} teacher`, role: 'teacher' },
  ];
  const course = school.addCourse(name, people);
  const { link, activity } = await add({ ...QUIZ, title: name }, { course });
  const [learner, teacher] = [await enter(link, learnerId), await enter(link, teacherId)];
  await playQuiz(learner, 1);
  const bank = await teacher.api('POST', 'banks', { title: name, questions: `${name}? {T}` });
  const desk = await teacher.api('GET', 'desk');
  const { platformId } = await world.server.services.db
    .selectFrom('courses')
    .selectAll()
    .where('id', '=', desk.course.id)
    .executeTakeFirstOrThrow();
  const { learners } = await teacher.api('GET', `activities/${activity.id}/report`);
  return {
    ids: {
      learner: learners[0].id,
      question: activity.questions[0],
      activity: activity.id,
      bank: bank.id,
      link: desk.link.id,
      course: desk.course.id,
      platform: platformId,
    },
    learner: { link: bearer(learner) },
    teacher: {
      link: bearer(teacher),
      picker: bearer(await enter(course, teacherId)),
      emptyLink: bearer(await enter(school.addLink(course, { title: 'Empty' }), teacherId)),
    },
  };
}

beforeAll(async () => {
  const { services } = world.server;
  const here = await openCourse(world.moodle, MARK, 'teacher', 'ada');
  const next = await openCourse(world.moodle, 'Next door', 'other-teacher', 'ben');
  // The same course id and user ids as `here`, on another platform.
  const away = await openCourse(world.canvas, 'Far away', 'teacher', 'ada');
  const key = async (scope) => ({
    link: {
      authorization: (await createReadKey(services, { name: 'Test', ...scope })).authorization,
    },
  });
  ids = here.ids;
  credentials = {
    nobody: {},
    learner: here.learner,
    teacher: here.teacher,
    'learner of another course': next.learner,
    'teacher of another course': next.teacher,
    'teacher on another platform': away.teacher,
    "course's read key": await key({ platformId: ids.platform, courseId: ids.course }),
    "another course's read key": await key({ platformId: ids.platform, courseId: next.ids.course }),
    "another platform's read key": await key({ platformId: away.ids.platform }),
    admin: {
      link: { cookie: `playleaf-admin=${await signIn(services, await makeAdminSecret(services))}` },
    },
  };
});

function send(route, { body, from }, role) {
  const [method, path] = route.split(' ');
  const owner =
    { banks: 'bank', platforms: 'platform', links: 'link' }[path.split('/')[2]] ?? 'activity';
  const credential = credentials[role][from] ?? credentials[role].link;
  return world.server.app.inject({
    method,
    url: path
      .replace(':id', ids[owner])
      .replace(':learner', ids.learner)
      .replace(':task', questionTask(ids.question).id)
      .replace('*', 'playleaf.js'),
    headers: { origin: world.server.url, 'x-experience-api-version': '1.0.3', ...credential },
    payload: body?.(ids),
  });
}

/** All that a request could change. The outbox moves by itself. */
async function snapshot() {
  const { db } = world.server.services;
  const names = (await db.introspection.getTables())
    .map(({ name }) => name)
    .filter((name) => name !== 'scores');
  const tables = await Promise.all(names.map((name) => db.selectFrom(name).selectAll().execute()));
  return tables
    .flat()
    .map((row) => JSON.stringify(row))
    .sort();
}

test('every route is listed here', () => {
  const { routes } = registered.find(({ fastify }) => fastify === world.server.app);
  expect(routes.toSorted()).toEqual([...Object.keys(ROUTES), ...NEVER].sort());
});

test.each(NEVER)('%s lets no one in', async (route) => {
  for (const role of EVERYONE)
    expect([401, 403, 405], role).toContain(
      (await send(route, { body: () => ({}) }, role)).statusCode,
    );
});

test.each(Object.entries(ROUTES))('%s', async (route, rule) => {
  const before = await snapshot();
  for (const role of EVERYONE.filter((role) => !rule.allows.includes(role))) {
    const { statusCode, body } = await send(route, rule, role);
    expect([401, 403, 404], role).toContain(statusCode);
    expect(body, role).not.toContain(MARK);
  }
  expect(await snapshot()).toEqual(before);

  for (const role of rule.allows) {
    const { statusCode, body } = await send(route, rule, role);
    expect(statusCode, `${role}: ${body}`).toBeLessThan(rule === open ? 500 : 400);
    if (rule.shows?.includes(role)) expect(body, role).toContain(MARK);
    else if (rule === open || !INSIDERS.includes(role)) expect(body, role).not.toContain(MARK);
  }
});
