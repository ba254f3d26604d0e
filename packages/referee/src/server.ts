// The referees whose attempt logic, and key, stay on the server.
import { shelf } from '@playleaf/xapi/shelf';
import { HttpTransport } from './http-transport.ts';
import { Referee } from './referee.ts';
import { uuid } from './uuid.ts';

const VISITOR_KEY = 'playleaf:visitor';

/** `url` is the server's address, or any address on it. */
function refereeAt(url: string, path: string, token: string): Referee {
  const endpoint = new URL(path, new URL(url, globalThis.location?.href)).href;
  const onConnection = (isConnected: boolean): void => referee.onConnection?.(isConnected);
  const referee: Referee = new Referee(new HttpTransport({ endpoint, token, onConnection }));
  return referee;
}

/** For launched play. The launch's page keeps `token` alive. */
export function serverReferee({ url, token }: { url: string; token: string }): Referee {
  return refereeAt(url, '/api/referee', token);
}

/** A secret for each server, by which this browser finds its anonymous plays again. */
function visitorSecret(url: string): string {
  const key = `${VISITOR_KEY}:${new URL(url, globalThis.location?.href).origin}`;
  const stored = shelf.read(key);
  const secret = typeof stored === 'string' && /^[\w-]{36}$/.test(stored) ? stored : uuid();
  shelf.write(key, secret);
  return secret;
}

/** For anonymous practice on an activity that its teacher made public. */
export function publicReferee({ url, activity }: { url: string; activity: string }): Referee {
  return refereeAt(url, `/api/public/${encodeURIComponent(activity)}/referee`, visitorSecret(url));
}
