// Where the islands lie. Dagre orders the tree; a sway keeps it from looking like a diagram.
import { Graph, layout } from '@dagrejs/dagre';
import type { Point } from '@playleaf/core/grid';

/** The room that an island takes with its landmark above and its name below. */
export const PLOT = { width: 200, height: 200 };

export interface Route {
  from: string;
  to: string;
  points: Point[];
}

export interface Chart {
  width: number;
  height: number;
  places: Map<string, Point>;
  routes: Route[];
}

export type Heading = 'across' | 'down';

export function chartOf(
  skills: readonly { id: string; needs: readonly string[] }[],
  heading: Heading,
): Chart {
  const isAcross = heading === 'across';
  const graph = new Graph();
  graph.setGraph({
    rankdir: isAcross ? 'LR' : 'TB',
    ranksep: isAcross ? 44 : 14,
    nodesep: isAcross ? 36 : 0,
    edgesep: 30,
  });
  // Numbers stand for ids, which a teacher chooses and dagre uses as keys of plain objects.
  const nodes = new Map(skills.map(({ id }, index) => [id, `n${index}`]));
  const links = skills.flatMap(({ id, needs }) =>
    needs.filter((need) => nodes.has(need) && need !== id).map((need) => ({ from: need, to: id })),
  );
  for (const node of nodes.values()) graph.setNode(node, { ...PLOT });
  for (const { from, to } of links) graph.setEdge(nodes.get(from)!, nodes.get(to)!, {});
  if (nodes.size === 0) return { ...PLOT, places: new Map(), routes: [] };
  layout(graph);

  const { width = 0, height = 0 } = graph.graph() as { width?: number; height?: number };
  const isChain = (isAcross ? height : width) < 1.5 * PLOT.width;
  const reach = isChain ? 80 : isAcross ? 26 : 0;
  const sway = ({ x, y }: Point): Point =>
    isAcross
      ? { x, y: y + reach * Math.cos((x - 100) / 95) }
      : { x: x - reach * Math.cos((y - 100) / 80), y };
  const places = new Map([...nodes].map(([id, node]) => [id, sway(graph.node(node) as Point)]));
  const routes = links.map(({ from, to }) => {
    const { points } = graph.edge(nodes.get(from)!, nodes.get(to)!) as { points: Point[] };
    return {
      from,
      to,
      points: [places.get(from)!, ...points.slice(1, -1).map(sway), places.get(to)!],
    };
  });
  return fitted({ places, routes });
}

/** Moves everything so that the chart starts at 0, 0. */
function fitted({ places, routes }: Pick<Chart, 'places' | 'routes'>): Chart {
  const corners = [...places.values()].flatMap(({ x, y }) =>
    [-1, 1].map((side) => ({ x: x + (side * PLOT.width) / 2, y: y + (side * PLOT.height) / 2 })),
  );
  const all = [...corners, ...routes.flatMap(({ points }) => points)];
  const [xs, ys] = [all.map(({ x }) => x), all.map(({ y }) => y)];
  const [left, top] = [Math.min(...xs), Math.min(...ys)];
  const move = ({ x, y }: Point): Point => ({ x: Math.round(x - left), y: Math.round(y - top) });
  return {
    width: Math.ceil(Math.max(...xs) - left),
    height: Math.ceil(Math.max(...ys) - top),
    places: new Map([...places].map(([id, point]) => [id, move(point)])),
    routes: routes.map((route) => ({ ...route, points: route.points.map(move) })),
  };
}
