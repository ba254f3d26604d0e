import { ProblemError } from '@playleaf/core/problem';
import { say } from '../problems/say.ts';
import { fetchManifest, fetchRuntime, pythonFolder } from './download.ts';
import {
  emptyRecording,
  readRecording,
  writeRequest,
  type Recording,
  type RunRequest,
} from './recording.ts';
import type { FromFrame, Job } from './wire.ts';

export type PythonStatus =
  | { phase: 'downloading'; share: number }
  | { phase: 'idle' | 'starting' | 'ready' }
  | { phase: 'failed'; reason: string };

/** A frame that has loaded and stays silent for this long was blocked, as by the page's CSP. */
const SILENCE_MS = 20_000;

/** Resolves once the frame's script runs. */
function frameAwake(frame: HTMLIFrameElement): Promise<void> {
  const done = new AbortController();
  const { signal } = done;
  return new Promise<void>((resolve, reject) => {
    addEventListener('message', ({ source }) => source === frame.contentWindow && resolve(), {
      signal,
    });
    const blocked = (): void => reject(new Error(`The page may not frame ${frame.src}.`));
    frame.addEventListener('load', () => setTimeout(blocked, SILENCE_MS), { signal });
  }).finally(() => done.abort());
}

/** CPython in a worker, in a frame with no origin and no network. Fires `status` as it changes. */
export class Python extends EventTarget {
  status: PythonStatus = { phase: 'idle' };

  #frame?: HTMLIFrameElement;
  #port?: MessagePort;
  #ready?: Promise<void>;
  #hear?: (message: FromFrame) => void;
  #queue: Promise<unknown> = Promise.resolve();

  /** Starts Python if need be, and resolves when it can take a program. After a failure, tries anew. */
  ready(): Promise<void> {
    this.#dropLostFrame();
    return this.#ready ?? this.#expectReady(this.#open());
  }

  /** Runs take turns. Rejects only if Python cannot be loaded. */
  run(request: RunRequest): Promise<Recording> {
    this.#dropLostFrame();
    const turn = this.#queue.then(() => this.#run(request));
    this.#queue = turn.catch(() => undefined);
    return turn;
  }

  async #run(request: RunRequest): Promise<Recording> {
    await this.ready();
    const job: Job = { request: writeRequest(request), seconds: request.seconds };
    this.#port!.postMessage(job);
    const message = await this.#next();
    if (message.kind !== 'done') return emptyRecording('crashed');
    if (message.restarting) this.#expectReady(Promise.resolve()).catch(() => undefined);
    return message.timedOut ? emptyRecording('time') : readRecording(message.reply);
  }

  #next(): Promise<FromFrame> {
    return new Promise((resolve) => (this.#hear = resolve));
  }

  #expectReady(opened: Promise<void>): Promise<void> {
    return (this.#ready = opened
      .then(async () => {
        this.#tell({ phase: 'starting' });
        const message = await this.#next();
        if (message.kind === 'failed') throw new Error(message.reason);
        this.#tell({ phase: 'ready' });
      })
      .catch((error: Error) => {
        this.#close();
        this.#tell({ phase: 'failed', reason: error.message });
        throw new ProblemError('code/no-python', say('noPython', { detail: error.message }));
      }));
  }

  async #open(): Promise<void> {
    this.#tell({ phase: 'downloading', share: 0 });
    const folder = pythonFolder();
    const manifest = await fetchManifest(folder);
    const frame = (this.#frame = document.createElement('iframe'));
    frame.sandbox.add('allow-scripts');
    frame.title = 'Python';
    frame.style.setProperty('display', 'none', 'important');
    frame.src = new URL(manifest.frame, folder).href;
    const awake = frameAwake(frame);
    document.body.append(frame);
    const onProgress = (share: number): void => {
      if (this.#frame === frame) this.#tell({ phase: 'downloading', share });
    };
    const [runtime] = await Promise.all([fetchRuntime(folder, manifest, onProgress), awake]);
    const { port1, port2 } = new MessageChannel();
    this.#port = port1;
    port1.onmessage = ({ data }) => this.#hear?.(data);
    frame.contentWindow!.postMessage(runtime, '*', [port2, ...Object.values(runtime)]);
  }

  /** A page that replaces its body takes the frame with it, and with it any run under way. */
  #dropLostFrame(): void {
    if (!this.#frame || this.#frame.isConnected) return;
    if (this.status.phase === 'ready') this.#hear?.({ kind: 'done', restarting: false });
    this.#close();
  }

  #close(): void {
    this.#frame?.remove();
    this.#port?.close();
    this.#frame = this.#port = this.#ready = undefined;
  }

  #tell(status: PythonStatus): void {
    this.status = status;
    this.dispatchEvent(new Event('status'));
  }
}

/** The one Python that all playgrounds of a page share. */
export const python = new Python();
