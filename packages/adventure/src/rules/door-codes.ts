import type { Random } from '@playleaf/core/random';
import type { Place } from '../format/adventure.ts';

/** No vowels, so no words, and nothing that looks like another sign in print. */
const ALPHABET = [...'CDFHJKLMNPRTVWXY34679'];
const LENGTH = 5;
const PREFIX = 'PLAYLEAF:';

/** What a door's QR code and NFC tag hold. */
export function doorPayload(code: string): string {
  return PREFIX + normalCode(code);
}

/** A code as typed or scanned, without its case, spaces and dashes. */
export function normalCode(given: string): string {
  return given.normalize('NFKC').toUpperCase().replace(PREFIX, '').replace(/[\s-]/g, '');
}

export function placeWithCode(places: readonly Place[], given: string): Place | undefined {
  const wanted = normalCode(given);
  return wanted ? places.find(({ code }) => normalCode(code ?? '') === wanted) : undefined;
}

/** Gives a code to each place that has none. */
export function withDoorCodes(places: readonly Place[], random: Random): Place[] {
  const taken = new Set(places.map(({ code }) => normalCode(code ?? '')));
  return places.map((place) => {
    if (normalCode(place.code ?? '')) return place;
    let code: string;
    do code = Array.from({ length: LENGTH }, () => random.pick(ALPHABET)).join('');
    while (taken.has(code));
    taken.add(code);
    return { ...place, code };
  });
}
