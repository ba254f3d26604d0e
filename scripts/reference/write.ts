import { writeFileSync } from 'node:fs';
import { REFERENCE_PAGE, referencePage } from './page.ts';

writeFileSync(REFERENCE_PAGE, await referencePage());
