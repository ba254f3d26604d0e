import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { REFERENCE_PAGE, referencePage } from './page.ts';

it('has a reference page that matches the schemas; `npm run reference` writes it', async () => {
  expect(readFileSync(REFERENCE_PAGE, 'utf8')).toBe(await referencePage());
});
