// The messages between the page, the sandboxed frame and its worker.

/** What scripts/build-python.ts writes to python/manifest.json. The files are gzipped. */
export interface Manifest {
  frame: string;
  files: Record<keyof Runtime, { name: string; bytes: number }>;
}

/** The frame has no network and no HTTP cache, so the page hands these over. */
export type Runtime = Record<'worker' | 'wasm' | 'stdlib', ArrayBuffer>;

export type Job = { request: string; seconds: number };

export type WorkerStart = Runtime & { snapshot?: Uint8Array };

export type FromWorker =
  | { kind: 'ready'; snapshot?: Uint8Array }
  | { kind: 'failed'; reason: string }
  /** The program is compiled and its time runs from now. */
  | { kind: 'started' }
  /** `spent` asks for a new worker, as after a run that took much memory. */
  | { kind: 'done'; reply?: string; spent: boolean };

export type FromFrame =
  | { kind: 'ready' }
  | { kind: 'failed'; reason: string }
  /** After `restarting`, the frame takes no job until it says `ready` again. */
  | { kind: 'done'; reply?: unknown; timedOut?: boolean; restarting: boolean };
