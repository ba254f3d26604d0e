import { beforeAll, expect, test } from 'vitest';
import { readRevision, reviseActivity } from '../activities/revisions.ts';
import { seedLaunch, seedLink } from '../testing/seed.ts';
import { startTestServer } from '../testing/server.ts';
import { renewLaunch, requirePlay, requireTeacher, TOKEN_LIFETIME } from './launches.ts';

const activity = { game: 'quiz', settings: { count: 1 }, bank: [] };
let server;
beforeAll(async () => (server = await startTestServer()) && server.close);

test('a token leads to its learner, the policy and the newest revision', async () => {
  const { services } = server;
  const link = await seedLink(services, activity, { attemptLimit: 2, closesAt: 4e12 });
  const user = await seedLaunch(services, link);
  const before = await requirePlay(services, user);
  expect(before).toMatchObject({ learnerId: user.learnerId, subject: 'learner-1' });
  expect(before.link).toMatchObject({ id: link.id, attemptLimit: 2, closesAt: 4e12 });

  const edited = { ...activity, settings: { count: 2 } };
  await reviseActivity(services.db, 0, link.activityId, { title: 'New', activity: edited });
  const after = await requirePlay(services, user);
  expect(await readRevision(services.db, before.link.revisionId)).toEqual(activity);
  expect(await readRevision(services.db, after.link.revisionId)).toEqual(edited);
  await expect(requireTeacher(services, user)).rejects.toMatchObject({ status: 403 });
});

test('a token lapses unless it is renewed, and renewal ends after twelve hours', async () => {
  const { services } = server;
  const link = await seedLink(services, activity);
  const [idle, busy] = [await seedLaunch(services, link), await seedLaunch(services, link)];
  const launch = await requirePlay(services, busy);
  for (let step = 0; step < 12; step++) {
    server.advanceClock(TOKEN_LIFETIME * 0.9);
    await renewLaunch(services, await requirePlay(services, busy));
  }
  await expect(requirePlay(services, idle)).rejects.toMatchObject({ code: 'launch/expired' });
  server.advanceClock(TOKEN_LIFETIME * 0.9);
  await expect(renewLaunch(services, launch)).rejects.toMatchObject({ status: 401 });
});
