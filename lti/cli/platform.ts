import { ProblemError } from '@playleaf/core/problem';
import { attributeName } from '@playleaf/core/settings';
import { Command } from 'commander';
import { checkPublicUrl } from '../http/addresses.ts';
import { createInvitation, INVITATION_DAYS } from '../platforms/invitations.ts';
import {
  listPlatforms,
  removePlatform,
  savePlatform,
  type NewPlatform,
} from '../platforms/platforms.ts';
import { toolUrls } from '../platforms/tool.ts';
import type { Services } from '../services.ts';
import { withServices } from './with-services.ts';

type AddFlags = NewPlatform & { deploymentId?: string[] };

function warnOfAddress({ config }: Services): void {
  if (config.urlIsStated) return;
  console.error(`PLAYLEAF_URL is not set, so Playleaf's address is taken to be ${config.url}.`);
}

/** Only a warning, as the server may run with another environment than this command. */
function warnOfRefusal({ config }: Services, addresses: string[]): void {
  try {
    if (!config.allowPrivate) for (const address of addresses) checkPublicUrl(new URL(address));
  } catch (error) {
    console.error(`The server will not call this platform. ${(error as ProblemError).message}`);
  }
}

async function add(services: Services, { deploymentId, ...flags }: AddFlags): Promise<void> {
  const platform = await savePlatform(services, { ...flags, deployments: deploymentId }).catch(
    (error: unknown) => {
      if (!(error instanceof ProblemError) || !error.place) throw error;
      throw new ProblemError(
        error.code,
        error.message.replace(`"${error.place}"`, `--${attributeName(error.place)}`),
      );
    },
  );
  const { login, launch, jwks } = toolUrls(services.config.url);
  warnOfAddress(services);
  warnOfRefusal(services, [platform.jwksUrl, platform.tokenUrl]);
  console.log(`Saved ${platform.name} as ${platform.id}. Give the LMS these addresses:
  Login URL                  ${login}
  Tool URL and redirect URI  ${launch}
  Public key set             ${jwks}`);
}

async function list(services: Services, asJson: boolean): Promise<void> {
  const platforms = await listPlatforms(services);
  if (asJson) {
    const plain = platforms.map((platform) => ({
      ...platform,
      deployments: JSON.parse(platform.deployments),
    }));
    return console.log(JSON.stringify(plain, undefined, 2));
  }
  if (platforms.length === 0)
    console.error('No platform is registered. Try "playleaf platform invite".');
  for (const { id, name, issuer, clientId } of platforms)
    console.log([id, name, issuer, clientId].join('\t'));
}

async function remove(services: Services, wanted: string, isSure: boolean): Promise<void> {
  const found = (await listPlatforms(services)).filter(({ id, clientId, issuer }) =>
    [id, clientId, issuer].includes(wanted),
  );
  if (found.length !== 1) {
    const count = found.length === 0 ? 'no platform' : `${found.length} platforms`;
    const message = `"${wanted}" names ${count}. Use an id from "playleaf platform list".`;
    throw new ProblemError('platform/not-found', message);
  }
  const { id, name } = found[0]!;
  const activities = services.db
    .selectFrom('activities')
    .select('id')
    .where('platformId', '=', id)
    .limit(1);
  if (!isSure && (await activities.executeTakeFirst())) {
    const message = `Removing ${name} deletes its activities, attempts and records for good. Add --yes to do that.`;
    throw new ProblemError('platform/not-sure', message);
  }
  await removePlatform(services, id);
  console.log(`Removed ${name}.`);
}

export const platformCommand = new Command('platform').description('Register and remove LMSs.');

platformCommand
  .command('invite')
  .description(
    `Print a link with which one LMS can register itself, within ${INVITATION_DAYS} days.`,
  )
  .action(() =>
    withServices(async (services) => {
      warnOfAddress(services);
      console.log(await createInvitation(services));
    }),
  );

platformCommand
  .command('add')
  .description('Register an LMS by hand, or correct one with the same issuer and client id.')
  .requiredOption('--issuer <url>', 'In Moodle, the platform ID.')
  .requiredOption('--client-id <id>', 'The id that the LMS gave Playleaf.')
  .requiredOption('--auth-url <url>', 'The authentication request URL.')
  .requiredOption('--token-url <url>', 'The access token URL.')
  .requiredOption('--jwks-url <url>', 'The public key set URL.')
  .option('--deployment-id <id...>', 'Admit only these deployments.')
  .option('--token-audience <text>', 'Where the LMS wants another audience than its token URL.')
  .option('--name <text>', 'What to call it.')
  .action((flags: AddFlags) => withServices((services) => add(services, flags)));

platformCommand
  .command('list')
  .description("Print each platform's id, name, issuer and client id.")
  .option('--json', 'With every detail, as JSON.')
  .action(({ json = false }: { json?: boolean }) =>
    withServices((services) => list(services, json)),
  );

platformCommand
  .command('remove')
  .description('Delete a platform with all its data.')
  .argument('<platform>', 'Its id, client id or issuer.')
  .option('--yes', 'Even if it has activities.')
  .action((wanted: string, { yes = false }: { yes?: boolean }) =>
    withServices((services) => remove(services, wanted, yes)),
  );
