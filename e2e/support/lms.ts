// The built server with the practice LMS on another site. Everything goes through their real routes.
import { test as base, type FrameLocator, type Page } from '@playwright/test';
import { startPracticeLms } from '../../demo/lms/lms.ts';
import type { Course, Link, Manner } from '../../demo/lms/school.ts';
import { addActivity, launch, registerTool } from '../../demo/lms/visitor.ts';
import type { ActivityInput } from '../../lti/teachers/contract.ts';
import { runCommand, startServerProcess } from '../../lti/testing/process.ts';
import { createTestStorage } from '../../lti/testing/storage.ts';

export interface NewActivity extends Pick<ActivityInput, 'game' | 'settings' | 'title'> {
  /** The text of a question file. */
  bank?: string;
  policy?: ActivityInput['grading'];
  /** False makes a link with no line item. */
  graded?: boolean;
  /** By default a new course of its own, with ada, ben, cleo and teacher. */
  course?: Course;
}

export type AddedActivity = Link & { activityId: string; course: Course };
export type Lms = Awaited<ReturnType<typeof startLms>>;

/** `who` is `ada`, `ben`, `cleo` or `teacher` throughout. */
export async function startLms(manner: Manner = 'moodle', ...serveFlags: string[]) {
  const storage = await createTestStorage();
  const [server, practice] = await Promise.all([
    startServerProcess(storage.env, ...serveFlags),
    startPracticeLms(manner),
  ]);
  const { school } = practice;
  const command = async (...args: string[]) =>
    (await runCommand({ ...storage.env, PLAYLEAF_URL: server.url }, ...args)).stdout.trim();
  await registerTool(practice, await command('platform', 'invite'));
  let readKey: Promise<string> | undefined;

  async function openFrame(page: Page, path: string, who: string): Promise<FrameLocator> {
    await page.goto(`${school.url}${path}${path.includes('?') ? '&' : '?'}as=${who}`);
    return page.frameLocator('iframe.tool');
  }

  return {
    /** Playleaf's origin. */
    url: server.url,
    dataFolder: storage.env.PLAYLEAF_DATA,
    server,
    practice,
    school,
    /** Runs `playleaf …` on the server's data and gives what it printed. */
    command,

    /** As a teacher does, by deep linking. A graded link is out of 100. */
    async addActivity({
      bank,
      policy,
      graded,
      course = school.addCourse('Sample course'),
      ...input
    }: NewActivity): Promise<AddedActivity> {
      const whole = { ...input, questions: bank, grading: policy };
      const { link, activity } = await addActivity(practice, course, whole, {
        graded,
        confirmed: true,
      });
      return Object.assign(link, { activityId: activity.id, course });
    },

    /** Opens the link's page in the LMS and gives the tool's frame. It stays valid after `page.reload()`. */
    launch: (page: Page, link: Link, who = 'ada') => openFrame(page, `/links/${link.id}`, who),

    /** Opens the picker by a deep linking request. A placement is for the Canvas manner. */
    pick: (page: Page, course: Course, placement = 'assignment_selection') =>
      openFrame(page, `/courses/${course.id}/pick?placement=${placement}`, 'teacher'),

    /** A launch with no browser: `{ token, api(method, path, body) }`. */
    session(link: Link, who = 'teacher') {
      const course = school.course(link.courseId);
      return launch(practice, { course, link, person: school.person(course, who) });
    },

    /** The points in the gradebook, or null. Wait for them with `expect.poll`. */
    grade: (link: Link, who = 'ada') => link.grades.get(who)?.points ?? null,

    /** The stored statements, oldest first: all of them, or those about one activity. */
    async statements(about?: { activityId: string }) {
      readKey ??= command('key', 'create');
      const headers = {
        authorization: /Basic \S+/.exec(await readKey)![0],
        'x-experience-api-version': '1.0.3',
      };
      const statements = [];
      for (let path = '/xapi/statements?ascending=true'; path;) {
        const page = await (await fetch(server.url + path, { headers })).json();
        statements.push(...page.statements);
        path = page.more;
      }
      return statements.filter(
        (statement) => !about || JSON.stringify(statement).includes(about.activityId),
      );
    },

    async close() {
      await server.stop();
      await Promise.all([practice.close(), storage.remove()]);
    },
  };
}

function fixture(manner: Manner) {
  // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
  return async ({}, use: (lms: Lms) => Promise<void>) => {
    const lms = await startLms(manner);
    await use(lms);
    await lms.close();
  };
}

/** `lms` has Moodle's manner and `canvas` has Canvas's. Each starts once a worker, if it is used. */
export const test = base.extend<object, { lms: Lms; canvas: Lms }>({
  lms: [fixture('moodle'), { scope: 'worker' }],
  canvas: [fixture('canvas'), { scope: 'worker' }],
});

/** With servers of each test's own, for a teacher whose library must not hold other tests' activities. */
export const isolatedTest = base.extend<{ lms: Lms; canvas: Lms }>({
  lms: fixture('moodle'),
  canvas: fixture('canvas'),
});
