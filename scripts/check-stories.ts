// Opens every story of the built Storybook, and tries its panels as a designer would.
import files from '@fastify/static';
import { chromium, expect, type Page } from '@playwright/test';
import fastify from 'fastify';
import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { findQuickChromium, QUIET_FLAGS } from './chromium.mjs';

const PATIENT = { timeout: 120_000 };
const { entries } = JSON.parse(readFileSync('storybook-static/index.json', 'utf8')) as {
  entries: Record<string, { id: string; type: string }>;
};
/** Runs in the page: shows one story, and waits until each game in it has read its content. */
const SHOW = `(storyId, viewMode) => new Promise((resolve, reject) => {
  const channel = window.__STORYBOOK_ADDONS_CHANNEL__;
  const ready = new Set();
  const root = document.getElementById(viewMode === 'docs' ? 'storybook-docs' : 'storybook-root');
  const fail = (detail) => reject(new Error(storyId + ': ' + (detail.message ?? detail.description ?? detail)));
  document.addEventListener('play-ready', ({ target }) => ready.add(target));
  document.addEventListener('play-error', ({ detail }) => fail(detail));
  for (const event of ['storyThrewException', 'storyErrored', 'storyMissing']) channel.once(event, fail);
  const look = () => {
    const alert = root.querySelector('p[role=alert]');
    const elements = [...root.querySelectorAll('*')].filter(({ localName }) => localName.startsWith('play-'));
    const isUp = (one) => ('referee' in one ? ready.has(one) : one.shadowRoot?.childElementCount > 0);
    if (alert) fail(alert.textContent);
    else if (root.querySelector('.sheet figure') || (elements.length > 0 && elements.every(isUp))) resolve();
    else setTimeout(look, 20);
  };
  setTimeout(fail, ${PATIENT.timeout}, 'it never showed');
  channel.once(viewMode === 'docs' ? 'docsRendered' : 'storyFinished', look);
  channel.emit('setCurrentStory', { storyId, viewMode });
})`;

async function tryPanels(page: Page, site: string): Promise<void> {
  await page.goto(`${site}/index.html?path=/story/games-maze--dungeon`);
  const game = page.frameLocator('#storybook-preview-iframe');
  await page.locator('#control-heading').fill('Tuned');
  await page.locator('#control-ownFile').setInputFiles({
    name: 'mine.txt',
    mimeType: 'text/plain',
    buffer: Buffer.from('Capital of Peru?\nA. Lima\nB. Quito\nANSWER: A\n'),
  });
  await page.getByRole('tab', { name: 'Embed code' }).click();
  await expect(page.getByRole('region', { name: 'Any web page' })).toContainText(
    /heading="Tuned"[^]*Capital of Peru/,
    PATIENT,
  );
  await expect(page.getByRole('region', { name: 'Moodle' })).toContainText('data-play="maze"');
  await expect(page.getByRole('region', { name: 'Canvas' })).toContainText('<iframe');
  await game.getByRole('button', { name: 'Start', exact: true }).click();
  await game.getByRole('img', { name: '0 of 1 answered' }).waitFor();
  await page.getByRole('tab', { name: 'xAPI' }).click();
  await page.getByText('initialized', { exact: true }).waitFor();
  await page.getByRole('tab', { name: /^Accessibility/ }).waitFor();
}

const host = fastify({ forceCloseConnections: true }).register(files, {
  root: resolve('storybook-static'),
});
const site = await host.listen({ host: '127.0.0.1', port: 0 });
const browser = await chromium.launch({
  executablePath: await findQuickChromium(),
  args: [...QUIET_FLAGS, '--disable-gpu'],
});
try {
  const page = await browser.newPage({
    reducedMotion: 'reduce',
    viewport: { width: 1600, height: 900 },
  });
  const errors: string[] = [];
  page.setDefaultTimeout(PATIENT.timeout);
  page.on('pageerror', (error) => errors.push(`${page.url()}: ${error.message}`));
  await page.goto(`${site}/iframe.html?globals=a11y.manual:!true`);
  await page.locator('.sb-show-nopreview').waitFor({ state: 'attached' });
  for (const { id, type } of Object.values(entries))
    await page.evaluate(`(${SHOW})('${id}', '${type}')`);
  await tryPanels(page, site);
  if (errors.length > 0) throw new Error(errors.join('\n'));
  console.log(
    `${Object.keys(entries).length} stories and docs pages open, and the panels follow the controls.`,
  );
} finally {
  await Promise.all([browser.close(), host.close()]);
}
