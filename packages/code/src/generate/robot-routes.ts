// Routes that a short program with one construct can drive, and that program. Each route goes only
// two ways, such as right and up, so nothing is shorter and writing it out costs a line a step.
import type { Direction } from '@playleaf/core/grid';
import type { Random } from '@playleaf/core/random';
import type { Construct } from '../python-syntax/constructs.ts';

export interface Route {
  moves: Direction[];
  /** Boxes that the program senses: after so many moves, the tile that way is blocked. */
  stops: { after: number; way: Direction }[];
  program: string[];
}

/** `across` is left or right and `along` is up or down. `level` runs from 1 to 10. */
type Plan = (ways: { across: Direction; along: Direction }, level: number, random: Random) => Route;

export const indent = (lines: string[]): string[] => lines.map((line) => `    ${line}`);
export const drive = (moves: Direction[]): string[] => moves.map((way) => `robot.${way}()`);
const times = <T>(count: number, items: T[]): T[] => Array<T[]>(count).fill(items).flat();
const loop = (count: number | string, body: string[], name = 'i'): string[] => [
  `for ${name} in range(${count}):`,
  ...indent(body),
];

const repeated: Plan = ({ across, along }, level, random) => {
  const [width, height, rounds] =
    level <= 1 ? [1, 0, random.int(5, 7)]
    : level <= 3 ? [1, 1, random.int(4, 5)]
    : level <= 5 ? [2, 1, random.int(3, 4)]
    : level <= 7 ? [1, 1, 4]
    : [2, 1, 3]; // prettier-ignore
  const motif = random.shuffle([...times(width, [across]), ...times(height, [along])]);
  const legs = [{ rounds, motif }];
  if (level > 5) legs.push({ rounds: random.int(3, 4), motif: [level > 7 ? along : across] });
  const ordered = random.shuffle(legs);
  return {
    moves: ordered.flatMap((leg) => times(leg.rounds, leg.motif)),
    stops: [],
    program: ordered.flatMap((leg) => loop(leg.rounds, drive(leg.motif))),
  };
};

const untilBlocked: Plan = ({ across, along }, level, random) => {
  const lengths =
    level <= 1 ? [random.int(5, 7)]
    : level <= 4 ? [random.int(5, 7), random.int(3, 4)]
    : level <= 7 ? [random.int(3, 5), random.int(3, 5), random.int(3, 4)]
    : [random.int(4, 5), random.int(2, 3), random.int(4, 5), 3]; // prettier-ignore
  const route: Route = { moves: [], stops: [], program: [] };
  lengths.forEach((length, leg) => {
    const way = leg % 2 ? along : across;
    route.moves.push(...times(length, [way]));
    route.stops.push({ after: route.moves.length, way });
    route.program.push(`while robot.can_move("${way}"):`, ...indent(drive([way])));
  });
  return route;
};

const sensed =
  (counted: boolean): Plan =>
  ({ across, along }, level, random) => {
    const middle = [
      ...times(4 + (level >> 1), [across]),
      ...times(2 + Math.floor(level / 3), [along]),
    ];
    const moves = [across, ...random.shuffle(middle), along];
    return {
      moves,
      stops: moves.flatMap((way, after) => (way === along ? [{ after, way: across }] : [])),
      program: [
        counted ? `for i in range(${moves.length}):` : 'while not robot.on_disk():',
        ...indent([`if robot.can_move("${across}"):`, ...indent(drive([across]))]),
        ...indent(['else:', ...indent(drive([along]))]),
      ],
    };
  };

const named: Plan = ({ across, along }, level, random) => {
  const motif = random.shuffle([across, across, along, level > 5 ? across : along]);
  const gaps = level > 5 ? random.shuffle([[along], [along, along]]) : [[across], [across, across]];
  return {
    moves: [...motif, ...gaps.flatMap((gap) => [...gap, ...motif])],
    stops: [],
    program: [
      'def hop():',
      ...indent(drive(motif)),
      'hop()',
      ...gaps.flatMap((gap) => [...drive(gap), 'hop()']),
    ],
  };
};

function terraces(runs: number[], across: Direction, along: Direction): Direction[] {
  return runs.flatMap((run) => [...times(run, [across]), along]);
}

const listed: Plan = ({ across, along }, level, random) => {
  const runs = random.shuffle(level > 6 ? [1, 1, 2, 3, 3] : level > 3 ? [1, 2, 2, 4] : [1, 2, 3]);
  return {
    moves: terraces(runs, across, along),
    stops: [],
    program: [
      `for steps in [${runs.join(', ')}]:`,
      ...indent([...loop('steps', drive([across])), ...drive([along])]),
    ],
  };
};

const growing: Plan = ({ across, along }, level, random) => {
  const rising = level > 4 ? [1, 2, 3, 4] : [1, 2, 3];
  const runs = random.chance(0.5) ? rising : rising.toReversed();
  const update = `steps ${runs === rising ? '+' : '-'}= 1`;
  return {
    moves: terraces(runs, across, along),
    stops: [],
    program: [
      `steps = ${runs[0]}`,
      ...loop(runs.length, [...loop('steps', drive([across]), 'j'), ...drive([along]), update]),
    ],
  };
};

/** The plan for the most demanding of the required constructs. */
export function planFor(requires: readonly Construct[]): Plan {
  if (requires.includes('if'))
    return sensed(requires.includes('for') && !requires.includes('while'));
  if (requires.includes('while')) return untilBlocked;
  if (requires.includes('list')) return listed;
  if (requires.includes('variable')) return growing;
  return requires.includes('function') ? named : repeated;
}

/** Adds a construct that the plan's program lacks, so that the size limit leaves room for it. */
export const WITH_CONSTRUCT: Record<Construct, (program: string[]) => string[]> = {
  variable: (program) => ['goal = "disk"', ...program],
  list: (program) => ['for trip in [1]:', ...indent(program)],
  for: (program) => loop(1, program, 'trip'),
  while: (program) => ['while not robot.on_disk():', ...indent(program)],
  if: (program) => ['if not robot.on_disk():', ...indent(program)],
  function: (program) => ['def fetch():', ...indent(program), 'fetch()'],
};
