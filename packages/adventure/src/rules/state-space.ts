import { canGive, type StoryEvent } from '../format/adventure.ts';
import { BEGINNING, gifts, happen, needsAreMet, type Progress, type Step } from './story.ts';

/** Bounds the work, in needs looked at, since the server checks what learners hand in. */
const MAX_WORK = 1_000_000;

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

type Tally = Pick<StateSpace, 'branches' | 'waysToWin'>;

const NO_WAYS: Tally = { branches: 0, waysToWin: 0 };
const isFork = ({ kind, options }: StoryEvent): boolean => kind === 'choice' && options.length > 0;

class Explorer {
  readonly space: Omit<StateSpace, keyof Tally> = {
    waysTo: new Map(),
    obtainable: new Set(),
    stuck: [],
    complete: true,
  };
  /** What came of each future that has been tried, so that branches which rejoin are followed once. */
  readonly #futures = new Map<string, Tally>();
  #work = 0;

  /** Lets everything happen that needs no choice. It adds to `held` and `steps`. */
  visit(waiting: readonly StoryEvent[], held: Set<string>, steps: Step[]): Tally {
    const { space } = this;
    for (;;) {
      const open = this.#openAmong(waiting, held);
      if (!space.complete) return NO_WAYS;
      for (const { id } of open) if (!space.waysTo.has(id)) space.waysTo.set(id, [...steps]);
      const onward = open.filter(({ ending }) => !ending);
      const plain = onward.filter((event) => !isFork(event));
      if (plain.length === 0) {
        for (const thing of held) space.obtainable.add(thing);
        if (onward[0]) return this.#fork(onward[0], waiting, held, steps);
        if (open.length === 0) space.stuck.push(steps);
        return { branches: 1, waysToWin: Number(open.some(({ ending }) => ending === 'win')) };
      }
      for (const event of plain) {
        steps.push({ event: event.id });
        for (const thing of event.gives) held.add(thing);
      }
      waiting = waiting.filter((event) => !plain.includes(event));
    }
  }

  #fork(
    choice: StoryEvent,
    waiting: readonly StoryEvent[],
    held: Set<string>,
    steps: Step[],
  ): Tally {
    const alive = this.#stillPossible(waiting, held);
    const useful = alive.flatMap(({ needs }) => needs.flat()).filter((thing) => held.has(thing));
    const future = JSON.stringify([alive.map(({ id }) => id), [...new Set(useful)]]);
    const known = this.#futures.get(future);
    if (known) return known;
    const others = alive.filter((event) => event !== choice);
    const tally = { ...NO_WAYS };
    for (const option of choice.options.keys()) {
      this.#work += held.size + steps.length;
      const after = new Set([...held, ...gifts(choice, option)]);
      const found = this.visit(others, after, [...steps, { event: choice.id, option }]);
      tally.branches += found.branches;
      tally.waysToWin += found.waysToWin;
    }
    this.#futures.set(future, tally);
    return tally;
  }

  /** The events that could open if every choice to come gave all its options' things. */
  #stillPossible(waiting: readonly StoryEvent[], held: Set<string>): StoryEvent[] {
    const hoped = new Set(held);
    const possible = new Set<StoryEvent>();
    for (let before = -1; before < possible.size;) {
      before = possible.size;
      for (const event of waiting) {
        if (possible.has(event) || !this.#isOpen(event, hoped)) continue;
        possible.add(event);
        for (const thing of canGive(event)) hoped.add(thing);
      }
    }
    return waiting.filter((event) => possible.has(event));
  }

  #openAmong(waiting: readonly StoryEvent[], held: Set<string>): StoryEvent[] {
    return waiting.filter((event) => this.#isOpen(event, held));
  }

  #isOpen(event: StoryEvent, held: Set<string>): boolean {
    this.#work += event.needs.reduce((sum, things) => sum + things.length, 1);
    if (this.#work > MAX_WORK) this.space.complete = false;
    return this.space.complete && needsAreMet(event, (thing) => held.has(thing));
  }
}

/**
 * Tries every way through a story. Nothing is used up, so an event never closes another, and the order
 * of events cannot matter. It is therefore enough to let all that is open happen, and to fork at choices.
 */
export function exploreStory(events: readonly StoryEvent[]): StateSpace {
  const explorer = new Explorer();
  const tally = explorer.visit(events, new Set(), []);
  return { ...explorer.space, ...tally };
}

/** Progress in which an event is open: by a real play if there is one, or else by handing over its needs. */
export function progressBefore(events: readonly StoryEvent[], target: StoryEvent): Progress {
  const steps = exploreStory(events).waysTo.get(target.id);
  if (!steps) return { done: [], held: target.needs[0] ?? [] };
  const eventOf = (step: Step): StoryEvent => events.find(({ id }) => id === step.event)!;
  return steps.reduce((progress, step) => happen(progress, eventOf(step), step.option), BEGINNING);
}
