import { chromeLauncher } from '@web/test-runner-chrome';
import { emulateMediaPlugin, sendKeysPlugin } from '@web/test-runner-commands/plugins';
import { build } from 'esbuild';
import { findChromium, QUIET_FLAGS } from './scripts/chromium.mjs';

/** pixi, Blockly and seedrandom do not import unbundled, so each test file is served as a bundle. */
const bundleTests = {
  name: 'bundle-tests',
  async serve({ path }) {
    if (!path.endsWith('.browser.test.ts')) return undefined;
    const { outputFiles } = await build({
      entryPoints: [`.${path}`],
      bundle: true,
      format: 'esm',
      write: false,
      define: { define: 'undefined' },
      external: ['/__web-dev-server__web-socket.js', 'node:*'],
    });
    return { body: outputFiles[0].text, type: 'js' };
  },
};

export default {
  files: process.argv.some((arg) => arg.endsWith('.browser.test.ts'))
    ? undefined
    : 'packages/*/src/**/*.browser.test.ts',
  // 'localhost' would listen on every interface.
  hostname: '127.1',
  // Focus and key presses belong to one tab at a time.
  concurrency: 1,
  plugins: [bundleTests, sendKeysPlugin(), emulateMediaPlugin()],
  browserStartTimeout: 120_000,
  testsStartTimeout: 120_000,
  testsFinishTimeout: 600_000,
  testFramework: { config: { timeout: 120_000 } },
  browsers: [
    chromeLauncher({
      launchOptions: {
        executablePath: await findChromium(),
        args: [
          ...QUIET_FLAGS,
          '--disable-gpu',
          '--disable-webgl',
          ...(process.getuid?.() === 0 ? ['--no-sandbox'] : []),
        ],
      },
    }),
  ],
};
