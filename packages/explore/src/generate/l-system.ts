import type { Point } from '@playleaf/core/grid';
import { Random } from '@playleaf/core/random';

export const TREE_SHAPES = 16;

export type Species = {
  /** What a bud `B` may become. `F` is wood, `+` and `-` turn, and brackets hold a side branch. */
  rules: readonly string[];
  /** The usual turn in radians. Each turn varies around it. */
  angle: number;
  /** The length of a branch beside its parent's. */
  shrink: number;
  /** Growth stops after so many rewritings, or at branches shorter than this share of the trunk. */
  stop: { depth: number } | { length: number };
};

/** The trunk starts at 0, 0 with a length of about 1, and grows towards negative y. */
export type Branch = { from: Point; to: Point; depth: number };
export type TreeShape = { branches: Branch[]; buds: Point[] };

const SPECIES: readonly Species[] = [
  { rules: ['F[+B][-B]', 'F[+B][-B]B'], angle: 0.62, shrink: 0.68, stop: { depth: 4 } },
  { rules: ['F[++B][--B]B'], angle: 0.42, shrink: 0.6, stop: { length: 0.25 } },
  { rules: ['F[+B]F[-B]B', 'F[-B]F[+B]B'], angle: 0.55, shrink: 0.62, stop: { depth: 3 } },
  { rules: ['F[+B][--B]', 'F[++B][-B]'], angle: 0.4, shrink: 0.74, stop: { length: 0.32 } },
];

type Turtle = { at: Point; heading: Point };

/** Turns by very nearly `angle`, with arithmetic that every engine rounds alike. */
function turned({ x, y }: Point, angle: number): Point {
  const half = angle / 2;
  const cosine = (1 - half * half) / (1 + half * half);
  const sine = angle / (1 + half * half);
  return { x: x * cosine - y * sine, y: x * sine + y * cosine };
}

/** Rewrites a single bud by the species' rules, and follows the result with a turtle. */
export function grow(species: Species, random: Random): TreeShape {
  const shape: TreeShape = { branches: [], buds: [] };
  const { stop } = species;
  const vary = (value: number, by: number): number => value * (1 + by * (random.next() * 2 - 1));

  const sprout = (from: Turtle, depth: number, length: number): void => {
    if ('depth' in stop ? depth >= stop.depth : length < stop.length) {
      shape.buds.push(from.at);
      return;
    }
    let { at, heading } = from;
    const forks: Turtle[] = [];
    for (const symbol of random.pick(species.rules)) {
      if (symbol === 'F') {
        heading = turned(heading, (random.next() - 0.5) * 0.25);
        const to = { x: at.x + heading.x * length, y: at.y + heading.y * length };
        shape.branches.push({ from: at, to, depth });
        at = to;
      } else if (symbol === '+') heading = turned(heading, vary(species.angle, 0.4));
      else if (symbol === '-') heading = turned(heading, -vary(species.angle, 0.4));
      else if (symbol === '[') forks.push({ at, heading });
      else if (symbol === ']') ({ at, heading } = forks.pop()!);
      else sprout({ at, heading }, depth + 1, length * vary(species.shrink, 0.15));
    }
  };

  sprout({ at: { x: 0, y: 0 }, heading: { x: 0, y: -1 } }, 0, 1);
  return shape;
}

/** One of the `TREE_SHAPES` trees of the level with this seed. */
export function growTree(seed: string, shape: number): TreeShape {
  return grow(SPECIES[shape % SPECIES.length]!, new Random(`${seed}/tree/${shape}`));
}
