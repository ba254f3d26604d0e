// Embed code for one game, in the form that survives in each place.
import { encodeConfig } from '@playleaf/core/config';
import type { Json, JsonObject } from '@playleaf/core/json';
import { ProblemError } from '@playleaf/core/problem';
import { attributeName, type Schema } from '@playleaf/core/settings';
import { escapeHtml } from '@playleaf/questions/rich/plain-text';
import { loadEntry } from '../games.ts';
import { say } from '../problems/say.ts';

export const PLACES = ['moodle', 'canvas', 'web'] as const;
export type Place = (typeof PLACES)[number];

/** In characters. With a page's own text beside it, this still fits a 64 kB database column. */
export const LMS_LIMIT = 60_000;

export interface Embed {
  game: string;
  /** Only those that were chosen. */
  settings?: JsonObject;
  /** The text of a question file, or questions in Playleaf's JSON format. */
  questions?: Json;
  /** The addresses of files that the page fetches, such as `{ questions: 'cells.gift' }`. */
  addresses?: Record<string, string>;
  /** The public id of an activity on the script's server. It replaces all content. */
  activity?: string;
}

type Pairs = [name: string, value: string][];

/** The loader beside the chunk that this code was built into. */
export function loaderAddress(): string {
  return import.meta.url.replace(/(chunks\/)?[^/]*$/, 'playleaf.js');
}

const attributes = (pairs: Pairs, prefix = ''): string =>
  pairs.map(([name, value]) => ` ${prefix}${attributeName(name)}="${escapeHtml(value)}"`).join('');

/** Everything in one value, since an LMS's filters rewrite ordinary text, attributes included. */
async function packed({ settings = {}, questions, addresses, activity }: Embed): Promise<Pairs> {
  if (activity) return [['activity', activity]];
  const config = await encodeConfig({ settings, questions });
  return [...Object.entries(addresses ?? {}), ['config', config]];
}

function asText(value: Json): string {
  if (typeof value === 'string') return value;
  if (!Array.isArray(value)) return JSON.stringify(value);
  return `[\n${value.map((item) => JSON.stringify(item)).join(',\n')}\n]`;
}

/** A parser drops the line break that follows `<pre>`, so one of the text's own is kept. */
function child(attribute: string, value: Json): string {
  const text = asText(value).replaceAll('&', '&amp;').replaceAll('<', '&lt;');
  return `\n<pre${attribute}>\n${text}</pre>`;
}

function readableTag(embed: Embed, schema: Schema): string {
  const { game, settings = {}, questions, addresses = {}, activity } = embed;
  if (activity) return `<play-${game}${attributes([['activity', activity]])}></play-${game}>`;
  const pairs: Pairs = Object.entries(addresses);
  let children = '';
  for (const [name, value] of Object.entries(settings)) {
    if (value === undefined || value === null) continue;
    const kind = schema[name]?.kind;
    if (kind === 'document' || kind === 'data') {
      children += child(` data-${attributeName(name)}`, value);
    } else {
      const word = typeof value === 'boolean' ? (value ? 'on' : 'off') : asText(value);
      // `style` is also the attribute for CSS.
      pairs.push([name === 'style' ? 'dataStyle' : name, word]);
    }
  }
  if (questions !== undefined) children += child('', questions);
  return `<play-${game}${attributes(pairs)}>${children && `${children}\n`}</play-${game}>`;
}

async function frame(embed: Embed, script: string): Promise<string> {
  const { game, settings, activity } = embed;
  const query = activity ? '' : new URLSearchParams([['play', game], ...(await packed(embed))]);
  const path = activity ? `../embed/${encodeURIComponent(activity)}` : `frame.html#${query}`;
  const title = typeof settings?.heading === 'string' && settings.heading;
  return `<iframe${attributes([
    ['src', new URL(path, script).href],
    ['title', title || `Playleaf ${game}`],
    ['width', '100%'],
    ['height', '640'],
    ['allow', 'autoplay; fullscreen; gamepad'],
  ])}></iframe>`;
}

async function write(embed: Embed, place: Place, script: string, schema?: Schema): Promise<string> {
  if (place === 'canvas') return frame(embed, script);
  const tag =
    place === 'web'
      ? readableTag(embed, schema ?? (await loadEntry(embed.game)).schema)
      : `<div${attributes([['play', embed.game], ...(await packed(embed))], 'data-')}></div>`;
  return `<script type="module" src="${escapeHtml(script)}"></script>\n${tag}`;
}

/**
 * `script` is the loader's full address. For a web page `schema`, by default the registered game's,
 * decides what is an attribute. Throws `embed/too-long` rather than give code that an LMS may cut.
 */
export async function embedCode(
  embed: Embed,
  place: Place,
  script: string,
  schema?: Schema,
): Promise<string> {
  const code = await write(embed, place, script, schema);
  if (place === 'web' || code.length <= LMS_LIMIT) return code;
  const message = say('embedTooLong', { length: code.length, limit: LMS_LIMIT });
  throw new ProblemError('embed/too-long', message);
}
