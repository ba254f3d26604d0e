import type { AddressInfo } from 'node:net';
import formBody from '@fastify/formbody';
import Fastify, { LogController, type FastifyInstance } from 'fastify';
import { sql } from 'kysely';
import { refereeRoutes } from './attempts/routes.ts';
import { localUrl } from './config.ts';
import { describeError } from './http/refusal.ts';
import { workers } from './outbox/workers.ts';
import type { Services } from './services.ts';

/** Adds routes or workers. A worker starts in an `onListen` hook and stops in `onClose`. */
export type Part = (app: FastifyInstance, services: Services) => void | Promise<void>;

const parts: Part[] = [
  // One line a part.
  refereeRoutes,
  workers,
];

export async function buildServer(services: Services): Promise<FastifyInstance> {
  const { config } = services;
  const app = Fastify({
    bodyLimit: 1024 * 1024,
    trustProxy: config.trustProxy,
    logger: { level: config.logLevel },
    logController: new LogController({ disableRequestLogging: true }),
  });
  app.setErrorHandler((error, request, reply) => {
    const { status, problem } = describeError(error);
    if (status >= 500) request.log.error({ err: error }, 'fault');
    return reply.code(status).send(problem);
  });
  await app.register(formBody);
  app.get('/healthz', async () => {
    await sql`select 1`.execute(services.db);
    return { status: 'ok' };
  });
  for (const part of parts) await app.register(async (scope) => part(scope, services));
  return app;
}

/** Starts listening and settles `config.url`. */
export async function listen(app: FastifyInstance, { config }: Services): Promise<void> {
  await app.listen({ host: config.host, port: config.port });
  const { port } = app.server.address() as AddressInfo;
  if (!config.urlIsStated) config.url = localUrl(config.host, port);
}
