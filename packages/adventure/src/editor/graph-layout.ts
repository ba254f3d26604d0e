import { Graph, layout } from '@dagrejs/dagre';
import type { Point } from '@playleaf/core/grid';
import type { Link } from './outline.ts';

/** In the graph's own units, 16 to an em. */
export const NODE = { width: 168, height: 52 };
const LETTER_WIDTH = 6.5;
export const LABEL_LETTERS = 20;

export interface GraphLayout {
  width: number;
  height: number;
  /** The middle of each event. */
  nodes: Point[];
  /** For each link, its bends and the middle of its label. */
  edges: { points: Point[]; label?: Point }[];
}

/** Lays the story out from top to bottom. */
export function layOut(count: number, links: readonly Link[]): GraphLayout {
  const graph = new Graph().setGraph({
    nodesep: 16,
    ranksep: 30,
    edgesep: 12,
    marginx: 14,
    marginy: 18,
  });
  const ids = Array.from({ length: count }, (_, index) => String(index));
  for (const id of ids) graph.setNode(id, { ...NODE });
  for (const { from, to, items } of links) {
    const width = Math.min(items.join(', ').length, LABEL_LETTERS) * LETTER_WIDTH + 14;
    graph.setEdge(
      String(from),
      String(to),
      items.length > 0 ? { width, height: 18, labelpos: 'c' } : {},
    );
  }
  layout(graph);
  const { width = 0, height = 0 } = graph.graph();
  return {
    width,
    height,
    nodes: ids.map((id) => graph.node(id) as Point),
    edges: links.map(({ from, to, items }) => {
      const edge = graph.edge(String(from), String(to)) as Point & { points: Point[] };
      return { points: edge.points, label: items.length > 0 ? edge : undefined };
    }),
  };
}

/** The event that an arrow key leads to: along a link if there is one, or else the nearest that way. */
export function neighbourOf(
  { nodes }: GraphLayout,
  links: readonly Link[],
  index: number,
  way: Point,
): number | undefined {
  const here = nodes[index]!;
  const isLinked = (other: number): boolean =>
    links.some(
      ({ from, to }) => (from === index && to === other) || (from === other && to === index),
    );
  const thatWay = nodes
    .map(({ x, y }, other) => ({ other, dx: x - here.x, dy: y - here.y }))
    .filter(({ dx, dy }) => dx * way.x + dy * way.y > 1);
  const linked = way.y === 0 ? [] : thatWay.filter(({ other }) => isLinked(other));
  // A step to another row costs more than any step along one, so that no event is passed over.
  const cost = ({ dx, dy }: { dx: number; dy: number }): number =>
    Math.abs(dx) + 1000 * Math.abs(dy);
  return (linked.length > 0 ? linked : thatWay).sort((a, b) => cost(a) - cost(b))[0]?.other;
}
