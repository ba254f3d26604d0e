// Learners at links, playing through the real routes.
import { ProblemError } from '@playleaf/core/problem';
import { Referee } from '@playleaf/referee/referee';
import { quizOf, tinyGames } from '@playleaf/referee/testing/tiny-games';
import { afterAll, beforeAll, onTestFinished } from 'vitest';
import { deliverScoresTo } from '../outbox/deliver-scores.ts';
import { startGradebook } from './gradebook.ts';
import { seedLaunch, seedLink, seedPlatform } from './seed.ts';
import { startTestServer, type TestServer } from './server.ts';

/** One server for a test file. No worker runs, so tests say when the outbox is emptied. */
export function useServer(env: Record<string, string> = {}): TestServer {
  const server = {} as TestServer;
  beforeAll(
    async () => void Object.assign(server, await startTestServer({ games: tinyGames, env })),
  );
  afterAll(() => server.close());
  return server;
}

/** `heard` collects the body of every response. */
export function refereeThrough(server: TestServer, token: string, url = '/api/referee') {
  const heard: string[] = [];
  const post = async (payload) => {
    const headers = { authorization: `Bearer ${token}` };
    const response = await server.app.inject({ method: 'POST', url, headers, payload });
    heard.push(response.body);
    return response;
  };
  const referee = new Referee({
    async send(request) {
      const response = await post(request);
      const body = response.json();
      if (response.statusCode !== 200) throw new ProblemError(body.code, body.message);
      return body;
    },
  });
  return Object.assign(referee, { heard, post });
}

/** A graded link on a platform of its own. */
export async function openClassroom(
  server: TestServer,
  activity = quizOf(4),
  { manner = undefined, ...details } = {},
) {
  const { services } = server;
  const gradebook = await startGradebook(manner);
  onTestFinished(() => gradebook.close());
  const platform = await seedPlatform(services, gradebook.origin);
  const link = await seedLink(services, activity, {
    platformId: platform.id,
    lineItemUrl: gradebook.lineItemUrl,
    ...details,
  });
  return {
    gradebook,
    platform,
    link,
    async enter(subject: string | null = 'ada', role = undefined, at = link) {
      const { token, learnerId } = await seedLaunch(services, at, subject, role);
      return Object.assign(refereeThrough(server, token), { learnerId, token });
    },
    /** Moves the clock on and posts the scores that are then due. */
    async deliver(afterMs = 1000) {
      server.advanceClock(afterMs);
      await deliverScoresTo(services, platform.id);
    },
    setLink: (changes) =>
      services.db.updateTable('links').set(changes).where('id', '=', link.id).execute(),
    async statements() {
      const rows = await services.db
        .selectFrom('statements')
        .select('body')
        .where('platformId', '=', platform.id)
        .orderBy('seq')
        .execute();
      return rows.map(({ body }) => JSON.parse(body));
    },
  };
}
