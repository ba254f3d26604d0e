// The script of the sandboxed frame. It starts the worker, and ends one that will not stop.
import type { FromFrame, FromWorker, Job, Runtime } from './wire.ts';

/** For compiling a program and importing its modules, before its own time starts. */
const PREPARE_MS = 30_000;
const MARGIN_MS = 60;
/** Pyodide says nothing when it cannot start, as on a device that is out of memory. */
const START_MS = 180_000;
// A module worker from a blob fails in an opaque origin. One from a data URL may import a blob.
const BOOT = `onmessage = ({ data }) =>
  import(URL.createObjectURL(new Blob([data.worker], { type: 'text/javascript' })))
    .then((module) => module.default(data))
    .catch((error) => postMessage({ kind: 'failed', reason: String(error) }));`;

class Supervisor {
  readonly #port: MessagePort;
  readonly #runtime: Runtime;
  /** While this lives, the engine gives each new worker the code that it has already compiled. */
  readonly compiled: Promise<unknown>;
  #snapshot?: Uint8Array;
  #worker!: Worker;
  #phase: 'starting' | 'idle' | 'preparing' | 'running' = 'starting';
  #seconds = 0;
  #watchdog?: ReturnType<typeof setTimeout>;

  constructor(port: MessagePort, runtime: Runtime) {
    this.#port = port;
    this.#runtime = runtime;
    this.compiled = WebAssembly.compile(runtime.wasm).catch(() => undefined);
    port.onmessage = ({ data }: MessageEvent<Job>) => {
      this.#phase = 'preparing';
      this.#seconds = data.seconds;
      this.#allow(PREPARE_MS);
      this.#worker.postMessage(data);
    };
    this.#startWorker();
  }

  #send(message: FromFrame): void {
    this.#port.postMessage(message);
  }

  #startWorker(): void {
    this.#phase = 'starting';
    this.#watchdog = setTimeout(
      () => this.#send({ kind: 'failed', reason: 'It did not start.' }),
      START_MS,
    );
    this.#worker = new Worker(`data:text/javascript,${encodeURIComponent(BOOT)}`, {
      type: 'module',
    });
    this.#worker.onmessage = ({ data }) => this.#hear(data ?? {});
    this.#worker.onerror = ({ message }) => this.#hear({ kind: 'failed', reason: message });
    this.#worker.postMessage({ ...this.#runtime, snapshot: this.#snapshot });
  }

  /** Learners' code can post messages too, so each kind is heard only in its own phase. */
  #hear(message: FromWorker): void {
    if (this.#phase === 'starting') {
      if (message.kind === 'failed') this.#send(message);
      if (message.kind !== 'ready') return;
      clearTimeout(this.#watchdog);
      this.#snapshot ??= message.snapshot;
      this.#phase = 'idle';
      this.#send({ kind: 'ready' });
    } else if (message.kind === 'started' && this.#phase === 'preparing') {
      this.#phase = 'running';
      this.#allow(this.#seconds * 1000 - MARGIN_MS);
    } else if (message.kind === 'done' && this.#phase !== 'idle') {
      this.#finish({ reply: message.reply }, Boolean(message.spent));
    }
  }

  #allow(ms: number): void {
    clearTimeout(this.#watchdog);
    this.#watchdog = setTimeout(() => this.#finish({ timedOut: true }, true), ms);
  }

  #finish(result: { reply?: unknown; timedOut?: boolean }, restarting: boolean): void {
    clearTimeout(this.#watchdog);
    this.#phase = 'idle';
    this.#send({ kind: 'done', ...result, restarting });
    if (!restarting) return;
    this.#worker.onmessage = this.#worker.onerror = null;
    this.#worker.terminate();
    this.#startWorker();
  }
}

onmessage = ({ data, ports, source }: MessageEvent<Runtime>) => {
  if (source !== parent || !ports[0]) return;
  onmessage = null;
  new Supervisor(ports[0], data);
};
parent.postMessage('playleaf-python', '*');
