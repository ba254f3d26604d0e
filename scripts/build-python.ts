// Writes the SDK's python/ folder: the sandboxed frame, its worker, Pyodide and Blockly's pictures.
// The large files are gzipped here and unpacked by the page, so any static host serves them small.
import { createHash } from 'node:crypto';
import { cp, mkdir, readFile, writeFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { gzip } from 'node:zlib';
import { build, type BuildOptions } from 'esbuild';
import type { Manifest } from '@playleaf/code/sandbox/wire';

const SANDBOX = fileURLToPath(new URL('../packages/code/src/sandbox', import.meta.url));
const folderOf = (library: string): string =>
  dirname(createRequire(import.meta.url).resolve(library));

async function bundle(options: BuildOptions): Promise<string> {
  const { outputFiles } = await build({
    bundle: true,
    target: 'es2022',
    logLevel: 'error',
    ...options,
    write: false,
  });
  return outputFiles[0]!.text;
}

async function workerScript(pyodide: string): Promise<string> {
  const lock = JSON.parse(await readFile(join(pyodide, 'pyodide-lock.json'), 'utf8'));
  // No packages are served, so none are listed.
  const lockFileContents = JSON.stringify({ info: lock.info, packages: {} });
  const contents = `
    import createPyodideModule from 'pyodide/pyodide.asm.mjs';
    import describe from './describe.py';
    import runner from './runner.py';
    import { start } from './worker.ts';
    export default (given) =>
      start({ createPyodideModule, sources: { describe, runner }, lockFileContents: ${lockFileContents} }, given);`;
  return bundle({
    stdin: { contents, resolveDir: SANDBOX },
    format: 'esm',
    loader: { '.py': 'text' },
    external: ['node:*', 'ws'],
  });
}

async function framePage(): Promise<string> {
  const script = await bundle({ entryPoints: [join(SANDBOX, 'frame.ts')], minify: true });
  const hash = createHash('sha256').update(script).digest('base64');
  // The worker inherits this policy. It is what keeps learners' code off the network.
  const policy = `default-src 'none'; script-src 'sha256-${hash}' 'wasm-unsafe-eval' blob:; worker-src blob: data:`;
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${policy}">
<title>Python</title>
<script>${script}</script>
</html>
`;
}

const NOTICE = `# Licences

- Pyodide (worker-*.bin, wasm-*.bin) is under the Mozilla Public License 2.0. Its source is at https://github.com/pyodide/pyodide.
- CPython and its standard library (wasm-*.bin, stdlib-*.bin) are under the Python Software Foundation License: https://docs.python.org/3/license.html.
- Blockly's pictures (blockly/) are under the Apache License 2.0.
`;

export async function buildPython(out = 'dist/sdk/python'): Promise<void> {
  const pyodide = folderOf('pyodide');
  await mkdir(out, { recursive: true });
  const write = async (name: string, content: string | Buffer): Promise<string> => {
    const hash = createHash('sha256').update(content).digest('hex').slice(0, 10);
    const hashed = name.replace('.', `-${hash}.`);
    await writeFile(join(out, hashed), content);
    return hashed;
  };
  // Not named .gz: some hosts would then say Content-Encoding, and the browser would unpack it first.
  const pack = async (
    name: string,
    content: Promise<string | Buffer>,
  ): Promise<Manifest['files']['wasm']> => {
    const packed = await promisify(gzip)(await content);
    return { name: await write(`${name}.bin`, packed), bytes: packed.length };
  };
  const [frame, worker, wasm, stdlib] = await Promise.all([
    framePage().then((page) => write('frame.html', page)),
    pack('worker', workerScript(pyodide)),
    pack('wasm', readFile(join(pyodide, 'pyodide.asm.wasm'))),
    pack('stdlib', readFile(join(pyodide, 'python_stdlib.zip'))),
    cp(join(folderOf('blockly'), 'media'), join(out, 'blockly'), {
      recursive: true,
      filter: (path) => !path.endsWith('.mp3'),
    }),
  ]);
  await writeFile(join(out, 'LICENSES.md'), NOTICE);
  const manifest: Manifest = { frame, files: { worker, wasm, stdlib } };
  await writeFile(join(out, 'manifest.json'), JSON.stringify(manifest));
}
