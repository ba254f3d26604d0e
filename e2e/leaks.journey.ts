import { expect } from '@playwright/test';
import { test } from './support/site.ts';

test('adding, starting and removing a game 100 times leaks nothing', async ({ page, site }) => {
  await page.setViewportSize({ width: 320, height: 460 });
  await page.goto(site.page(''));
  const devtools = await page.context().newCDPSession(page);
  const cycle = (times) =>
    page.evaluate(async (times) => {
      const inShadow = (element, selector) => element?.shadowRoot?.querySelector(selector);
      const until = async (find) => {
        while (!find()) await new Promise(requestAnimationFrame);
        return find();
      };
      for (let round = 0; round < times; round++) {
        document.querySelector('main').innerHTML =
          '<play-maze size="7" seed="a" resume="off"></play-maze>';
        const game = document.querySelector('play-maze');
        (await until(() => inShadow(game, '[part=start-button]'))).click();
        await until(
          () =>
            inShadow(inShadow(inShadow(game, 'play-frame'), 'play-maze-view'), '.stage canvas')
              ?.width > 1,
        );
        game.remove();
      }
    }, times);
  const remains = async () => {
    await devtools.send('HeapProfiler.collectGarbage');
    const { nodes, jsEventListeners } = await devtools.send('Memory.getDOMCounters');
    return {
      nodes,
      listeners: jsEventListeners,
      heap: (await devtools.send('Runtime.getHeapUsage')).usedSize,
    };
  };

  await cycle(10);
  const before = await remains();
  await cycle(100);
  // One kept game would be hundreds of nodes. The heap's allowance is for code that was optimised meanwhile.
  await expect.poll(async () => (await remains()).nodes - before.nodes).toBeLessThan(50);
  const after = await remains();
  expect(after.listeners - before.listeners).toBeLessThan(10);
  expect(after.heap - before.heap).toBeLessThan(2_000_000);
});
