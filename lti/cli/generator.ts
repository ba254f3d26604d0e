import type { Schema, SettingsOf } from '@playleaf/core/settings';

/** Another form of a generator's result. Its name becomes a flag, such as `--svg`. */
export interface Output<Result, Settings> {
  help: string;
  render(result: Result, settings: Settings): string | Uint8Array;
}

export interface Generator<S extends Schema = Schema, Result = unknown> {
  kind: string;
  help: string;
  /** The settings that shape the result. Each becomes a flag; `--seed` is always there. */
  schema: S;
  generate(settings: SettingsOf<S> & { seed: string }): Result;
  outputs?: Record<string, Output<Result, SettingsOf<S>>>;
}

/** Checks a generator's parts against each other, then forgets their types for the list. */
export function generator<S extends Schema, Result>(parts: Generator<S, Result>): Generator {
  return parts as unknown as Generator;
}
