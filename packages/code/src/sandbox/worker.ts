// Python's thread. scripts/build-python.ts bundles this with Pyodide and runner.py.
import { loadPyodide, type PyodideConfig } from 'pyodide';
import { installRunner, openRunner, type RunnerSources } from './interpreter.ts';
import type { FromWorker, Job, WorkerStart } from './wire.ts';

/** What the build puts in. */
export interface Bundled {
  createPyodideModule: PyodideConfig['createPyodideModule'];
  lockFileContents: PyodideConfig['lockFileContents'];
  sources: RunnerSources;
}

/** WebAssembly memory never shrinks, so a worker that has grown past this is replaced. */
const MAX_HEAP = 256 * 2 ** 20;
/** Takes the usual paths once, so that the browser has compiled them before the first real run. */
const WARM_UP = JSON.stringify({
  source: 'for i in range(2):\n    print([i], "a")\nprnt',
  interactive: true,
  seconds: 60,
  maxOutput: 100,
});

const send = (message: FromWorker, transfer: Transferable[] = []): void =>
  postMessage(message, { transfer });

export async function start(bundled: Bundled, given: WorkerStart): Promise<void> {
  const { sources, ...config } = bundled;
  globalThis.fetch = async (url) =>
    String(url).endsWith('.wasm')
      ? new Response(given.wasm, { headers: { 'content-type': 'application/wasm' } })
      : new Response(given.stdlib);
  const pyodide = await loadPyodide({
    ...config,
    indexURL: 'https://python.invalid/',
    packageBaseUrl: 'https://python.invalid/',
    jsglobals: {},
    env: { PYTHONHASHSEED: '0' },
    ...(given.snapshot ? { _loadSnapshot: given.snapshot } : { _makeSnapshot: true }),
  });
  let snapshot: Uint8Array | undefined;
  if (!given.snapshot) {
    installRunner(pyodide, sources);
    snapshot = (pyodide as unknown as { makeMemorySnapshot(): Uint8Array }).makeMemorySnapshot();
  }
  const run = openRunner(pyodide);
  const heap = (pyodide as unknown as { _module: { HEAP8: Int8Array } })._module;
  run(WARM_UP, 60);
  onmessage = ({ data }: MessageEvent<Job>) => {
    try {
      const reply = run(data.request, data.seconds, () => send({ kind: 'started' }));
      send({ kind: 'done', reply, spent: heap.HEAP8.length > MAX_HEAP });
    } catch {
      send({ kind: 'done', spent: true });
    }
  };
  send({ kind: 'ready', snapshot }, snapshot ? [snapshot.buffer as ArrayBuffer] : []);
}
