import type { Json, JsonObject } from '@playleaf/core/json';
import { checkSettings, type Schema, type Setting } from '@playleaf/core/settings';

/**
 * The values that the schema knows and that differ from their defaults, each in its own type.
 * A bad one stays as it was written, so that it can be shown and mended.
 */
export function chosenSettings(schema: Schema, values: object): JsonObject {
  const chosen: Record<string, Json> = {};
  for (const [name, setting] of Object.entries(schema)) {
    const raw = (values as JsonObject)[name];
    const { settings, problems } = checkSettings({ [name]: setting }, { [name]: raw });
    const value = problems.length > 0 ? raw : settings[name];
    if (value !== setting.default) chosen[name] = value as Json;
  }
  return chosen;
}

export function isBad(setting: Setting, value: unknown): boolean {
  return checkSettings({ setting }, { setting: value }).problems.length > 0;
}

/** The settings that matter with these values, in the schema's order. */
export function relevantSettings(schema: Schema, values: object): [string, Setting][] {
  const { settings } = checkSettings(schema, values);
  return Object.entries(schema).filter(([, { when = {} }]) =>
    Object.entries(when).every(([other, allowed]) => allowed.includes(String(settings[other]))),
  );
}

/** Without those that a form hides: what the teacher cannot see must not shape the game. */
export function settingsInEffect(schema: Schema, values: object): JsonObject {
  return chosenSettings(Object.fromEntries(relevantSettings(schema, values)), values);
}
