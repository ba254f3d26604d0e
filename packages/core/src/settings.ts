import type { Json } from './json.ts';
import type { Worded } from './phrase.ts';
import { ProblemError, type Problem } from './problem.ts';
import { say } from './problems/say.ts';

/** What every setting says about itself. Forms, flags, controls and docs are made from this. */
interface About {
  label: string;
  help: string;
  /** One of the few that a teacher sees first. */
  primary?: boolean;
  /** Never sent to the browser in launched play. */
  secret?: boolean;
  /** Matters only while these other settings have one of these values. Forms hide it otherwise. */
  when?: Readonly<Record<string, readonly string[]>>;
}

export interface EntryField {
  label: string;
  kind: 'text' | 'toggle';
  /** Kept even when it is empty. */
  required?: boolean;
}

/** `document` is long text and `data` is JSON. Both may come from a `<pre data-NAME>` child. */
type Shape =
  | { kind: 'text'; maxLength?: number }
  | { kind: 'integer' | 'number'; min: number; max: number }
  | { kind: 'choice'; choices: readonly string[] }
  | { kind: 'toggle' }
  | {
      kind: 'document' | 'data';
      /** The attribute holds the address of a file, not the content itself. */
      byUrl?: boolean;
      /** For a list of like entries: their fields, so that a form can do without JSON. */
      fields?: Readonly<Record<string, EntryField>>;
    };

export type Setting<T = unknown> = About & Shape & { default: T };

/** Settings by their camelCase names. The attribute is the same name in kebab-case. */
export type Schema = Readonly<Record<string, Setting>>;
export type SettingsOf<S extends Schema> = { [Name in keyof S]: S[Name]['default'] };

/** What a form says of one setting, in another language. `choices` names each value. */
export interface SettingWords {
  label: string;
  help: string;
  choices?: Readonly<Record<string, string>>;
  fields?: Readonly<Record<string, string>>;
}

/** The English is in the schema itself. */
export type SchemaWords<S extends Schema = Schema> = Readonly<Record<keyof S, SettingWords>>;

type Options<Default, More = unknown> = About & More & { default: Default };
/** A setting whose default is undefined may stay unset. */
type Value<T, Default> = undefined extends Default ? T | undefined : T;
type Range = { min: number; max: number };

export function text<D extends string | undefined>(
  options: Options<D, { maxLength?: number }>,
): Setting<Value<string, D>> {
  return { kind: 'text', ...options } as Setting<Value<string, D>>;
}

export function integer<D extends number | undefined>(
  options: Options<D, Range>,
): Setting<Value<number, D>> {
  return { kind: 'integer', ...options } as Setting<Value<number, D>>;
}

export function decimal<D extends number | undefined>(
  options: Options<D, Range>,
): Setting<Value<number, D>> {
  return { kind: 'number', ...options } as Setting<Value<number, D>>;
}

export function choice<const C extends string, D extends NoInfer<C> | undefined>(
  options: Options<D, { choices: readonly C[] }>,
): Setting<Value<C, D>> {
  return { kind: 'choice', ...options } as Setting<Value<C, D>>;
}

export function toggle(options: Options<boolean>): Setting<boolean> {
  return { kind: 'toggle', ...options };
}

export function longText<D extends string | undefined>(
  options: Options<D, { byUrl?: boolean }>,
): Setting<Value<string, D>> {
  return { kind: 'document', ...options } as Setting<Value<string, D>>;
}

/** Any JSON. The game checks its shape in `Game.prepare`. */
export function data(
  options: About & { byUrl?: boolean; fields?: Readonly<Record<string, EntryField>> },
): Setting<Json | undefined> {
  return { kind: 'data', default: undefined, ...options };
}

export function attributeName(name: string): string {
  return name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
}

const MAX_TEXT = 500;
const TOGGLE_WORDS = new Map([
  ...['', 'on', 'true', 'yes', '1'].map((word) => [word, true] as const),
  ...['off', 'false', 'no', '0'].map((word) => [word, false] as const),
]);

/** The values that a setting takes, as words that follow "must be". */
export function allowedValues(setting: Setting): Worded {
  switch (setting.kind) {
    case 'integer':
      return say('integer', { min: String(setting.min), max: String(setting.max) });
    case 'number':
      return say('number', { min: String(setting.min), max: String(setting.max) });
    case 'choice':
      return say('choice', { choices: setting.choices.join(', ') });
    case 'toggle':
      return say('toggle');
    case 'text':
      return say('shortText', { most: String(setting.maxLength ?? MAX_TEXT) });
    case 'document':
      return say('text');
    case 'data':
      return say('json');
  }
}

/** The typed value of `raw`, which is attribute text or already typed. Undefined if it is bad. */
function readValue(setting: Setting, raw: unknown): unknown {
  const word = typeof raw === 'object' ? undefined : String(raw).trim().toLowerCase();
  switch (setting.kind) {
    case 'integer':
    case 'number': {
      if (!word || !/^-?\d*[.,]?\d+%?$/.test(word)) return undefined;
      const isShare = word.endsWith('%') && setting.max <= 1;
      const value = parseFloat(word.replace(',', '.')) / (isShare ? 100 : 1);
      const fits = value >= setting.min && value <= setting.max;
      return fits && (setting.kind === 'number' || Number.isInteger(value)) ? value : undefined;
    }
    case 'choice':
      return setting.choices.find((option) => option.toLowerCase() === word);
    case 'toggle':
      return word === undefined ? undefined : TOGGLE_WORDS.get(word);
    case 'text':
      return word !== undefined && String(raw).length <= (setting.maxLength ?? MAX_TEXT)
        ? String(raw)
        : undefined;
    case 'document':
      return typeof raw === 'string' ? raw : undefined;
    case 'data':
      try {
        return typeof raw === 'string' ? JSON.parse(raw) : raw;
      } catch {
        return undefined;
      }
  }
}

/** Checks values against a schema. A missing or bad value gets its default; other names are ignored. */
export function checkSettings<S extends Schema>(
  schema: S,
  values: object,
): { settings: SettingsOf<S>; problems: Problem[] } {
  const settings: Record<string, unknown> = {};
  const problems: Problem[] = [];
  for (const [name, setting] of Object.entries(schema)) {
    const raw: unknown = (values as Record<string, unknown>)[name];
    const absent = raw === undefined || raw === null || (raw === '' && setting.kind !== 'toggle');
    const value = absent ? setting.default : readValue(setting, raw);
    settings[name] = value ?? setting.default;
    if (absent || value !== undefined) continue;
    const place = attributeName(name);
    const given = (typeof raw === 'string' ? raw : JSON.stringify(raw)).slice(0, 40);
    const words = say('badValue', { place, allowed: allowedValues(setting), given });
    problems.push({ code: 'settings/bad-value', place, ...words });
  }
  return { settings: settings as SettingsOf<S>, problems };
}

/** As `checkSettings`, but throws the first problem. */
export function readSettings<S extends Schema>(schema: S, values: object): SettingsOf<S> {
  const { settings, problems } = checkSettings(schema, values);
  const [first] = problems;
  if (first) throw new ProblemError(first.code, first, first);
  return settings;
}

export function withoutSecrets<T extends object>(schema: Schema, settings: T): Partial<T> {
  const open = Object.entries(settings).filter(([name]) => schema[name] && !schema[name].secret);
  return Object.fromEntries(open) as Partial<T>;
}
