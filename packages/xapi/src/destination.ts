// Where a practice game's statements go: a store that the tag names, or one that launched the page.
import type { Worded } from '@playleaf/core/phrase';
import { ProblemError } from '@playleaf/core/problem';
import { readActor } from './actor.ts';
import { say } from './problems/say.ts';
import type { Actor } from './statement.ts';
import type { Store } from './store-client.ts';

export const UUID = /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i;

export interface Destination extends Store {
  actor?: Actor;
  registration?: string;
  activityIri?: string;
}

type Text = string | null | undefined;
export type DestinationFields = Partial<
  Record<'endpoint' | 'auth' | 'actor' | 'registration' | 'activityId', Text>
>;

function refuse(code: string, place: string, rule: Worded): never {
  throw new ProblemError(`xapi/${code}`, say('mustBe', { place, rule }), { place });
}

function webAddress(text: Text, base?: string): URL | undefined {
  try {
    const url = new URL(text ?? '', base);
    return text && /^https?:$/.test(url.protocol) ? url : undefined;
  } catch {
    return undefined;
  }
}

/** Takes a store's address with or without its `statements` resource. */
export function readEndpoint(text: Text, base?: string): string {
  const url = webAddress(text, base);
  if (!url) refuse('bad-endpoint', 'endpoint', say('endpoint'));
  return `${url.origin}${url.pathname.replace(/(\/statements)?\/*$/, '')}/`;
}

/** Takes a whole Authorization header, `key:secret`, or the base64 of that. */
export function readAuth(given: string): string {
  const text = given.trim();
  if (!/^[ -~]+$/.test(text)) refuse('bad-auth', 'auth', say('auth'));
  if (/^\w+ \S/.test(text)) return text;
  return `Basic ${text.includes(':') ? btoa(text) : text}`;
}

export function readDestination(fields: DestinationFields, base: string): Destination {
  const { endpoint, auth, actor, registration, activityId } = fields;
  if (registration && !UUID.test(registration))
    refuse('bad-registration', 'registration', say('uuid'));
  if (activityId && !/^[a-z][\w+.-]*:\S+$/i.test(activityId)) {
    refuse('bad-activity', 'activity-id', say('iri'));
  }
  return {
    endpoint: readEndpoint(endpoint, base),
    auth: auth ? readAuth(auth) : undefined,
    actor: actor ? readActor(actor) : undefined,
    registration: registration || undefined,
    activityIri: activityId || undefined,
  };
}

/**
 * The Tin Can launch in a page's address, or undefined if there is none. Anyone can write such a
 * link, so its store must be on one of `origins`, a list divided by spaces or commas.
 */
export function launchDestination(pageUrl: string, origins: string): Destination | undefined {
  const allowed = (origins.match(/[^\s,]+/g) ?? []).map(
    (origin) =>
      webAddress(origin)?.origin ?? refuse('bad-origin', 'launch-origins', say('origins')),
  );
  const query = new URL(pageUrl).searchParams;
  if (!query.get('endpoint')) return undefined;
  const { origin } = new URL(readEndpoint(query.get('endpoint'), pageUrl));
  if (!allowed.includes(origin)) {
    const message = say('otherOrigin', { origin });
    throw new ProblemError('xapi/origin-not-allowed', message, { place: 'launch-origins' });
  }
  const fields = { ...Object.fromEntries(query), activityId: query.get('activity_id') };
  return readDestination(fields, pageUrl);
}
