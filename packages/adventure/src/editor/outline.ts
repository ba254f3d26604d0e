// The story as a graph and as words, from the same links.
import { canGive, type Adventure, type StoryEvent } from '../format/adventure.ts';
import type { EditorWords } from '../messages/editor-catalogue.ts';
import type { StateSpace } from '../rules/state-space.ts';

/** Events by index. `from` gives something that `to` needs. */
export type Link = { from: number; to: number; items: string[]; byOption: boolean };

export function storyLinks({ events, items }: Adventure): Link[] {
  const needs = events.map((event) => new Set(event.needs.flat()));
  return events.flatMap((giver, from) => {
    const given = canGive(giver);
    return needs.flatMap((needed, to) => {
      const things = given.filter((thing) => needed.has(thing));
      if (things.length === 0 || from === to) return [];
      const carried = things.filter((thing) => items.some(({ name }) => name === thing));
      return {
        from,
        to,
        items: carried,
        byOption: things.some((one) => !giver.gives.includes(one)),
      };
    });
  });
}

export function summaryInWords({ events }: Adventure, space: StateSpace, t: EditorWords): string {
  return t('summary', {
    events: t('eventCount', { count: events.length }),
    branches: t('branchCount', { count: space.branches }),
    wins: t('winCount', { count: space.waysToWin }),
  });
}

export function castOf(
  { places }: Adventure,
  event: StoryEvent,
  t: EditorWords,
): Record<'person' | 'place', string> {
  const place = places.find(({ id }) => id === event.place);
  return { person: event.person || t('somebody'), place: place?.name || t('nowhere') };
}

export function eventName(adventure: Adventure, index: number, t: EditorWords): string {
  return t('eventName', { number: index + 1, ...castOf(adventure, adventure.events[index]!, t) });
}

/** An event's kind, its items, and where the next ones are. */
export function eventInWords(
  adventure: Adventure,
  links: readonly Link[],
  index: number,
  t: EditorWords,
): string {
  const event = adventure.events[index]!;
  const about = (key: 'needsItems' | 'givesItems', things: string[]): string => {
    const items = adventure.items.map(({ name }) => name).filter((name) => things.includes(name));
    return items.length > 0 ? t(key, { items: items.join(', ') }) : '';
  };
  const next = links
    .filter(({ from }) => from === index)
    .map(({ to }) => eventName(adventure, to, t));
  const onward = next.length > 0 ? t('leadsTo', { events: next.join('; ') }) : t('leadsNowhere');
  return [
    `${t(event.kind)}.`,
    event.needs.length === 0 ? t('opensAtOnce') : about('needsItems', event.needs.flat()),
    about('givesItems', canGive(event)),
    event.ending ? t(`ends.${event.ending}`) : onward,
  ]
    .filter(Boolean)
    .join(' ');
}
