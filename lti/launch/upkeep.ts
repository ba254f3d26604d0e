import type { FastifyInstance } from 'fastify';
import type { Services } from '../services.ts';
import { renewLaunch, requireLaunch } from './launches.ts';

const SWEEP_EVERY = 600_000;

export async function sweepExpired({ db, now }: Services): Promise<void> {
  for (const table of ['logins', 'launches', 'invitations'] as const) {
    await db.deleteFrom(table).where('expiresAt', '<', now()).execute();
  }
}

/** Renews the launches that are in use, and deletes those that have lapsed. */
export function launchUpkeep(app: FastifyInstance, services: Services): void {
  app.post('/api/launch/renew', async (request, reply) => {
    await renewLaunch(services, await requireLaunch(services, request));
    return reply.code(204).send();
  });

  let timer: NodeJS.Timeout | undefined;
  app.addHook('onListen', async () => {
    const sweep = (): Promise<void> =>
      sweepExpired(services).catch((err: unknown) => app.log.error({ err }, 'sweep failed'));
    timer = setInterval(sweep, SWEEP_EVERY).unref();
  });
  app.addHook('onClose', async () => clearInterval(timer));
}
