import type { Random } from '@playleaf/core/random';
import { GROWING, SETTLING } from './grammar.ts';
import type { StoryGraph } from './graph.ts';
import { applyRule, findMatches, type Rule } from './rewrite.ts';

export type Difficulty = 'easy' | 'medium' | 'hard';

type Range = readonly [least: number, most: number];

export const SIZES: Readonly<Record<Difficulty, { events: Range; choices: Range }>> = {
  easy: { events: [7, 10], choices: [1, 1] },
  medium: { events: [12, 15], choices: [2, 3] },
  hard: { events: [17, 20], choices: [4, 4] },
};

const eventsAdded = ({ left, right }: Rule): number =>
  Object.keys(right.nodes).length - Object.keys(left.nodes).length;
const choicesAdded = ({ right }: Rule): number =>
  Object.values(right.nodes).filter((label) => label === 'choice').length;

/** Room held back for each choice still to come, so that any rule for it will fit. */
const CHOICE_COST = Math.max(...GROWING.filter(choicesAdded).map(eventsAdded));

/** Applies one of the rules, drawn by weight from those that match. Undefined if none does. */
function applyOne(
  graph: StoryGraph,
  rules: readonly Rule[],
  random: Random,
): StoryGraph | undefined {
  for (let left = rules; left.length > 0;) {
    const rule = random.weighted(left, ({ weight }) => weight);
    const matches = findMatches(graph, rule);
    if (matches.length > 0) return applyRule(graph, rule, random.pick(matches));
    left = left.filter((other) => other !== rule);
  }
  return undefined;
}

/** Grows a start graph to the size of a difficulty, then settles its tasks. */
export function derive(start: StoryGraph, difficulty: Difficulty, random: Random): StoryGraph {
  const events = random.int(...SIZES[difficulty].events);
  const choices = random.int(...SIZES[difficulty].choices);
  const grow = (graph: StoryGraph): StoryGraph | undefined => {
    const room = events - graph.nodes.length;
    const made = graph.nodes.filter(({ label }) => label === 'choice').length;
    const owed = Math.max(0, choices - made);
    const fitting = GROWING.filter((rule) =>
      choicesAdded(rule) > 0
        ? owed > 0 && eventsAdded(rule) <= room
        : eventsAdded(rule) + owed * CHOICE_COST <= room,
    );
    return room > 0 ? applyOne(graph, fitting, random) : undefined;
  };
  const exhaust = (from: StoryGraph, next: typeof grow): StoryGraph => {
    const graph = next(from);
    return graph ? exhaust(graph, next) : from;
  };
  const grown = exhaust(start, grow);
  const withQuiz = applyOne(grown, [SETTLING[0]], random) ?? grown;
  return exhaust(withQuiz, (graph) => applyOne(graph, SETTLING, random));
}
