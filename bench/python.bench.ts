// The Python sandbox in Chromium, from a loopback host, so the download costs next to nothing.
import { chromium } from '@playwright/test';
import { servePython } from '../e2e/support/python-host.ts';
import { findChromium, QUIET_FLAGS } from '../scripts/chromium.mjs';
import { ms, percentile, type Row } from './measure.ts';

const LOADS = 3;

export async function measure(): Promise<Row[]> {
  const host = await servePython();
  const browser = await chromium.launch({
    executablePath: await findChromium(),
    args: QUIET_FLAGS,
  });
  const times: Record<string, number[]> = {};
  try {
    for (let load = 0; load < LOADS; load++) {
      const page = await browser.newPage();
      await page.goto(host.url);
      const time = async (name: string, source?: string): Promise<void> => {
        const taken = await page.evaluate(async (source) => {
          const start = performance.now();
          if (source) await window.python.run({ source, seconds: 1, interactive: true });
          else await window.python.ready();
          return performance.now() - start;
        }, source);
        (times[name] ??= []).push(taken);
      };
      await time('cold');
      for (let run = 0; run < 15; run++)
        await time('warm', 'for i in range(10):\n    print(i * i)');
      await time('loop', 'while True:\n    pass');
      await time('flood', 'while True:\n    print("spam")');
      await time('forced', 'sum(range(10 ** 12))');
      await time('again');
      await page.close();
    }
  } finally {
    await browser.close();
    await host.close();
  }
  const median = (name: string): number => percentile(times[name]!, 0.5);
  const within = (measure: string, name: string, limit: number): Row => ({
    measure,
    result: ms(median(name)),
    target: `under ${limit} ms`,
    met: median(name) < limit,
  });
  return [
    within('Python: a warm run of a ten-round loop, start to end', 'warm', 50),
    within('Python: stopping an endless loop', 'loop', 1000),
    within('Python: stopping a print flood', 'flood', 1000),
    within('Python: forced stop of sum(range(10 ** 12))', 'forced', 1000),
    {
      measure: 'Python: ready again after a forced stop',
      result: ms(median('again')),
      baseline: `cold start ${ms(median('cold'))}`,
      target: 'at most a third',
      met: median('again') <= median('cold') / 3,
    },
  ];
}
