// The script time of each frame of <play-explore>, on a phone-sized 2D canvas in Chromium.
// It measures the build, so run `npm run build` first.
import type { ExploreView } from '@playleaf/explore/view/explore-view';
import { chromium, type Browser } from '@playwright/test';
import { startSite, type Site } from '../e2e/support/site.ts';
import { findChromium, QUIET_FLAGS } from '../scripts/chromium.mjs';
import { ms, percentile, type Row } from './measure.ts';

const FRAMES = 400;
const WARM_UP = 60;

type Gait = 'stands' | 'paces' | 'travels';
type Run = { size: number; gait: Gait; slowdown: number };

/** Runs in the page. It stands, walks to and fro, or follows the arrow and sends pulses as it goes. */
function walkAndTime(
  view: ExploreView,
  { gait, frames }: { gait: Gait; frames: number },
): Promise<number[]> {
  const times: number[] = [];
  const request = requestAnimationFrame;
  const { expedition, pilot } = view;
  return new Promise((resolve) => {
    window.requestAnimationFrame = (draw) =>
      request((time) => {
        const start = performance.now();
        if (gait !== 'stands' && times.length % 10 === 0) {
          pilot.steer(
            gait === 'travels'
              ? expedition.wayToGoal(1)[0]!
              : times.length % 40 < 20
                ? 'left'
                : 'right',
          );
          if (expedition.state.robots.length > 0) pilot.fire();
        }
        draw(time);
        if (times.push(performance.now() - start) === frames) resolve(times);
      });
  });
}

async function frameTimes(
  browser: Browser,
  site: Site,
  { size, gait, slowdown }: Run,
): Promise<number[]> {
  const page = await browser.newPage({ viewport: { width: 360, height: 640 } });
  const map = `seed="frames" time="night" width="${size}" height="${size}"`;
  await page.goto(site.page(`<play-explore ${map}></play-explore>`));
  await page.getByRole('button', { name: 'Start' }).click();
  await page.locator('.stage canvas').waitFor();
  const devtools = await page.context().newCDPSession(page);
  await devtools.send('Emulation.setCPUThrottlingRate', { rate: slowdown });
  const frames = FRAMES + WARM_UP;
  const times = await page.locator('play-explore-view').evaluate(walkAndTime, { gait, frames });
  await page.close();
  return times.slice(WARM_UP);
}

/** The page's clock ticks in tenths of a millisecond, so a mean tells more than a median. */
function meanWithoutSpikes(times: readonly number[]): number {
  const usual = times.toSorted((a, b) => a - b).slice(0, times.length * 0.9);
  return usual.reduce((sum, time) => sum + time) / usual.length;
}

export async function measureFrames(): Promise<Row[]> {
  const site = await startSite();
  const args = [...QUIET_FLAGS, '--disable-gpu', '--disable-webgl'];
  const browser = await chromium.launch({ executablePath: await findChromium(), args });
  try {
    const pacing = async (size: number): Promise<number> =>
      meanWithoutSpikes(await frameTimes(browser, site, { size, gait: 'paces', slowdown: 1 }));
    const [smallest, largest] = [await pacing(16), await pacing(512)];
    const still = await frameTimes(browser, site, { size: 512, gait: 'stands', slowdown: 4 });
    const crossing = await frameTimes(browser, site, { size: 512, gait: 'travels', slowdown: 4 });
    const slowed = percentile(crossing, 0.95);
    return [
      {
        measure: 'Explore: script in a frame of walking, 512×512',
        result: ms(largest),
        baseline: `16×16: ${ms(smallest)}`,
        target: 'the same, within a quarter',
        met: largest <= smallest * 1.25,
      },
      {
        measure:
          'Explore: script in a frame, crossing 512×512 with the CPU slowed 4 times, 95th percentile',
        result: `${ms(slowed)} (median ${ms(percentile(crossing, 0.5))})`,
        baseline: `standing still: ${ms(percentile(still, 0.95))}`,
        target: 'at most 4 ms',
        met: slowed <= 4,
      },
    ];
  } finally {
    await Promise.all([browser.close(), site.close()]);
  }
}
