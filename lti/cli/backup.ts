import { Command } from 'commander';
import { readConfig } from '../config.ts';

export function backupCommand(): Command {
  return new Command('backup')
    .description('Copy the database to one file. Safe while the server runs.')
    .argument('[file]', 'where to write it (default: a dated name in this folder)')
    .action(async (given: string | undefined) => {
      const { backUp } = await import('../records/backup.ts');
      const config = readConfig();
      const date = new Date().toISOString().replace(/[-:]|\.\d+/g, '');
      const file = given ?? `playleaf-${date}.${config.databaseUrl ? 'dump' : 'sqlite'}`;
      await backUp(config, file);
      console.log(`Wrote ${file}. It holds learners' records and the server's private keys.`);
    });
}

export function restoreCommand(): Command {
  return new Command('restore')
    .description('Fill an empty data folder or PostgreSQL database from a backup.')
    .argument('<file>', 'a file that "playleaf backup" wrote')
    .action(async (file: string) => {
      const { restore } = await import('../records/backup.ts');
      await restore(readConfig(), file);
      console.log('Restored. Start the server.');
    });
}
