import type { FastifyInstance } from 'fastify';

/** Files, health checks and play would drown the rest, so they show only at the debug level or when they fail. */
const ROUTINE = /^\/(sdk\/|healthz|api\/(referee|public\/|launch\/renew))/;

/** A line for each request. Tokens travel in queries, headers and bodies, and none of those is logged. */
export function addRequestLog(app: FastifyInstance): void {
  app.addHook(
    'onResponse',
    ({ log, method, url, ip }, { statusCode: status, elapsedTime }, done) => {
      const level = status < 400 && ROUTINE.test(url) ? 'debug' : 'info';
      log[level](
        { method, path: url.split(/[?;#]/)[0], status, ms: Math.round(elapsedTime), ip },
        'request',
      );
      done();
    },
  );
}
