// Plays that a released version saved in a browser. Each must open where it was left, in every later one.
import { expect } from '@playwright/test';
import { readFileSync } from 'node:fs';
import { startGame } from './support/demo-tags.ts';
import { test } from './support/site.ts';

const plays = JSON.parse(readFileSync('e2e/fixtures/released-plays.json', 'utf8'));

for (const { game, tag, storage, shows } of plays) {
  test(`a released save of play-${game} opens with ${shows}`, async ({ page, site }) => {
    const address = site.page(tag);
    const entries = Object.entries(storage).map(([key, value]) => [
      key.replace('PAGE', address),
      value,
    ]);
    await page.addInitScript(
      (entries) =>
        top === window && entries.forEach(([key, value]) => localStorage.setItem(key, value)),
      entries,
    );
    await page.goto(address);
    await expect(page.getByText('You will carry on where you left off.')).toBeVisible();
    await startGame(page, { game });
    const view = page.locator(`play-${game}-view`);
    await expect(view.getByText(shows).or(view.getByLabel(shows)).first()).toBeAttached();
  });
}
