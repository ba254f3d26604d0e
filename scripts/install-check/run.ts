// Installs Playleaf in an empty folder as its users would, and plays it there.
//
//   npm run check:install -- tarball|git [--quick]
//
// --quick packs dist/ as it is, and takes SQLite's driver from this clone instead of compiling it again.
import files from '@fastify/static';
import { chromium, expect, type Page } from '@playwright/test';
import fastify from 'fastify';
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { findQuickChromium, QUIET_FLAGS } from '../chromium.mjs';

const isQuick = process.argv.includes('--quick');
const source = process.argv.includes('git') ? 'git' : 'tarball';
const folder = mkdtempSync(join(tmpdir(), 'playleaf-install-'));
const PATIENT = { timeout: 180_000 };
// npm passes its own settings on to scripts, and they would point the inner npm at this project.
const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^npm_(package|config_local_prefix|lifecycle)/.test(name),
  ),
);

function run(cwd: string, command: string, ...args: string[]): string {
  return execFileSync(command, args, {
    cwd,
    env,
    encoding: 'utf8',
    stdio: ['ignore', 'pipe', 'inherit'],
  });
}

function install(): void {
  const quickly = isQuick ? ['--ignore-scripts'] : [];
  const pack = (): string =>
    run('.', 'npm', 'pack', '--silent', '--pack-destination', folder, ...quickly)
      .trim()
      .split('\n')
      .at(-1)!;
  const playleaf = source === 'git' ? `git+${pathToFileURL(process.cwd()).href}` : `./${pack()}`;
  writeFileSync(join(folder, 'package.json'), '{ "private": true, "type": "module" }');
  run(
    folder,
    'npm',
    'install',
    '--no-audit',
    '--no-fund',
    '--prefer-offline',
    '--loglevel=error',
    ...quickly,
    playleaf,
    'vite@8',
    'typescript@6.0',
    'react@19',
    'react-dom@19',
    'vue@3',
  );
  if (!isQuick) return;
  const driver = 'build/Release/better_sqlite3.node';
  const compiled = dirname(createRequire(import.meta.url).resolve('better-sqlite3/package.json'));
  cpSync(join(compiled, driver), join(folder, 'node_modules/better-sqlite3', driver));
}

async function start(scope: Pick<Page, 'getByRole'>): Promise<void> {
  await scope.getByRole('button', { name: 'Start', exact: true }).click();
  await scope.getByRole('button', { name: 'Pause and help' }).waitFor();
}

async function checkDemo(page: Page): Promise<void> {
  const server = spawn('npx', ['playleaf', 'serve', '--demo', '--port', '0'], {
    cwd: folder,
    env,
    detached: true,
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  let printed = '';
  server.stdout.on('data', (text) => (printed += text));
  try {
    await expect.poll(() => printed, PATIENT).toMatch(/Gallery.*http/i);
    await page.goto(/Gallery.*?(http\S+)/i.exec(printed)![1]!);
    await start(page);
    await page.getByRole('link', { name: 'Practice LMS', exact: true }).click();
    await page.getByText('The cell maze').first().waitFor();
  } finally {
    // npx starts the server in its own process group.
    process.kill(-server.pid!, 'SIGTERM');
    await once(server, 'close');
  }
}

async function checkStaticHost(page: Page): Promise<void> {
  cpSync('scripts/install-check/app', folder, { recursive: true });
  run(
    folder,
    'npx',
    'tsc',
    '--noEmit',
    '--strict',
    '--module',
    'preserve',
    '--target',
    'es2022',
    'plain.ts',
  );
  run(folder, 'npx', 'vite', 'build', '--base', './', '--logLevel', 'error');
  cpSync(join(folder, 'node_modules/playleaf/dist/sdk'), join(folder, 'dist/sdk'), {
    recursive: true,
  });
  writeFileSync(
    join(folder, 'dist/python.html'),
    `<!doctype html><script type="module" src="sdk/playleaf.js"></script>
     <play-code mode="sandbox" editor="text"><pre data-starter>print(6 * 7000)</pre></play-code>`,
  );
  const host = fastify({ forceCloseConnections: true }).register(files, {
    root: join(folder, 'dist'),
    prefix: '/some/path/',
  });
  const site = `${await host.listen({ host: '127.0.0.1', port: 0 })}/some/path`;
  try {
    await page.goto(`${site}/index.html`);
    await page.getByRole('heading', { name: 'gift in 15 rows' }).waitFor();
    await start(page.locator('#plain'));
    for (const framework of ['React', 'Vue']) {
      const part = page.locator(`#${framework.toLowerCase()}`);
      await part.getByRole('heading', { name: `From ${framework}` }).waitFor();
      await start(part);
      await expect(part.locator('output')).toHaveText('initialized', PATIENT);
      await part.getByRole('img', { name: '0 of 1 answered' }).waitFor();
    }
    await page.goto(`${site}/python.html`);
    await start(page);
    await page.getByRole('button', { name: 'Run', exact: true }).click();
    await page.getByText('42000').first().waitFor();
  } finally {
    await host.close();
  }
}

const browser = await chromium.launch({
  executablePath: await findQuickChromium(),
  args: [...QUIET_FLAGS, '--disable-gpu'],
});
try {
  install();
  const page = await browser.newPage({ reducedMotion: 'reduce' });
  page.setDefaultTimeout(PATIENT.timeout);
  await checkDemo(page);
  await checkStaticHost(page);
  console.log(
    `Installed from ${source}: the demo, the types, Vite, React, Vue and Python under a sub-path all work.`,
  );
} finally {
  await browser.close();
  rmSync(folder, { recursive: true, force: true });
}
