// Installs what `npm start` and `npm test` need. It runs before any dependency exists.
import { spawnSync } from 'node:child_process';
import { existsSync, statSync } from 'node:fs';
import { findChromium } from './chromium.mjs';

/** @param {string} command */
const succeeds = (command) => spawnSync(command, { shell: true, stdio: 'inherit' }).status === 0;

const installed = 'node_modules/.package-lock.json';
if (!existsSync(installed) || statSync(installed).mtimeMs < statSync('package-lock.json').mtimeMs) {
  console.log('Installing dependencies. The SQLite driver may take two minutes to compile.');
  if (!succeeds('npm install --no-audit --no-fund')) process.exit(1);
}

if (process.argv.includes('--browser') && !(await findChromium())) {
  const canUseApt = process.getuid?.() === 0 && existsSync('/usr/bin/apt-get');
  succeeds(
    canUseApt
      ? 'apt-get update -qq && apt-get install -y -qq chromium'
      : 'npx playwright install chromium',
  );
  if (!(await findChromium())) {
    console.error('Install Chromium or Chrome, or set CHROME_PATH to one, and run npm test again.');
    process.exit(1);
  }
}
