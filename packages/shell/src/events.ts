import type { JsonObject } from '@playleaf/core/json';
import type { Problem } from '@playleaf/core/problem';
import type { Delivery, Result } from '@playleaf/referee/protocol';

export interface PlayEventDetails {
  'play-ready': { game: string };
  'play-statement': JsonObject;
  'play-complete': Result & { delivery: Delivery };
  'play-error': Problem;
}

type PlayEvents = { [Name in keyof PlayEventDetails]: CustomEvent<PlayEventDetails[Name]> };

declare global {
  interface GlobalEventHandlersEventMap {
    'play-ready': PlayEvents['play-ready'];
    'play-statement': PlayEvents['play-statement'];
    'play-complete': PlayEvents['play-complete'];
    'play-error': PlayEvents['play-error'];
  }
}

export function fire<Name extends keyof PlayEventDetails>(
  element: Element,
  name: Name,
  detail: PlayEventDetails[Name],
): void {
  element.dispatchEvent(new CustomEvent(name, { detail, bubbles: true, composed: true }));
}

export function asProblem(error: unknown): Problem {
  const { code, message = String(error), place, line, phrase } = Object(error) as Partial<Problem>;
  const known = typeof code === 'string' ? code : 'shell/failed';
  return { code: known, message, place, line, ...(phrase && { phrase }) };
}
