import * as v from 'valibot';
import { LIMITS, type StoryEvent } from '../format/adventure.ts';

/** One event as it happened. A list of these is a whole play. */
export type Step = {
  event: string;
  /** The option picked in a choice, from 0. */
  option?: number;
  /** The door code that proved arrival, on site. */
  code?: string;
};

export const MAX_CODE_LENGTH = 200;
export const doorCode = v.pipe(v.string(), v.maxLength(MAX_CODE_LENGTH));

/** Steps as a browser sends or saved them. */
export const stepLog = v.pipe(
  v.array(
    v.object({ event: v.string(), option: v.optional(v.number()), code: v.optional(doorCode) }),
  ),
  v.maxLength(LIMITS.events),
);

/** How far a story has got. Things are never used up, so both lists only grow. */
export type Progress = {
  done: readonly string[];
  held: readonly string[];
  ending?: 'win' | 'lose';
};

export const BEGINNING: Progress = { done: [], held: [] };

export function needsAreMet(event: StoryEvent, holds: (thing: string) => boolean): boolean {
  return event.needs.length === 0 || event.needs.some((things) => things.every(holds));
}

export function isOpen(event: StoryEvent, { done, held, ending }: Progress): boolean {
  return !ending && !done.includes(event.id) && needsAreMet(event, (one) => held.includes(one));
}

export function openEvents(events: readonly StoryEvent[], progress: Progress): StoryEvent[] {
  return events.filter((event) => isOpen(event, progress));
}

export function gifts(event: StoryEvent, option?: number): string[] {
  const picked =
    event.kind === 'choice' && option !== undefined ? event.options[option] : undefined;
  return [...event.gives, ...(picked?.gives ?? [])];
}

export function happen(progress: Progress, event: StoryEvent, option?: number): Progress {
  return {
    done: [...progress.done, event.id],
    held: [...new Set([...progress.held, ...gifts(event, option)])],
    ending: event.ending,
  };
}

/** Plays steps in order. Undefined if the story, or `allows`, forbids one of them. */
export function replay(
  events: readonly StoryEvent[],
  from: Progress,
  steps: readonly Step[],
  allows: (event: StoryEvent, step: Step) => boolean = () => true,
): Progress | undefined {
  let progress = from;
  for (const step of steps) {
    const event = events.find(({ id }) => id === step.event);
    if (!event || !isOpen(event, progress) || !allows(event, step)) return undefined;
    const mustPick = event.kind === 'choice' && event.options.length > 0;
    if (mustPick && !event.options[step.option ?? -1]) return undefined;
    progress = happen(progress, event, step.option);
  }
  return progress;
}
