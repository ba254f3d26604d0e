// The grammar's rules for what a plate, a crystal or a fire pit sets off.
import { DIRECTIONS, step, turn } from '@playleaf/core/grid';
import type { Random } from '@playleaf/core/random';
import type { Effect } from '../rules/level.ts';
import { carvePath, widenPath } from './carve-maze.ts';
import type { Rule } from './grammar.ts';
import { boxOf, isInside, type MiniMap } from './mini-map.ts';

type EffectRule = Rule & { name: Effect['kind']; longest: number };

export const EFFECTS: readonly EffectRule[] = [
  { name: 'gate', depth: 1, longest: 1 },
  { name: 'raised-block', depth: 1, longest: 2 },
  { name: 'hidden-block', depth: 2, longest: 2 },
  { name: 'hidden-door', depth: 3, longest: 1 },
  { name: 'hidden-key', depth: 3, longest: 0 },
];

/** Adds a hidden key to a hall, or a way out of it that the trigger opens. */
export function addEffect(
  hall: MiniMap,
  { name: kind, longest }: EffectRule,
  trigger: string,
  random: Random,
): MiniMap {
  const floor = hall.floorOf('near');
  if (kind === 'hidden-key') {
    const { x, y } = random.pick(floor);
    hall.items.push({ kind, trigger, x, y });
    return hall;
  }
  const box = boxOf(hall.open);
  const exits = floor.flatMap((from) =>
    DIRECTIONS.filter((way) => !isInside(box, step(from, way))).map((way) => ({ from, way })),
  );
  const { from, way } = random.pick(exits);
  const passage = Array.from({ length: random.int(1, longest) }, (_, at) =>
    step(from, way, at + 1),
  );
  const isBridge = kind === 'hidden-block';
  for (const tile of passage) {
    hall.set(tile, { ground: isBridge ? 'chasm' : 'floor' });
    const flanks = [1, -1].map((quarters) => step(tile, turn(way, quarters)));
    hall.fill(flanks, isBridge ? { ground: 'chasm', moat: true } : { ground: 'rock' });
    hall.items.push({ kind, trigger, ...tile });
  }
  // The passage leads straight out of the hall's box, so there is always room beyond it.
  widenPath(hall, passage, carvePath(hall, passage, random)!, random);
  return hall;
}
