#!/usr/bin/env node
import { ProblemError } from '@playleaf/core/problem';
import { Command } from 'commander';
import manifest from '../../package.json' with { type: 'json' };
import { adminSecretCommand, rotateKeyCommand } from '../cli/admin.ts';
import { backupCommand, restoreCommand } from '../cli/backup.ts';
import { exportCommand } from '../cli/export.ts';
import { forgetCommand } from '../cli/forget.ts';
import { generateCommand } from '../cli/generate.ts';
import { generators } from '../cli/generators.ts';
import { keyCommand } from '../cli/key.ts';
import { platformCommand } from '../cli/platform.ts';
import { questionsCommand } from '../cli/questions.ts';
import { serveCommand } from '../cli/serve.ts';

const commands = [
  serveCommand,
  platformCommand,
  adminSecretCommand,
  rotateKeyCommand,
  generateCommand(generators),
  questionsCommand(),
  keyCommand(),
  exportCommand(),
  forgetCommand(),
  backupCommand(),
  restoreCommand(),
];

const program = new Command('playleaf').description(manifest.description).version(manifest.version);
for (const command of commands) program.addCommand(command);

// A reader such as `head` may close the pipe early.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error;
  process.exit();
});

try {
  await program.parseAsync();
} catch (error) {
  // The system's own errors, such as a missing file, already say what is wrong.
  const isPlain = error instanceof ProblemError || (error instanceof Error && 'syscall' in error);
  console.error(isPlain ? error.message : error);
  process.exitCode = 1;
}
