import type { FastifyInstance } from 'fastify';
import type { DeepLinking } from '../launch/admit.ts';
import type { Launch } from '../launch/launches.ts';
import { readPlatform } from '../platforms/platforms.ts';
import type { Services } from '../services.ts';
import { activityRoutes } from './activities.ts';
import { bankRoutes } from './banks.ts';
import type { Desk } from './contract.ts';
import { placingRoutes } from './placing.ts';
import { rosterOf } from './roster.ts';
import { onlyTeachers, teacherOf } from './teacher.ts';

async function deskOf(services: Services, launch: Launch): Promise<Desk> {
  const { db, games } = services;
  const { name, family } = await readPlatform(services, launch.platformId);
  const course = await db
    .selectFrom('courses')
    .select(['id', 'title'])
    .where('id', '=', launch.courseId)
    .executeTakeFirstOrThrow();
  const link = await db
    .selectFrom('links')
    .selectAll()
    .where('id', '=', launch.linkId ?? '')
    .executeTakeFirst();
  const picking = launch.deepLinking ? (JSON.parse(launch.deepLinking) as DeepLinking) : undefined;
  return {
    course,
    platform: { name, family },
    games: [...games.keys()],
    link: link && {
      id: link.id,
      title: link.title,
      activityId: link.activityId,
      graded: link.lineItemUrl !== null,
    },
    deepLinking: picking && { gradable: picking.gradable },
  };
}

/** The JSON API of the teacher's pages. contract.ts has its types. */
export function teacherRoutes(app: FastifyInstance, services: Services): void {
  onlyTeachers(app, services);
  app.get('/api/desk', (request) => deskOf(services, teacherOf(request)));
  app.get('/api/roster', (request) => rosterOf(services, teacherOf(request)));
  activityRoutes(app, services);
  bankRoutes(app, services);
  placingRoutes(app, services);
}
