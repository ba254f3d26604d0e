import { randomBytes } from 'node:crypto';
import { readFile, writeFile } from 'node:fs/promises';
import { ProblemError } from '@playleaf/core/problem';
import { allowedValues, attributeName, readSettings, type Setting } from '@playleaf/core/settings';
import { Command, Option } from 'commander';
import type { Generator } from './generator.ts';

const isFile = ({ kind }: Setting): boolean => kind === 'document' || kind === 'data';

function flagFor(name: string, setting: Setting): Option {
  const flag = `--${attributeName(name)}`;
  if (isFile(setting)) return new Option(`${flag} <file>`, setting.help);
  const usual = setting.default === undefined ? '' : `; default ${String(setting.default)}`;
  const value = setting.kind === 'toggle' ? '[on|off]' : '<value>';
  return new Option(
    `${flag} ${value}`,
    `${setting.help} (${allowedValues(setting).message}${usual})`,
  );
}

async function run(generator: Generator, flags: Record<string, unknown>): Promise<void> {
  const values = { ...flags };
  for (const [name, setting] of Object.entries(generator.schema)) {
    if (isFile(setting) && flags[name]) values[name] = await readFile(String(flags[name]), 'utf8');
  }
  const seed = String(flags.seed ?? randomBytes(4).toString('hex'));
  const settings = { ...readSettings(generator.schema, values), seed };
  const result = generator.generate(settings);
  const output = Object.entries(generator.outputs ?? {}).find(([name]) => flags[name])?.[1];
  const rendered = output?.render(result, settings) ?? JSON.stringify(result, undefined, 2);
  const file = typeof rendered === 'string' ? `${rendered.trimEnd()}\n` : rendered;
  if (flags.seed === undefined) console.error(`Seed: ${seed}`);
  if (flags.out) return writeFile(String(flags.out), file);
  if (typeof file !== 'string' && process.stdout.isTTY) {
    throw new ProblemError('generate/binary', 'This output is not text. Name a file with --out.');
  }
  process.stdout.write(file);
}

function kindCommand(generator: Generator): Command {
  const command = new Command(generator.kind)
    .description(generator.help)
    .option('--seed <text>', 'The same text gives the same result. Unset, one is made up.');
  for (const [name, setting] of Object.entries(generator.schema)) {
    if (name !== 'seed') command.addOption(flagFor(name, setting));
  }
  const outputs = { json: { help: 'Write JSON (the default).' }, ...generator.outputs };
  for (const [name, { help }] of Object.entries(outputs)) {
    const others = Object.keys(outputs).filter((other) => other !== name);
    command.addOption(new Option(`--${name}`, help).conflicts(others));
  }
  return command
    .option('-o, --out <file>', 'Write to a file.')
    .action((flags: Record<string, unknown>) => run(generator, flags));
}

export function generateCommand(generators: readonly Generator[]): Command {
  const command = new Command('generate').description('Make a level, puzzle or piece of music.');
  for (const generator of generators) command.addCommand(kindCommand(generator));
  return command;
}
