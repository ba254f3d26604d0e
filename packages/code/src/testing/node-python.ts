import { readFileSync } from 'node:fs';
import { loadPyodide } from 'pyodide';
import { installRunner, openRunner } from '../sandbox/interpreter.ts';
import { readRecording, writeRequest, type RunRequest } from '../sandbox/recording.ts';

/** The playground's own runner on real CPython, without the frame. Takes seconds: call it once a file. */
export async function startPython() {
  const pyodide = await loadPyodide();
  const read = (name: string) =>
    readFileSync(new URL(`../sandbox/${name}.py`, import.meta.url), 'utf8');
  installRunner(pyodide, { describe: read('describe'), runner: read('runner') });
  const run = openRunner(pyodide);
  return ({ seconds = 60, ...request }: Omit<RunRequest, 'seconds'> & { seconds?: number }) =>
    readRecording(run(writeRequest({ ...request, seconds }), seconds));
}
