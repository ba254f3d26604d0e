import { readFileSync } from 'node:fs';
import { loadPyodide } from 'pyodide';
import { installRunner, openRunner } from '../sandbox/interpreter.ts';
import { readRecording, writeRequest, type RunRequest } from '../sandbox/recording.ts';

/** The playground's own runner on real CPython, without the frame. Takes seconds: call it once a file. */
export async function startPython() {
  const pyodide = await loadPyodide();
  installRunner(pyodide, readFileSync(new URL('../sandbox/runner.py', import.meta.url), 'utf8'));
  const run = openRunner(pyodide);
  return ({ seconds = 60, ...request }: Omit<RunRequest, 'seconds'> & { seconds?: number }) =>
    readRecording(run(writeRequest({ ...request, seconds }), seconds));
}
