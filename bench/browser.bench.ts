// What a page downloads, and what a frame costs. It measures the build, so run `npm run build` first.
import { chromium, type Browser } from '@playwright/test';
import { oneOfEach, tagOf } from '../e2e/support/demo-tags.ts';
import { POSE_AS_GPU } from '../e2e/support/gpu.ts';
import { answerNext, startMaze } from '../e2e/support/maze.ts';
import { bankOf } from '../e2e/support/questions.ts';
import { startSite, type Site } from '../e2e/support/site.ts';
import { MAZE_BUDGET, NOTE_START, scriptBytes, START_BUDGET } from '../e2e/support/weigh.ts';
import { findChromium, QUIET_FLAGS, WEBGL_FLAGS } from '../scripts/chromium.mjs';
import { ms, percentile, type Row } from './measure.ts';

const FRAMES = 400;
const QUESTION = '2 + 2? {=4 ~5}';
const RENDERERS = { '2D canvas': '', 'emulated WebGL': POSE_AS_GPU };

/** Adds up, for each frame, the time in its callbacks and in the updates that they set off. */
const TIME_FRAMES = `<script>{
  const request = requestAnimationFrame;
  window.frameCosts = new Map();
  window.requestAnimationFrame = (callback) => {
    let start;
    const id = request((time) => { start = performance.now(); callback(time); });
    request((time) => start && frameCosts.set(time, (frameCosts.get(time) ?? 0) + performance.now() - start));
    return id;
  };
}</script>`;

const kB = (bytes: number): string => `${(bytes / 1000).toFixed(1)} kB`;

async function sizes(browser: Browser, site: Site): Promise<Row[]> {
  const rows: Row[] = [];
  const page = await browser.newPage({ reducedMotion: 'reduce' });
  await page.addInitScript(POSE_AS_GPU);
  for (const demo of oneOfEach) {
    const weigh = async (lang: string): Promise<number> => {
      await page.goto(site.page(await tagOf(demo), { head: NOTE_START, lang }));
      await page.locator('[part=start-button]').waitFor();
      return scriptBytes(page, 'start');
    };
    const bytes = await weigh('en');
    const translated = Math.max(await weigh('de'), await weigh('es'));
    rows.push({
      measure: `Script before the start screen, ${demo.game}`,
      result: `${kB(bytes)} (translated: ${kB(translated)})`,
      target: kB(START_BUDGET),
      met: Math.max(bytes, translated) <= START_BUDGET,
    });
  }
  await page.goto(site.page(`<play-maze size="7"><pre>${QUESTION}</pre></play-maze>`));
  await startMaze(page);
  await answerNext(page, page, await bankOf(QUESTION));
  const bytes = await scriptBytes(page, 'now');
  await page.close();
  return [
    ...rows,
    {
      measure: 'Script of a playable maze',
      result: kB(bytes),
      target: kB(MAZE_BUDGET),
      met: bytes <= MAZE_BUDGET,
    },
  ];
}

async function frameCost(
  browser: Browser,
  site: Site,
  renderer: keyof typeof RENDERERS,
): Promise<Row> {
  const page = await browser.newPage({ viewport: { width: 360, height: 640 } });
  const head = `<script>${RENDERERS[renderer]}</script>${TIME_FRAMES}`;
  await page.goto(
    site.page('<play-maze fill seed="bench" size="61" count="1"></play-maze>', { head }),
  );
  await startMaze(page);
  await page.locator('.stage canvas').waitFor();
  await (
    await page.context().newCDPSession(page)
  ).send('Emulation.setCPUThrottlingRate', { rate: 4 });
  const costs = (): Promise<number[]> => page.evaluate('[...frameCosts.values()]');
  await page.waitForFunction(`frameCosts.size >= ${FRAMES}`, undefined, {
    polling: 500,
    timeout: 0,
  });
  // The first frames paint the textures.
  const still = (await costs()).slice(30);
  await page.evaluate('frameCosts.clear()');
  while ((await costs()).length < FRAMES) {
    if (await page.getByRole('dialog').count()) await page.keyboard.press('Escape');
    await page.keyboard.press('e', { delay: 2000 });
  }
  const measured = await costs();
  const cost = percentile(measured, 0.95);
  await page.close();
  return {
    measure: `Maze: script in a frame, exploring size 61 on ${renderer} with the CPU slowed 4 times, 95th percentile`,
    result: `${ms(cost)} (median ${ms(percentile(measured, 0.5))})`,
    baseline: `standing still: ${ms(percentile(still, 0.95))}`,
    target: 'at most 4 ms',
    met: cost <= 4,
  };
}

export async function measure(): Promise<Row[]> {
  const site = await startSite();
  const browser = await chromium.launch({
    executablePath: await findChromium(),
    args: WEBGL_FLAGS,
  });
  const plain = await chromium.launch({
    executablePath: await findChromium(),
    args: [...QUIET_FLAGS, '--disable-gpu', '--disable-webgl'],
  });
  try {
    const rows = await sizes(browser, site);
    rows.push(
      await frameCost(plain, site, '2D canvas'),
      await frameCost(browser, site, 'emulated WebGL'),
    );
    return rows;
  } finally {
    await Promise.all([browser.close(), plain.close(), site.close()]);
  }
}
