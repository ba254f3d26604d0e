import { decodeConfig } from '@playleaf/core/config';
import type { Json, JsonObject } from '@playleaf/core/json';
import { ProblemError } from '@playleaf/core/problem';
import { readMarkup } from '../element/markup.ts';
import { gameKinds, loadEntry } from '../games.ts';
import { say } from '../problems/say.ts';
import type { Embed } from './code.ts';

const FRAMES = 'iframe[src*="/frame.html#"], iframe[src*="/embed/"]';

/** A parsed document is inert: it runs no script and fetches nothing. */
function findGame(code: string): Element | null {
  const tags = gameKinds().flatMap((kind) => [`play-${kind}`, `[data-play="${kind}" i]`]);
  return new DOMParser().parseFromString(code, 'text/html').querySelector([...tags, FRAMES].join());
}

/** The holder that says the same as a frame's address. */
function holderOf(frame: Element): Element {
  const holder = frame.ownerDocument.createElement('div');
  const address = frame.getAttribute('src')!;
  for (const [name, value] of new URLSearchParams(address.slice(address.indexOf('#') + 1))) {
    if (/^[a-z-]+$/.test(name)) holder.setAttribute(`data-${name}`, value);
  }
  return holder;
}

/** Reads any form of embed code, hand-written tags too. Settings come back as they were written. */
export async function parseEmbedCode(code: string): Promise<Embed | { activity: string }> {
  const found = findGame(code);
  if (!found) {
    const message = say('notEmbedCode');
    throw new ProblemError('embed/not-found', message);
  }
  const saved = /^[^#]*\/embed\/([\w-]+)/.exec(found.getAttribute('src') ?? '');
  if (saved) return { activity: saved[1]! };
  const element = found.localName === 'iframe' ? holderOf(found) : found;
  const game =
    element.getAttribute('data-play')?.toLowerCase() ?? element.localName.replace(/^play-/, '');
  const markup = readMarkup(element, (await loadEntry(game)).schema, {});
  if (markup.activity) return { activity: markup.activity };
  if (markup.launch) {
    const message = say('embedsLaunch');
    throw new ProblemError('embed/launch', message);
  }
  const config = markup.config ? await decodeConfig(markup.config) : undefined;
  const { questions = config?.questions, ...written } = markup.values as Record<string, Json>;
  const settings: JsonObject = { ...config?.settings, ...written };
  return { game, settings, questions, addresses: markup.addresses };
}
