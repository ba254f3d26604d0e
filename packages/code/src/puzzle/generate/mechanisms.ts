// The grammar's rules for objects. Each draws a mini-map as it is when solved, around the origin.
import { step, turn, type Direction, type Point } from '@playleaf/core/grid';
import { REACH } from '../rules/ground.ts';
import type { Actor, Takes, Trigger } from '../rules/level.ts';
import type { Rule } from './grammar.ts';
import { boxOf, MiniMap, ORIGIN, tilesOf, type Ground } from './mini-map.ts';
import { finalPosition } from './needless.ts';
import type { Role } from './rehearsal.ts';

export interface Sketch {
  map: MiniMap;
  actor: Actor;
  /** What the tiles that the actor has come over are made of. */
  lane: Ground;
  /** The tiles, in order, that can be walked only when solved. `trail` is where the actor has been. */
  passage?: Point[] | 'trail';
  /** What the actor sets off, if it does not open a passage itself. */
  trigger?: Trigger;
  /** What lies beyond a passage that is never the way to the exit. */
  prize?: 'key';
}

export interface Brief {
  role: Role;
  /** The actor's facing when solved. */
  facing: Direction;
  /** Gives an unused name, such as `plate2`. */
  name(stem: string): string;
}

export interface Mechanism extends Rule {
  /** The families that it suits, each with a kind of command. */
  suits: readonly `${Role['family']} ${Takes}`[];
  /** Set if it has a plate or a fire statue, which a solution can ask for by name. */
  has?: 'plate' | 'fire';
  draw(brief: Brief): Sketch;
}

const FLOOR: Ground = { ground: 'floor', busy: true };
const CHASM: Ground = { ground: 'chasm' };

/** The role's object at the origin, on the given ground, and nothing else. */
export function bareSketch({ role, facing }: Brief, ground: Ground = FLOOR): Sketch {
  const { name, family } = role;
  const takes = role.takes!;
  const blockKind = takes === 'rotate' ? 'l-block' : takes === 'stop' ? 'moving-block' : 'block';
  const kind = family === 'statue' || family === 'door' ? family : blockKind;
  const faces = kind === 'statue' || kind === 'l-block';
  const map = new MiniMap();
  map.fill(tilesOf(boxOf([ORIGIN], kind === 'l-block' ? 1 : 0)), ground);
  return {
    map,
    actor: { kind, name, takes, ...ORIGIN, ...(faces ? { facing } : {}) },
    lane: ground,
  };
}

function aimAt(brief: Brief, breath: Actor['breath']): Sketch {
  const sketch = bareSketch(brief);
  const at = step(ORIGIN, brief.facing, REACH);
  sketch.map.fill([step(ORIGIN, brief.facing), at], FLOOR);
  if (!breath)
    return { ...sketch, trigger: { kind: 'crystal', name: brief.name('crystal'), ...at } };
  const trigger: Trigger = {
    kind: 'fire-pit',
    name: brief.name('fire'),
    burning: breath === 'wind',
    ...at,
  };
  return { ...sketch, actor: { ...sketch.actor, breath }, trigger };
}

function doorway(brief: Brief): Sketch {
  const sketch = bareSketch(brief);
  const posts = [1, -1].map((quarters) => step(ORIGIN, turn(brief.facing, quarters)));
  sketch.map.fill(posts, { ground: 'rock' });
  return { ...sketch, passage: [ORIGIN] };
}

const MECHANISMS: readonly Mechanism[] = [
  {
    name: 'floating bridge',
    depth: 1,
    suits: ['block move', 'block stop'],
    draw: (brief) => ({ ...bareSketch(brief, CHASM), passage: [ORIGIN] }),
  },
  {
    name: 'dropped bridge',
    depth: 1,
    suits: ['block move'],
    draw: (brief) => ({
      ...bareSketch(brief, CHASM),
      lane: { ground: 'floor', side: 'near' },
      passage: [ORIGIN],
    }),
  },
  {
    name: 'obstacle',
    depth: 1,
    suits: ['block move', 'statue move'],
    draw: (brief) => ({ ...bareSketch(brief), passage: 'trail' }),
  },
  {
    name: 'weight',
    depth: 2,
    suits: ['block move', 'block stop', 'statue move'],
    has: 'plate',
    draw(brief) {
      const name = brief.role.plate ?? brief.name('plate');
      const position = finalPosition(brief.role);
      return { ...bareSketch(brief), trigger: { kind: 'plate', name, position, ...ORIGIN } };
    },
  },
  {
    name: 'turning bridge',
    depth: 1,
    suits: ['block rotate'],
    draw: (brief) => ({
      ...bareSketch(brief, CHASM),
      passage: [step(ORIGIN, brief.facing), ORIGIN, step(ORIGIN, turn(brief.facing, 1))],
    }),
  },
  {
    name: 'turnstile',
    depth: 2,
    suits: ['block rotate'],
    draw(brief) {
      const [one, other] = [turn(brief.facing, 2), turn(brief.facing, 3)];
      const first = step(ORIGIN, one);
      return { ...bareSketch(brief), passage: [first, step(first, other), step(ORIGIN, other)] };
    },
  },
  { name: 'gaze', depth: 2, suits: ['statue rotate'], draw: (brief) => aimAt(brief, undefined) },
  {
    name: 'fire in the way',
    depth: 1,
    suits: ['statue rotate'],
    has: 'fire',
    draw(brief) {
      const { trigger, ...sketch } = aimAt(brief, 'wind');
      sketch.map.items.push(trigger!);
      sketch.map.fill(tilesOf(boxOf([ORIGIN], 1)), { ground: 'chasm', moat: true });
      sketch.map.set(step(ORIGIN, brief.facing), { ground: 'chasm', moat: true });
      return { ...sketch, passage: [step(ORIGIN, brief.facing, REACH)] };
    },
  },
  ...(['fire', 'wind'] as const).map((breath): Mechanism => ({
    name: breath,
    depth: 3,
    suits: ['statue rotate', 'statue move'],
    has: 'fire',
    draw: (brief) => aimAt(brief, breath),
  })),
  { name: 'door', depth: 1, suits: ['door open'], draw: doorway },
  {
    name: 'secret door',
    depth: 2,
    suits: ['door open'],
    draw(brief) {
      const sketch = doorway(brief);
      return { ...sketch, actor: { ...sketch.actor, hidden: true } };
    },
  },
  {
    name: 'vault',
    depth: 3,
    suits: ['door open'],
    draw: (brief) => ({ ...doorway(brief), prize: 'key' }),
  },
];

export function mechanismsFor(role: Role): Mechanism[] {
  const isFireStatue = role.family === 'statue' && /fire/i.test(role.name);
  const needs = role.plate ? 'plate' : isFireStatue ? 'fire' : undefined;
  return MECHANISMS.filter(
    ({ suits, has }) =>
      suits.includes(`${role.family} ${role.takes!}`) && (!needs || has === needs),
  );
}
