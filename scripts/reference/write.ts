// Writes the reference page. With --release it also pins the surface, and never takes a line away.
import { writeFileSync } from 'node:fs';
import { REFERENCE_PAGE, referencePage } from './page.ts';
import { RELEASED_SURFACE, releasedSurface, surface } from './surface.ts';

writeFileSync(REFERENCE_PAGE, await referencePage());
if (process.argv.includes('--release')) {
  writeFileSync(
    RELEASED_SURFACE,
    `${[...new Set([...releasedSurface(), ...surface()])].sort().join('\n')}\n`,
  );
}
