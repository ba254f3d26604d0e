// Adds to the build what only the published package needs.
import { writeFileSync } from 'node:fs';
import { buildTypes } from './build-types.ts';
import { elementsManifest } from './reference/manifest.ts';

buildTypes();
writeFileSync('dist/custom-elements.json', JSON.stringify(elementsManifest(), null, 1));
