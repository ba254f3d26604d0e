// The real server beside the practice LMS, registered by a real invitation.
import { Referee } from '@playleaf/referee/referee';
import { tinyGames } from '@playleaf/referee/testing/tiny-games';
import { decodeJwt } from 'jose';
import { afterAll, beforeAll } from 'vitest';
import { startPracticeLms } from '../../demo/lms/lms.ts';
import type { Course, Link, Manner } from '../../demo/lms/school.ts';
import { addActivity, launch, registerTool, Visitor } from '../../demo/lms/visitor.ts';
import { createInvitation } from '../platforms/invitations.ts';
import { startTestServer, type TestServer } from './server.ts';

export const BANK = 'What is 2 + 2? {=four ~five}\n\nWhat is 3 + 3? {=six ~seven}';
export const QUIZ = { title: 'Sums', game: 'quiz', questions: BANK };

export type TestSchool = Awaited<ReturnType<typeof openSchool>>;

export async function openSchool(server: TestServer, manner: Manner) {
  const lms = await startPracticeLms(manner);
  const { school } = lms;
  await registerTool(lms, await createInvitation(server.services));
  const visit = (place: Course | Link, who: string) => {
    const link = 'courseId' in place ? place : undefined;
    const course = link ? school.course(link.courseId) : (place as Course);
    return { course, link, person: school.person(course, who) };
  };
  return {
    lms,
    school,
    visit,
    /** Launches a link, or the picker of a course. */
    enter: (place: Course | Link, who = 'teacher', more = {}) =>
      launch(lms, { ...visit(place, who), ...more }),

    /** Adds an activity by deep linking, in a new course unless one is given. */
    async add(input = {}, { course = school.addCourse('Sample course'), ...choice } = {}) {
      return {
        course,
        ...(await addActivity(lms, course, { ...QUIZ, ...input }, { confirmed: true, ...choice })),
      };
    },

    /** Launches with claims changed and signed again by the platform. Undefined removes a claim. */
    async launchWith(place: Course | Link, changes: object, who = 'ada') {
      const visitor = new Visitor();
      const form = await visitor.logIn(lms, visit(place, who));
      form.fields.id_token = await lms.issuer.signer.sign({
        ...decodeJwt(form.fields.id_token),
        ...changes,
      });
      return visitor.post(form);
    },
  };
}

/** One listening server for a test file, with a platform in each manner asked for. */
export function useSchools(...manners: Manner[]) {
  const world = {} as { server: TestServer } & Record<Manner, TestSchool>;
  beforeAll(async () => {
    world.server = await startTestServer({ games: tinyGames, listen: true });
    for (const manner of manners) world[manner] = await openSchool(world.server, manner);
  });
  afterAll(async () => {
    await world.server.close();
    for (const manner of manners) await world[manner].lms.close();
  });
  return world;
}

export function refereeOf({ api }) {
  return new Referee({ send: (request) => api('POST', 'referee', request) });
}

/** Plays one attempt of `BANK`, with so many right answers. */
export async function playQuiz(launched, right: number) {
  const referee = refereeOf(launched);
  await referee.start();
  for (const slot of referee.slots.keys()) {
    const { options } = (await referee.deal(slot)).shown;
    const chosen = options.find(({ text }) => ['four', 'six'].includes(text.text) === slot < right);
    await referee.answer(slot, chosen.id);
  }
  return referee.finish({ outcome: 'won' });
}
