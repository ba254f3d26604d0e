import { ProblemError } from '@playleaf/core/problem';
import type { Adventure } from '../format/adventure.ts';
import { say } from '../problems/say.ts';
import type { AdventureSettings } from '../settings.ts';
import { checkAdventure } from './check.ts';
import { normalCode } from './door-codes.ts';
import { FAULTS, fieldPath } from './finding.ts';

function requireCodes({ places, events }: Adventure): void {
  const index = places.findIndex(
    ({ id, code }) => !normalCode(code ?? '') && events.some(({ place }) => place === id),
  );
  if (index < 0) return;
  const message = say('noCode', { place: places[index]!.name });
  throw new ProblemError('adventure/no-code', message, { place: `places[${index}].code` });
}

/** Throws for what would spoil play. Lesser faults are left to the editor's checker. */
export function requirePlayable(
  adventure: Adventure,
  { startAt, arrival }: AdventureSettings,
): void {
  if (startAt !== undefined && !adventure.events.some(({ id }) => id === startAt)) {
    const message = say('noSuchEvent', { given: startAt });
    throw new ProblemError('adventure/no-such-event', message, { place: 'start-at' });
  }
  const finding = checkAdventure(adventure).find(({ fault }) => {
    if (startAt !== undefined) return fault === 'no-places';
    return FAULTS[fault] === 'play' || (arrival === 'codes' && fault === 'repeated-code');
  });
  if (finding) {
    const place = fieldPath(finding.field);
    throw new ProblemError(`adventure/${finding.fault}`, say(finding.fault, finding.values), {
      place,
    });
  }
  if (arrival === 'codes') requireCodes(adventure);
}
