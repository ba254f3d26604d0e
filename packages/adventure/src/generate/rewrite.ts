import type { EdgeLabel, GraphEdge, NodeLabel, StoryGraph } from './graph.ts';

/** What a node must be like, and its context: exactly how many edges reach and leave it. */
export type NodePattern = { is?: readonly NodeLabel[]; in?: number; out?: number };

/** Nodes and edges are named. What both sides name is kept, the rest is deleted or made. */
export type Rule = {
  name: string;
  weight: number;
  left: {
    nodes: Readonly<Record<string, NodePattern>>;
    edges: Readonly<Record<string, readonly [from: string, to: string, label?: EdgeLabel]>>;
  };
  right: {
    /** A label, or `same` to leave a kept node's label alone. */
    nodes: Readonly<Record<string, NodeLabel | 'same'>>;
    /** An edge without a label takes that of the left side's edge of the same name. */
    edges: Readonly<Record<string, readonly [from: string, to: string, label?: EdgeLabel]>>;
  };
};

export type Match = { nodes: Record<string, number>; edges: Record<string, GraphEdge> };

/** Every way to find a rule's left side as a subgraph, with no node or edge used twice. */
export function findMatches(graph: StoryGraph, { left }: Rule): Match[] {
  const about = new Map(graph.nodes.map(({ id, label }) => [id, { label, in: 0, out: 0 }]));
  for (const { from, to } of graph.edges) {
    about.get(from)!.out++;
    about.get(to)!.in++;
  }
  const canBind = ({ nodes }: Match, name: string, id: number): boolean => {
    if (name in nodes) return nodes[name] === id;
    const [node, pattern] = [about.get(id)!, left.nodes[name]!];
    return (
      (pattern.is?.includes(node.label) ?? true) &&
      (pattern.in ?? node.in) === node.in &&
      (pattern.out ?? node.out) === node.out &&
      !Object.values(nodes).includes(id)
    );
  };

  let matches: Match[] = [{ nodes: {}, edges: {} }];
  for (const [name, [from, to, label]] of Object.entries(left.edges)) {
    matches = matches.flatMap((match) =>
      graph.edges
        .filter((edge) => (label ?? edge.label) === edge.label)
        .filter((edge) => canBind(match, from, edge.from) && canBind(match, to, edge.to))
        .filter((edge) => !Object.values(match.edges).includes(edge))
        .map((edge) => ({
          nodes: { ...match.nodes, [from]: edge.from, [to]: edge.to },
          edges: { ...match.edges, [name]: edge },
        })),
    );
  }
  for (const name of Object.keys(left.nodes)) {
    if (matches[0] && name in matches[0].nodes) continue;
    matches = matches.flatMap((match) =>
      graph.nodes
        .filter(({ id }) => canBind(match, name, id))
        .map(({ id }) => ({ ...match, nodes: { ...match.nodes, [name]: id } })),
    );
  }
  return matches;
}

/** Applies a rule by single pushout: an edge left dangling by a deleted node is deleted with it. */
export function applyRule(graph: StoryGraph, { right }: Rule, match: Match): StoryGraph {
  const gone = Object.entries(match.nodes).flatMap(([name, id]) => (name in right.nodes ? [] : id));
  let nextId = Math.max(...graph.nodes.map(({ id }) => id)) + 1;
  const ids = { ...match.nodes };
  const labels = new Map(graph.nodes.map(({ id, label }) => [id, label]));
  for (const id of gone) labels.delete(id);
  for (const [name, label] of Object.entries(right.nodes)) {
    ids[name] ??= nextId++;
    if (label !== 'same') labels.set(ids[name], label);
  }

  const made = new Map(
    Object.entries(right.edges).map(([name, [from, to, label]]) => [
      name,
      { from: ids[from]!, to: ids[to]!, label: label ?? match.edges[name]!.label },
    ]),
  );
  const names = new Map(Object.entries(match.edges).map(([name, edge]) => [edge, name]));
  // A kept edge stays where it was in the list, because that is the order of a choice's options.
  const old = graph.edges.flatMap((edge) => {
    const name = names.get(edge);
    if (name !== undefined) return made.get(name) ?? [];
    return gone.includes(edge.from) || gone.includes(edge.to) ? [] : edge;
  });
  return {
    nodes: [...labels].map(([id, label]) => ({ id, label })),
    edges: [...old, ...[...made].flatMap(([name, edge]) => (name in match.edges ? [] : edge))],
  };
}
