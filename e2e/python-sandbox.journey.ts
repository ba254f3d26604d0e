// The only host that these programs are pointed at is the test's own, which lists what it is asked for.
import { expect, test } from '@playwright/test';
import { outputOf } from '@playleaf/code/sandbox/recording';
import { servePython } from './support/python-host.ts';

test("learners' code reaches neither the page, its cookies nor the network", async ({ page }) => {
  const host = await servePython();
  const mock = `${host.origin}/mock`;
  const run = (source: string) =>
    page.evaluate((source) => window.python.run({ source, seconds: 30 }), source);
  try {
    await page.goto(host.url);
    await page.evaluate(async (mock) => {
      document.cookie = 'session=sample';
      await fetch(`${mock}/from-the-page`);
    }, mock);
    expect(outputOf(await run('import sys\nprint(sys.version_info[:2])'))).toBe('(3, 14)\n');

    for (const source of [
      'from js import document',
      'from js import fetch',
      'from pyodide.code import run_js\nrun_js("1")',
      `from pyodide.http import open_url\nopen_url("${mock}/open-url")`,
      `from urllib.request import urlopen\nurlopen("${mock}/urllib", timeout=1)`,
    ]) {
      expect((await run(source)).end, source).toBe('error');
    }

    // Python is not the wall. Code with the run of the worker's JavaScript must get no further.
    const [worker] = page.workers();
    const reached = await worker.evaluate(async (mock) => {
      const connects = (target: EventTarget) =>
        new Promise((resolve, reject) => {
          target.addEventListener('open', resolve);
          target.addEventListener('error', reject);
        });
      const ways: Record<string, () => unknown> = {
        arithmetic: () => 1 + 1,
        page: () => document.cookie,
        database: () => indexedDB.open('sample'),
        cache: () => caches.keys(),
        fetch: () =>
          Object.getPrototypeOf(Object.getPrototypeOf(self)).fetch.call(self, `${mock}/fetch`, {
            mode: 'no-cors',
          }),
        request: () => {
          const request = new XMLHttpRequest();
          request.open('GET', `${mock}/request`, false);
          request.send();
        },
        module: () => import(`${mock}/module.js`),
        socket: () => connects(new WebSocket(`${mock.replace('http', 'ws')}/socket`)),
        events: () => connects(new EventSource(`${mock}/events`)),
      };
      const outcomes = await Promise.allSettled(Object.values(ways).map(async (way) => way()));
      return {
        origin,
        worked: Object.keys(ways).filter((_, at) => outcomes[at].status === 'fulfilled'),
      };
    }, mock);
    expect(reached).toEqual({ origin: 'null', worked: ['arithmetic'] });
    expect(host.requests.filter((path) => path.startsWith('/mock'))).toEqual([
      '/mock/from-the-page',
    ]);

    // A program that wrecks its interpreter, or a page that drops the frame, costs one restart.
    expect((await run('import os\nos._exit(1)')).end).toBe('crashed');
    expect(outputOf(await run('print("again")'))).toBe('again\n');
    await page.evaluate(() => document.body.replaceChildren());
    expect(outputOf(await run('print("and again")'))).toBe('and again\n');
  } finally {
    await host.close();
  }
});
