import { Command } from 'commander';
import { findScope } from '../records/scopes.ts';
import { withRecords } from './with-services.ts';

async function run(who: string, options: { platform?: string; dryRun?: boolean }): Promise<void> {
  const { findLearner, forgetLearner } = await import('../records/forget.ts');
  await withRecords(async (services) => {
    const { id, attempts, statements } = await findLearner(
      services,
      who,
      await findScope(services, options),
    );
    const what = `learner ${id} (attempts: ${attempts}, statements: ${statements})`;
    if (options.dryRun) return console.log(`This would erase ${what}.`);
    await forgetLearner(services, id);
    console.log(
      `Erased ${what}. Backups, the LMS and any outside record store keep their own copies.`,
    );
  });
}

export function forgetCommand(): Command {
  return new Command('forget')
    .description('Erase one learner with all their attempts and statements.')
    .argument('<learner>', "a pseudonym from a statement, or the LMS's user id")
    .option('--platform <id>', "a platform's id, issuer or name")
    .option('--dry-run', 'only say what would be erased')
    .action(run);
}
