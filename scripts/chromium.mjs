import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'];
const USUAL_PLACES = [
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  '/Applications/Chromium.app/Contents/MacOS/Chromium',
  'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
];

/** Keeps the test browser from calling its maker's services. */
export const QUIET_FLAGS = [
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-quic',
  '--disable-sync',
  '--no-first-run',
];

/** WebGL in software, for the journeys and benchmarks that are about WebGL. */
export const WEBGL_FLAGS = [
  ...QUIET_FLAGS,
  '--use-gl=angle',
  '--use-angle=swiftshader',
  '--ignore-gpu-blocklist',
];

/** @returns {Promise<string | undefined>} The path of a Chromium or Chrome on this machine. */
export async function findChromium() {
  const { chromium } = await import('@playwright/test');
  const folders = (process.env.PATH ?? '').split(delimiter);
  return [
    process.env.CHROME_PATH,
    ...NAMES.flatMap((name) => folders.map((folder) => join(folder, name))),
    ...USUAL_PLACES,
    chromium.executablePath(),
  ].find((path) => path && existsSync(path));
}

/**
 * Debian's headless shell where it is installed, since it opens pages in about half the time.
 * Its launcher in /usr/bin is passed over, as it keeps the browser from closing.
 * @returns {Promise<string | undefined>}
 */
export async function findQuickChromium() {
  const shell = '/usr/lib/chromium/chromium-headless-shell';
  return !process.env.CHROME_PATH && existsSync(shell) ? shell : findChromium();
}
