// The built command line, run as a user runs it.
import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { createInterface } from 'node:readline';
import { promisify } from 'node:util';
import { builtPath } from '../http/files.ts';

type Env = Record<string, string>;

/** Rejects, with `code` and `stderr`, if the command fails. */
export function runCommand(env: Env, ...args: string[]) {
  const options = { env: { ...process.env, ...env }, maxBuffer: 2 ** 28 };
  return promisify(execFile)(process.execPath, [builtPath('node/cli.js'), ...args], options);
}

/** Runs `playleaf serve` until it has said where it is. */
export async function startServerProcess(env: Env, ...args: string[]) {
  const child = spawn(process.execPath, [builtPath('node/cli.js'), 'serve', ...args], {
    env: { ...process.env, ...env, PLAYLEAF_LOG: 'info' },
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  const exit = once(child, 'close').then(([code]) => code as number | null);
  const log: string[] = [];
  const url = await new Promise<string>((resolve, reject) => {
    createInterface(child.stdout).on('line', (line) => {
      log.push(line);
      if (line.includes('"level":50')) console.error(line);
      const address = /"url":"([^"]+)".*"ready"|^ +Admin +(\S+)\/admin/.exec(line);
      if (address) resolve(address[1] ?? address[2]!);
    });
    void exit.then((code) => reject(new Error(`The server ended with ${code}: ${log.join('\n')}`)));
  });
  return {
    url,
    log,
    /** Gives the exit code. */
    stop(signal: NodeJS.Signals = 'SIGTERM') {
      child.kill(signal);
      return exit;
    },
  };
}
