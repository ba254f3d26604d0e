import { createWriteStream } from 'node:fs';
import { pipeline } from 'node:stream/promises';
import { Command, Option } from 'commander';
import * as v from 'valibot';
import { readInput } from '../http/input.ts';
import type { ExportFormat } from '../records/export.ts';
import { time } from '../records/parameters.ts';
import { findActivity, findScope } from '../records/scopes.ts';
import { withRecords } from './with-services.ts';

interface Options {
  format?: ExportFormat;
  output?: string;
  platform?: string;
  course?: string;
  activity?: string;
}

const Span = v.object({ since: v.optional(time), until: v.optional(time) });

async function run(options: Options): Promise<void> {
  const { exportStatements } = await import('../records/export.ts');
  const { output, format = /\.(jsonl|ndjson)$/i.test(output ?? '') ? 'jsonl' : 'csv' } = options;
  const span = readInput(Span, options);
  await withRecords(async (services) => {
    const activityId = options.activity && (await findActivity(services, options.activity));
    const filter = { ...span, activityId };
    const lines = exportStatements(services, await findScope(services, options), format, filter);
    if (output === undefined) return pipeline(lines, process.stdout, { end: false });
    const file = createWriteStream(output, { mode: 0o600 });
    // Without this mark Excel misreads every letter outside ASCII.
    if (format === 'csv') file.write('\ufeff');
    return pipeline(lines, file);
  });
}

export function exportCommand(): Command {
  return new Command('export')
    .description('Write statements as CSV or JSON Lines, oldest first.')
    .addOption(
      new Option('--format <format>', "default: by the file's name, else csv").choices([
        'csv',
        'jsonl',
      ]),
    )
    .option('-o, --output <file>', 'write to a file')
    .option('--platform <id>', "a platform's id, issuer or name")
    .option('--course <id>', "a course's id or title")
    .option('--activity <id>', "an activity's public id or IRI")
    .option('--since <time>', 'stored after this date or time, in UTC')
    .option('--until <time>', 'stored up to this time; a date means its start, in UTC')
    .action(run);
}
