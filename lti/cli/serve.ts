import { ProblemError } from '@playleaf/core/problem';
import { Command, Option } from 'commander';
import type { FastifyInstance } from 'fastify';
import type { Manner } from '../../demo/lms/school.ts';
import { readConfig, type Config } from '../config.ts';
import type { Services } from '../services.ts';

/** How long requests and deliveries under way may take to finish. */
const STOP_PATIENCE = 25_000;

interface Flags {
  port?: string;
  host?: string;
  demo?: boolean;
  manner: Manner;
  game?: string[];
}

function configOf({ port, host, demo }: Flags): Config {
  const { env } = process;
  const forDemo = {
    HOST: '127.0.0.1',
    PLAYLEAF_URL: '',
    PLAYLEAF_ALLOW_PRIVATE: '1',
    PLAYLEAF_LOG: env.PLAYLEAF_LOG || 'warn',
  };
  return readConfig({
    ...env,
    PORT: port ?? env.PORT,
    HOST: host ?? env.HOST,
    ...(demo && forDemo),
  });
}

function stopOnSignals(app: FastifyInstance, stop: () => Promise<void>): void {
  let isStopping = false;
  for (const signal of ['SIGINT', 'SIGTERM'] as const) {
    // npm passes on a signal that the terminal has already sent, so a second one changes nothing.
    process.on(signal, () => {
      if (isStopping) return;
      isStopping = true;
      app.log.info({ signal }, 'stopping');
      setTimeout(() => process.exit(1), STOP_PATIENCE).unref();
      void stop().then(() => process.exit());
    });
  }
}

async function start(app: FastifyInstance, services: Services, flags: Flags): Promise<void> {
  const { listen } = await import('../server.ts');
  const { makeAdminSecret, secretFile } = await import('../admin/secret.ts');
  const { removePracticePlatforms } = await import('../platforms/platforms.ts');
  const { config } = services;
  const startLms =
    flags.demo &&
    (await (await import('../../demo/serve.ts')).addDemo(app, services, flags.manner));
  // The first key is made now, so that no platform waits for it.
  await services.signingKeys.list();
  await listen(app, services).catch((error: NodeJS.ErrnoException) => {
    if (error.code !== 'EADDRINUSE') throw error;
    throw new ProblemError(
      'serve/port-in-use',
      `Port ${config.port} is in use. Choose another with --port or PORT.`,
    );
  });
  await removePracticePlatforms(services);
  if (await makeAdminSecret(services))
    app.log.info(`The secret for /admin is in ${secretFile(services)}`);
  if (!startLms) return app.log.info({ url: config.url, database: services.dialect }, 'ready');
  console.log(`
Playleaf is running. Stop it with Ctrl+C.

  Gallery       ${config.url}/
  Practice LMS  ${await startLms()}/
  Admin         ${config.url}/admin  (the secret is in ${secretFile(services)})
`);
}

async function serve(flags: Flags): Promise<void> {
  const config = configOf(flags);
  const [
    { openServices },
    { buildServer },
    { byKind, games },
    { loadAddedGames, serveAddedGames },
  ] = await Promise.all([
    import('../services.ts'),
    import('../server.ts'),
    import('../games.ts'),
    import('../added-games.ts'),
  ]);
  const added = await loadAddedGames(flags.game ?? []);
  const services = await openServices(config, {
    games: byKind([...games.values(), ...added.map(({ game }) => game)]),
  });
  const app = await buildServer(services);
  const stop = (): Promise<void> => app.close().then(services.close);
  stopOnSignals(app, stop);
  try {
    await serveAddedGames(app, added);
    await start(app, services, flags);
  } catch (error) {
    await stop();
    throw error;
  }
}

export const serveCommand = new Command('serve')
  .description('Run the server.')
  .option('--port <number>', 'Unset, PORT or 8080.')
  .addOption(new Option('--host <address>', 'Unset, HOST or 127.0.0.1.').conflicts('demo'))
  .option('--game <folder...>', 'Add games from other authors: folders with game.js and entry.js.')
  .option('--demo', 'Add the gallery and a practice LMS, on this computer only.')
  .addOption(
    new Option('--manner <lms>', 'Whose ways the practice LMS copies.')
      .choices(['moodle', 'canvas'])
      .default('moodle'),
  )
  .action(serve);
