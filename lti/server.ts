import type { AddressInfo } from 'node:net';
import cookies from '@fastify/cookie';
import formBody from '@fastify/formbody';
import Fastify, { LogController, type FastifyInstance } from 'fastify';
import { sql } from 'kysely';
import { adminRoutes } from './admin/routes.ts';
import { refereeRoutes } from './attempts/routes.ts';
import { localUrl } from './config.ts';
import { drainOnClose } from './http/drain.ts';
import { fileRoutes } from './http/files.ts';
import { addHeaders } from './http/headers.ts';
import { addRateLimit, BODY_BYTES } from './http/limits.ts';
import { describeError } from './http/refusal.ts';
import { addRequestLog } from './http/request-log.ts';
import { launchRoutes } from './launch/routes.ts';
import { launchUpkeep } from './launch/upkeep.ts';
import { workers } from './outbox/workers.ts';
import { embedRoutes } from './pages/embed.ts';
import { notFound } from './pages/not-found.ts';
import { platformRoutes } from './platforms/routes.ts';
import { statementRoutes } from './records/routes.ts';
import { reportRoutes } from './reports/routes.ts';
import type { Services } from './services.ts';
import { teacherRoutes } from './teachers/routes.ts';

/** Adds routes or workers. A worker starts in an `onListen` hook and stops in `onClose`. */
export type Part = (app: FastifyInstance, services: Services) => void | Promise<void>;

/** Only the login and /admin read cookies. */
const withCookies =
  (part: Part): Part =>
  async (app, services) => {
    await app.register(cookies);
    return part(app, services);
  };

const parts: Part[] = [
  fileRoutes,
  withCookies(launchRoutes),
  withCookies(adminRoutes),
  launchUpkeep,
  platformRoutes,
  teacherRoutes,
  reportRoutes,
  embedRoutes,
  refereeRoutes,
  workers,
  statementRoutes,
];

export async function buildServer(services: Services): Promise<FastifyInstance> {
  const { config } = services;
  const app = Fastify({
    bodyLimit: BODY_BYTES,
    requestTimeout: 120_000,
    trustProxy: config.trustProxy,
    logger: { level: config.logLevel },
    logController: new LogController({ disableRequestLogging: true }),
  });
  app.setErrorHandler((error, request, reply) => {
    const { status, problem } = describeError(error);
    if (status >= 500) request.log.error({ err: error }, 'fault');
    return reply.code(status).type('application/json').send(problem);
  });
  app.setNotFoundHandler(notFound);
  drainOnClose(app);
  addRequestLog(app);
  addHeaders(app);
  await addRateLimit(app, config);
  await app.register(formBody);
  app.get('/healthz', async () => {
    await sql`select 1`.execute(services.db);
    return { status: 'ok' };
  });
  for (const part of parts) await app.register(async (scope) => part(scope, services));
  return app;
}

/** A whole school can connect at the same bell, and Node's default turns away all but 511. */
const WAITING_CONNECTIONS = 4096;

/** Starts listening and settles `config.url`. */
export async function listen(app: FastifyInstance, { config }: Services): Promise<void> {
  await app.listen({ host: config.host, port: config.port, backlog: WAITING_CONNECTIONS });
  const { port } = app.server.address() as AddressInfo;
  if (!config.urlIsStated) config.url = localUrl(config.host, port);
}
