import type { PyodideAPI } from 'pyodide';

const SIGINT = 2;
/** Leaves Python time to stop by itself before the frame's watchdog ends the worker. */
const GRACE_MS = 300;

/** The text of describe.py and runner.py. */
export type RunnerSources = Record<'describe' | 'runner', string>;

/** Makes each source a module. They hold nothing of JavaScript's, so they can be snapshotted. */
export function installRunner(pyodide: PyodideAPI, sources: RunnerSources): void {
  for (const name of ['describe', 'runner'] as const) {
    pyodide.runPython(`
import sys, types
module = sys.modules["playleaf_${name}"] = types.ModuleType("playleaf_${name}")
exec(compile(${JSON.stringify(sources[name])}, "<${name}>", "exec"), vars(module))`);
  }
}

/** A function from a written request to runner.py's reply. */
export function openRunner(
  pyodide: PyodideAPI,
): (request: string, seconds: number, onStart?: () => void) => string {
  let deadline = Infinity;
  // Python polls this for signals. It is meant to be shared memory, which LMS pages do not have,
  // but a getter that reads the clock serves as well and lets programs run at full speed.
  const signals = Object.defineProperty({}, 0, {
    get: () => {
      if (performance.now() < deadline) return 0;
      deadline = Infinity;
      return SIGINT;
    },
    set: () => undefined,
  });
  pyodide.setInterruptBuffer(signals as Int32Array);
  const run = pyodide.pyimport('playleaf_runner').run as (
    text: string,
    start: () => void,
  ) => string;
  return (request, seconds, onStart) => {
    try {
      return run(request, () => {
        onStart?.();
        deadline = performance.now() + seconds * 1000 - GRACE_MS;
      });
    } finally {
      deadline = Infinity;
    }
  };
}
