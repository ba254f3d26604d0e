// Wins a maze made from a real GIFT file, answering each of its questions.
import { chromium } from '@playwright/test';
import { readFileSync } from 'node:fs';
import { answerNext, startMaze, walkToExit } from '../../e2e/support/maze.ts';
import { bankOf } from '../../e2e/support/questions.ts';
import { startSite } from '../../e2e/support/site.ts';
import { findQuickChromium, QUIET_FLAGS } from '../chromium.mjs';

const file = readFileSync('../shared/question-banks/public/gift-pegjs-options.gift');
const bank = await bankOf(file);
const site = await startSite();
const browser = await chromium.launch({
  executablePath: await findQuickChromium(),
  args: [...QUIET_FLAGS, '--disable-gpu'],
});
try {
  const page = await browser.newPage({
    reducedMotion: 'reduce',
    viewport: { width: 700, height: 600 },
  });
  const tag = `<play-maze seed="a" size="9" pace="turns" count="${bank.length}" questions="bank.gift"></play-maze>`;
  await page.goto(site.page(tag, { files: { 'bank.gift': file } }));
  await startMaze(page);
  for (let left = bank.length; left > 0; left--) await answerNext(page, page, bank);
  await walkToExit(page, page);
  await page.getByText(`${bank.length} of ${bank.length} points`).waitFor();
  console.log(`gift-pegjs-options.gift: won with ${bank.length} of ${bank.length} points`);
} finally {
  await Promise.all([browser.close(), site.close()]);
}
