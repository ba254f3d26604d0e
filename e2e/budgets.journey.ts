import { expect } from '@playwright/test';
import { oneOfEach, tagOf } from './support/demo-tags.ts';
import { test } from './support/site.ts';
import { NOTE_START, scriptBytes, START_BUDGET } from './support/weigh.ts';

for (const demo of oneOfEach) {
  test(`play-${demo.game} shows its start screen within 30 kB of script, in each language`, async ({
    page,
    site,
  }) => {
    for (const lang of ['en', 'de', 'es']) {
      await page.goto(site.page(await tagOf(demo), { head: NOTE_START, lang }));
      await page.locator('[part=start-button]').waitFor();
      expect(await scriptBytes(page, 'start'), lang).toBeLessThanOrEqual(START_BUDGET);
    }
  });
}
