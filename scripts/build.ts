// Builds dist/sdk for browsers and dist/node for the server, the command line and Node imports.
import { existsSync, readdirSync } from 'node:fs';
import { cp, rm } from 'node:fs/promises';
import { basename, join } from 'node:path';
import { build as buildWithEsbuild } from 'esbuild';
import { build as buildWithVite } from 'vite';
import manifest from '../package.json' with { type: 'json' };
import { buildPython } from './build-python.ts';
import { precompress } from './precompress.ts';

/** Each source file directly in the folder, by its name. */
function entriesIn(folder: string, prefix = ''): Record<string, string> {
  const files = existsSync(folder) ? readdirSync(folder) : [];
  return Object.fromEntries(
    files
      .filter((file) => /^[^.]+\.ts$/.test(file))
      .map((file) => [prefix + basename(file, '.ts'), join(folder, file)]),
  );
}

/** What every start screen needs. Left alone it becomes two dozen small files, which compress badly. */
const START_CHUNKS = [
  {
    name: 'core',
    priority: 1,
    test: /core[\\/]src[\\/](json|problem|settings|common-settings|config|messages)\.ts|preload-helper/,
  },
  {
    name: 'start',
    test: /shell[\\/]src[\\/](register-game|sound|player)\.ts|@lit[\\/]context[\\/]/,
  },
];

async function buildSdk(): Promise<void> {
  await buildWithVite({
    configFile: false,
    logLevel: 'warn',
    base: './',
    publicDir: false,
    // Moodle has a global RequireJS `define`, with which UMD code inside a bundle would register.
    define: { define: 'undefined' },
    build: {
      outDir: 'dist/sdk',
      target: 'es2022',
      modulePreload: false,
      license: { fileName: 'LICENSES.md' },
      reportCompressedSize: false,
      chunkSizeWarningLimit: 1000,
      rolldownOptions: {
        input: {
          ...entriesIn('packages/loader/src/entries'),
          ...entriesIn('lti/browser', 'pages/'),
          ...entriesIn('demo/browser', 'demo/'),
        },
        preserveEntrySignatures: 'allow-extension',
        output: {
          entryFileNames: '[name].js',
          chunkFileNames: 'chunks/[name]-[hash].js',
          codeSplitting: { groups: START_CHUNKS },
        },
      },
    },
  });
}

async function buildNode(): Promise<void> {
  await buildWithEsbuild({
    entryPoints: entriesIn('lti/entries'),
    outdir: 'dist/node',
    bundle: true,
    splitting: true,
    format: 'esm',
    platform: 'node',
    target: 'node20',
    external: Object.keys({ ...manifest.dependencies, ...manifest.optionalDependencies }),
  });
}

await rm('dist', { recursive: true, force: true });
await Promise.all([buildSdk(), buildNode()]);
await buildPython();
await cp('packages/loader/src/frame.html', 'dist/sdk/frame.html');
for (const folder of ['demo/site', 'demo/banks'].filter(existsSync)) {
  await cp(folder, join('dist', folder), { recursive: true });
}
await precompress('dist/sdk');
