import type { Game } from '@playleaf/core/game';
import { readConfig } from '../config.ts';
import { byKind, games } from '../games.ts';
import { buildServer, listen } from '../server.ts';
import { openServices } from '../services.ts';
import { createTestStorage } from './storage.ts';

export interface TestServerOptions {
  env?: Record<string, string>;
  /** Games beside the real ones. */
  games?: Game[];
  /** Without it, use `app.inject`; no worker then runs. */
  listen?: boolean;
}

export type TestServer = Awaited<ReturnType<typeof startTestServer>>;

/** The real server on fresh storage, with a clock that a test can move. */
export async function startTestServer(options: TestServerOptions = {}) {
  const storage = await createTestStorage();
  const env = { ...storage.env, ...options.env };
  let ahead = 0;
  const services = await openServices(readConfig(env), {
    now: () => Date.now() + ahead,
    games: byKind([...games.values(), ...(options.games ?? [])]),
  });
  const app = await buildServer(services);
  await (options.listen ? listen(app, services) : app.ready());
  return {
    app,
    services,
    env,
    url: services.config.url,
    advanceClock(milliseconds: number) {
      ahead += milliseconds;
    },
    async close() {
      await app.close();
      await services.close();
      await storage.remove();
    },
  };
}
