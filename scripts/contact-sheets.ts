// Draws the contact sheets of docs/explore.md: `npx tsx scripts/contact-sheets.ts`.
import { chromium } from '@playwright/test';
import { buildSync } from 'esbuild';
import { findChromium, QUIET_FLAGS } from './chromium.mjs';

const CELL = { width: 480, height: 360 };
const GAP = 4;

/** Three sheets a terrain, one for each theme, of four seeds each. The last seed is at night. */
const contents = `
  import { drawLevel } from '@playleaf/explore/art/draw-level';
  import { generateCaves } from '@playleaf/explore/generate/caves';
  import { generateRooms } from '@playleaf/explore/generate/rooms';

  window.drawSheet = (terrain, theme, firstSeed) =>
    document.querySelectorAll('canvas').forEach((canvas, index) => {
      const settings = { seed: String(firstSeed + index), theme, time: index === 3 ? 'night' : 'day' };
      drawLevel(canvas, (terrain === 'caves' ? generateCaves : generateRooms)(settings), theme);
    });`;

const [bundle] = buildSync({
  stdin: { contents, resolveDir: '.' },
  bundle: true,
  write: false,
}).outputFiles;
const browser = await chromium.launch({
  executablePath: await findChromium(),
  args: [...QUIET_FLAGS, '--disable-gpu'],
});
const page = await browser.newPage({
  viewport: { width: CELL.width * 2 + GAP, height: CELL.height * 2 + GAP },
});
const canvas = `<canvas width="${CELL.width * 2}" height="${CELL.height * 2}" style="width: ${CELL.width}px"></canvas>`;
await page.setContent(
  `<body style="margin: 0; display: flex; flex-wrap: wrap; gap: ${GAP}px">${canvas.repeat(4)}`,
);
await page.addScriptTag({ content: bundle!.text });
for (const terrain of ['caves', 'rooms']) {
  for (const [index, theme] of ['dungeon', 'space', 'forest'].entries()) {
    await page.evaluate(`drawSheet('${terrain}', '${theme}', ${index * 4 + 1})`);
    await page.screenshot({ path: `docs/images/${terrain}-${theme}.jpg`, quality: 60 });
  }
}
await browser.close();
