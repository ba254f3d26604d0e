import { Command } from 'commander';
import { withServices } from './with-services.ts';

export const adminSecretCommand = new Command('admin-secret')
  .description('Make a new secret for /admin and print it. The old one stops working.')
  .action(async () => {
    const { makeAdminSecret } = await import('../admin/secret.ts');
    console.log(await withServices((services) => makeAdminSecret(services, { replace: true })));
  });

export const rotateKeyCommand = new Command('rotate-key')
  .description(
    'Publish a new LTI signing key. It takes over in a day, and the old one stays for another.',
  )
  .option('--now', 'Withdraw every other key at once, as after a leak.')
  .action(({ now = false }: { now?: boolean }) =>
    withServices(async ({ signingKeys }) => {
      await signingKeys.rotate({ atOnce: now });
      for (const { id, state } of await signingKeys.list()) console.log(`${id}\t${state}`);
    }),
  );
