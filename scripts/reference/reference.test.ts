import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { REFERENCE_PAGE, referencePage } from './page.ts';
import { releasedSurface, surface } from './surface.ts';

it('has a reference page that matches the schemas; `npm run reference` writes it', async () => {
  expect(readFileSync(REFERENCE_PAGE, 'utf8')).toBe(await referencePage());
});

it('keeps every tag, attribute, event, entry, command and flag that was released', () => {
  const now = new Set(surface());
  expect(releasedSurface().length).toBeGreaterThan(400);
  expect(releasedSurface().filter((line) => !now.has(line))).toEqual([]);
});
