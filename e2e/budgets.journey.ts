import { expect } from '@playwright/test';
import { oneOfEach, tagOf } from './support/demo-tags.ts';
import { test } from './support/site.ts';
import { NOTE_START, scriptBytes, START_BUDGET } from './support/weigh.ts';

for (const demo of oneOfEach) {
  test(`play-${demo.game} shows its start screen within 30 kB of script`, async ({
    page,
    site,
  }) => {
    await page.goto(site.page(await tagOf(demo), { head: NOTE_START }));
    await page.getByRole('button', { name: 'Start', exact: true }).waitFor();
    expect(await scriptBytes(page, 'start')).toBeLessThanOrEqual(START_BUDGET);
  });
}
