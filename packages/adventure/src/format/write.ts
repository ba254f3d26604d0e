import { isJsonObject } from '@playleaf/core/json';
import type { Adventure } from './adventure.ts';

const FIELD_ORDER = [
  ...['version', 'title', 'places', 'people', 'items', 'events'],
  ...['id', 'name', 'kind', 'place', 'person', 'floor', 'look', 'x', 'y', 'width', 'height'],
  ...['text', 'description', 'correct', 'reply', 'connections', 'needs', 'gives', 'options'],
  ...['likelihood', 'sound', 'ending', 'code'],
];
/** Leaving one of these out would be refused, or would mean something else. */
const ALWAYS_WRITTEN = new Set(['places', 'events', 'name', 'connections']);

function isEmpty(value: unknown): boolean {
  return typeof value === 'object' ? Object.keys(value!).length === 0 : !value && value !== 0;
}

function write(value: unknown, indent: string, field = ''): string {
  const inner = `${indent}  `;
  const block = (lines: string[]): string => `\n${inner}${lines.join(`,\n${inner}`)}\n${indent}`;
  if (Array.isArray(value) && value.some(isJsonObject)) {
    return `[${block(value.map((entry) => write(entry, inner)))}]`;
  }
  if (!isJsonObject(value) || field === 'likelihood') return JSON.stringify(value);
  const fields = FIELD_ORDER.filter(
    (name) => name in value && (ALWAYS_WRITTEN.has(name) || !isEmpty(value[name])),
  );
  return `{${block(fields.map((name) => `"${name}": ${write(value[name], inner, name)}`))}}`;
}

/** The text of an adventure file, laid out for people: no empty fields, and short lists on one line. */
export function writeAdventure(adventure: Adventure): string {
  return `${write(adventure, '')}\n`;
}
