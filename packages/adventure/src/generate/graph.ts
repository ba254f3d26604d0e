/** A `task` is still to be decided. A `merge` opens after any one edge, the others after all. */
export type NodeLabel = 'start' | 'task' | 'dialog' | 'quiz' | 'choice' | 'merge' | 'win' | 'lose';

/** What an edge hands on: a hidden token, an item, or the token of one option of a choice. */
export type EdgeLabel = 'token' | 'item' | 'option';

export type GraphNode = { id: number; label: NodeLabel };
export type GraphEdge = { from: number; to: number; label: EdgeLabel };

/** A story's structure: a directed graph without loops. */
export type StoryGraph = { nodes: GraphNode[]; edges: GraphEdge[] };

export function edgesInto(graph: StoryGraph, id: number): GraphEdge[] {
  return graph.edges.filter(({ to }) => to === id);
}

export function edgesOutOf(graph: StoryGraph, id: number): GraphEdge[] {
  return graph.edges.filter(({ from }) => from === id);
}

/** The nodes in an order in which they can be told: one branch at a time, and the goal last. */
export function inStoryOrder(graph: StoryGraph): GraphNode[] {
  const order = new Map<number, GraphNode>();
  const visit = (node: GraphNode): void => {
    if (order.has(node.id) || edgesInto(graph, node.id).some(({ from }) => !order.has(from)))
      return;
    order.set(node.id, node);
    for (const { to } of edgesOutOf(graph, node.id))
      visit(graph.nodes.find(({ id }) => id === to)!);
  };
  graph.nodes.forEach(visit);
  const nodes = [...order.values()];
  return nodes.toSorted((a, b) => Number(a.label === 'win') - Number(b.label === 'win'));
}
