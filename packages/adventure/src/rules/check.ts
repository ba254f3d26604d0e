import { canGive, type Adventure, type StoryEvent } from '../format/adventure.ts';
import { checkFields, eventFinding } from './check-fields.ts';
import type { Finding } from './finding.ts';
import { exploreStory, type StateSpace } from './state-space.ts';
import type { Step } from './story.ts';

function* checkGifts(events: readonly StoryEvent[]): Generator<Finding> {
  const needed = new Set(events.flatMap(({ needs }) => needs.flat()));
  for (const [index, event] of events.entries()) {
    // What an ending gives is a prize.
    if (event.ending) continue;
    for (const thing of canGive(event).filter((one) => !needed.has(one))) {
      const option = event.options.findIndex(({ gives }) => gives.includes(thing));
      const name = event.gives.includes(thing) ? 'gives' : `options[${option}].gives`;
      yield eventFinding('never-needed', index, name, { thing });
    }
  }
}

function* checkNeeds(events: readonly StoryEvent[], space: StateSpace): Generator<Finding> {
  const given = new Set(events.flatMap(canGive));
  // Causes come before their effects, so that the first finding is the one to mend.
  const effects: Finding[] = [];
  for (const [index, event] of events.entries()) {
    for (const [at, things] of event.needs.entries()) {
      for (const thing of things.filter((one) => !space.obtainable.has(one))) {
        const name = `needs[${at}]`;
        if (given.has(thing))
          effects.push(eventFinding('never-obtainable', index, name, { thing }));
        else yield eventFinding('never-given', index, name, { thing });
      }
    }
    if (!space.waysTo.has(event.id)) effects.push(eventFinding('never-happens', index, 'needs[0]'));
  }
  yield* effects;
}

/** One finding for each event at which a play can peter out, with the choices that lead there. */
function* checkStuck(events: readonly StoryEvent[], plays: Step[][]): Generator<Finding> {
  const indexOf = (step: Step): number => events.findIndex(({ id }) => id === step.event);
  const told = new Set<string>();
  for (const steps of plays) {
    const last = steps.at(-1);
    if (!last || told.has(last.event)) continue;
    told.add(last.event);
    const choices = steps
      .filter(({ option }) => option !== undefined)
      .map((step) => `“${events[indexOf(step)]!.options[step.option!]!.text}”`);
    const name = last.option === undefined ? 'ending' : `options[${last.option}].gives`;
    const values = { choices: choices.join(', '), count: choices.length };
    yield eventFinding('stuck', indexOf(last), name, values);
  }
}

function* checkStory(events: readonly StoryEvent[], space: StateSpace): Generator<Finding> {
  if (events.length === 0) return;
  const goal = events.findIndex(({ ending }) => ending === 'win');
  if (goal < 0) yield eventFinding('no-win-ending', events.length - 1, 'ending');
  if (space.complete) {
    yield* checkNeeds(events, space);
    if (goal >= 0 && space.waysToWin === 0) yield eventFinding('no-way-to-win', goal, 'needs[0]');
    yield* checkStuck(events, space.stuck);
  } else {
    const choice = events.findLastIndex(({ kind }) => kind === 'choice');
    yield eventFinding('too-many-branches', Math.max(choice, 0), 'kind');
  }
  yield* checkGifts(events);
}

/** Everything wrong with an adventure, found by trying every way through it. */
export function checkAdventure(
  adventure: Adventure,
  space = exploreStory(adventure.events),
): Finding[] {
  return [...checkFields(adventure), ...checkStory(adventure.events, space)];
}
