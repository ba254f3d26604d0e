// The public surface as one fact a line, so that a test can tell when a released one goes.
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import manifest from '../../package.json' with { type: 'json' };
import { publicElements } from './elements.ts';

export const RELEASED_SURFACE = 'scripts/reference/released-surface.txt';

function elementLines(): string[] {
  return publicElements().flatMap(({ tag, attributes, events, parts }) =>
    [
      ...attributes.flatMap(({ name, setting }) => [
        `attribute ${name}`,
        ...(setting?.default === undefined
          ? []
          : [`attribute ${name} defaults to ${JSON.stringify(setting.default)}`]),
        ...(setting?.kind === 'choice'
          ? setting.choices.map((choice) => `attribute ${name} takes ${choice}`)
          : []),
      ]),
      ...events.map(({ name }) => `event ${name}`),
      ...parts.map(({ name }) => `part ${name}`),
    ].map((line) => `${tag} ${line}`),
  );
}

function entryLines(): string[] {
  return Object.entries(manifest.exports).flatMap(([entry, target]) => {
    const built = typeof target === 'string' ? '' : readFileSync(target.default, 'utf8');
    const list = Array.from(built.matchAll(/\bexport ?\{([^}]*)\}/g), ([, names]) => names).join();
    // The bundler adds one- and two-letter names for its own chunks.
    const names = list
      .split(',')
      .map((one) => one.trim().split(' ').at(-1)!)
      .filter((name) => name.length > 2);
    return [`entry ${entry}`, ...names.map((name) => `entry ${entry} exports ${name}`)];
  });
}

function commandLines(path: string[] = []): string[] {
  const help = execFileSync(process.execPath, [manifest.bin.playleaf, ...path, '--help'], {
    encoding: 'utf8',
  });
  const [options = '', commands = ''] = help.split('\nCommands:\n');
  const name = ['playleaf', ...path].join(' ');
  return [
    name,
    ...Array.from(
      options.matchAll(/^ {2}(?:-\w, )?(--(?!help)[\w-]+)/gm),
      ([, flag]) => `${name} ${flag}`,
    ),
    ...Array.from(commands.matchAll(/^ {2}(?!help)([\w-]+)/gm)).flatMap(([, command]) =>
      commandLines([...path, command!]),
    ),
  ];
}

/** It reads the build. Routes are held by lti/roles.test.ts. */
export function surface(): string[] {
  return [...elementLines(), ...entryLines(), ...commandLines()];
}

export function releasedSurface(): string[] {
  return readFileSync(RELEASED_SURFACE, 'utf8').split('\n').filter(Boolean);
}
