import type { StoryEvent } from '../format/adventure.ts';
import { BEGINNING, gifts, happen, needsAreMet, type Progress, type Step } from './story.ts';

/** Bounds the work, in events looked at, since the server checks what learners hand in. */
const MAX_WORK = 400_000;

export interface StateSpace {
  /** For each event that can happen, a play after which it is open. */
  waysTo: Map<string, Step[]>;
  /** The things that some play holds before it ends. */
  obtainable: Set<string>;
  /** Plays after which nothing is open, though the story has not ended. */
  stuck: Step[][];
  /** How many sets of choices there are, and how many of them can end in a win. */
  branches: number;
  waysToWin: number;
  /** False if there were too many sets of choices to try them all. */
  complete: boolean;
}

/**
 * Tries every way through a story. Nothing is used up, so an event never closes another, and the order
 * of events cannot matter. It is therefore enough to let all that is open happen, and to fork at choices.
 */
export function exploreStory(events: readonly StoryEvent[]): StateSpace {
  const space: StateSpace = {
    waysTo: new Map(),
    obtainable: new Set(),
    stuck: [],
    branches: 0,
    waysToWin: 0,
    complete: true,
  };
  let work = 0;

  const visit = (waiting: readonly StoryEvent[], held: Set<string>, steps: Step[]): void => {
    for (;;) {
      work += waiting.length + 1;
      if (work > MAX_WORK) space.complete = false;
      if (!space.complete) return;
      const open = waiting.filter((event) => needsAreMet(event, (thing) => held.has(thing)));
      for (const { id } of open) if (!space.waysTo.has(id)) space.waysTo.set(id, [...steps]);
      const onward = open.filter((event) => !event.ending);
      const plain = onward.filter(({ kind, options }) => kind !== 'choice' || !options.length);
      if (plain.length === 0)
        return onward[0] ? fork(onward[0], waiting, held, steps) : rest(open, held, steps);
      for (const event of plain) {
        steps.push({ event: event.id });
        for (const thing of event.gives) held.add(thing);
      }
      waiting = waiting.filter((event) => !plain.includes(event));
    }
  };

  const fork = (
    choice: StoryEvent,
    waiting: readonly StoryEvent[],
    held: Set<string>,
    steps: Step[],
  ): void => {
    const others = waiting.filter((event) => event !== choice);
    choice.options.forEach((_, option) => {
      work += held.size + steps.length;
      const after = new Set([...held, ...gifts(choice, option)]);
      visit(others, after, [...steps, { event: choice.id, option }]);
    });
  };

  const rest = (endings: StoryEvent[], held: Set<string>, steps: Step[]): void => {
    space.branches++;
    for (const thing of held) space.obtainable.add(thing);
    if (endings.length === 0) space.stuck.push(steps);
    if (endings.some(({ ending }) => ending === 'win')) space.waysToWin++;
  };

  visit(events, new Set(), []);
  return space;
}

/** Progress in which an event is open: by a real play if there is one, or else by handing over its needs. */
export function progressBefore(events: readonly StoryEvent[], target: StoryEvent): Progress {
  const steps = exploreStory(events).waysTo.get(target.id);
  if (!steps) return { done: [], held: target.needs[0] ?? [] };
  const eventOf = (step: Step): StoryEvent => events.find(({ id }) => id === step.event)!;
  return steps.reduce((progress, step) => happen(progress, eventOf(step), step.option), BEGINNING);
}
