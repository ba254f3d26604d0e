import type { Page } from '@playwright/test';
import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';

export const START_BUDGET = 30_000;
export const MAZE_BUDGET = 220_000;

/** Notes when the start screen is drawn, by the page's own clock. */
export const NOTE_START = `<script>{
  const { attachShadow } = Element.prototype;
  Element.prototype.attachShadow = function (options) {
    const root = attachShadow.call(this, options);
    new MutationObserver(() => {
      if (root.querySelector('[part=start-button]')) window.startShown ??= performance.now();
    }).observe(root, { childList: true, subtree: true });
    return root;
  };
}</script>`;

/** Gzipped bytes of the scripts that had arrived when the start screen was drawn, or by now. */
export async function scriptBytes(page: Page, until: 'start' | 'now'): Promise<number> {
  const addresses = await page.evaluate((until) => {
    const limit =
      until === 'start' ? (window as unknown as { startShown: number }).startShown : Infinity;
    const fetched = performance.getEntriesByType('resource') as PerformanceResourceTiming[];
    return fetched
      .filter(({ name, responseEnd }) => name.endsWith('.js') && responseEnd <= limit)
      .map(({ name }) => name);
  }, until);
  const sizes = addresses.map(
    (address) =>
      gzipSync(readFileSync(`dist/sdk/${address.split('/sdk/')[1]}`), { level: 9 }).length,
  );
  return sizes.reduce((sum, size) => sum + size);
}
