import type { StoryEvent } from '../format/adventure.ts';
import type { EdgeLabel, NodeLabel, StoryGraph } from './graph.ts';

export interface StartGraph {
  graph: StoryGraph;
  /** The author's events by node id. No rule deletes or relabels these nodes. */
  kept: Map<number, StoryEvent>;
}

/**
 * What the grammar grows from: a line from the start, through a task, to the goal. Kept events stand on
 * that line in their order, and kept endings hang off choices.
 */
export function startGraph(keep: readonly StoryEvent[]): StartGraph {
  const graph: StoryGraph = { nodes: [], edges: [] };
  const kept = new Map<number, StoryEvent>();
  const add = (label: NodeLabel, after: number[], by: EdgeLabel, event?: StoryEvent): number => {
    const id = graph.nodes.length;
    graph.nodes.push({ id, label });
    graph.edges.push(...after.map((from) => ({ from, to: id, label: by })));
    if (event) kept.set(id, event);
    return id;
  };

  const goal = keep.findLast(({ ending }) => ending === 'win');
  const endings = keep.filter((event) => event.ending && event !== goal);
  const middle = keep.filter(({ ending }) => !ending);
  const opens = middle[0]?.needs.length === 0 && middle[0].kind !== 'choice';
  let last = add('start', [], 'token', opens ? middle.shift() : undefined);

  /** An option that led to a kept ending still does. Every other option gets a task. */
  const addChoice = (leadsTo: (StoryEvent | undefined)[], event?: StoryEvent): void => {
    const choice = add('choice', [last], 'token', event);
    const ends = leadsTo.map((end) => add(end?.ending ?? 'task', [choice], 'option', end));
    const onward = ends.filter((_, option) => !leadsTo[option]);
    last = onward.length > 1 ? add('merge', onward, 'token') : onward[0]!;
  };
  const takeEnding = (gives: readonly string[]): StoryEvent | undefined => {
    const at = endings.findIndex(({ needs }) => needs.flat().some((one) => gives.includes(one)));
    return at < 0 ? undefined : endings.splice(at, 1)[0];
  };

  for (const event of middle) {
    if (event.kind !== 'choice') {
      last = add(event.kind, [last], 'token', event);
      continue;
    }
    const length = Math.max(2, event.options.length);
    const leadsTo = Array.from({ length }, (_, at) => takeEnding(event.options[at]?.gives ?? []));
    if (leadsTo.every(Boolean)) endings.push(leadsTo.splice(0, 1, undefined)[0]!);
    addChoice(leadsTo, event);
  }
  for (const ending of endings) addChoice([undefined, ending]);
  if (graph.nodes[last]!.label !== 'task') last = add('task', [last], 'token');
  add('win', [last], 'token', goal);
  return { graph, kept };
}
