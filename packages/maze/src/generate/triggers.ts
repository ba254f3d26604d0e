import type { Item } from '@playleaf/core/grid';
import type { Random } from '@playleaf/core/random';
import type { Board } from './board.ts';

export type TriggerKind = 'key' | 'treasure' | 'enemy';
export type Trigger = Item<TriggerKind>;

const MAX_KEYS = 6;

/** Keys and treasures first: they never move, so they get the best spread. */
function kindsFor(count: number, random: Random): TriggerKind[] {
  const keys = Math.min(count, MAX_KEYS, Math.max(1, Math.round(count * 0.3)));
  const enemies = Math.min(count - keys, Math.round(count * 0.3));
  const many = (kind: TriggerKind, length: number): TriggerKind[] =>
    Array<TriggerKind>(length).fill(kind);
  return [
    ...random.shuffle([...many('key', keys), ...many('treasure', count - keys - enemies)]),
    ...many('enemy', enemies),
  ];
}

/**
 * Puts each trigger as far by walking from all earlier ones as it can be. Dead ends go first, and
 * then the cells farthest from the centre.
 */
export function placeTriggers(
  board: Board,
  exit: number,
  fromCentre: Int32Array,
  count: number,
  random: Random,
): Trigger[] {
  const free = board.cells.filter((cell) => cell !== board.centre && cell !== exit);
  let candidates = random.shuffle(free.filter((cell) => board.isDeadEnd(cell)));
  const lacking = count - candidates.length;
  const clearance = new Int32Array(fromCentre.length).fill(fromCentre.length);

  return kindsFor(count, random).map((kind) => {
    if (candidates.length === 0) {
      candidates = free
        .filter((cell) => !board.isDeadEnd(cell))
        .sort((a, b) => fromCentre[b]! - fromCentre[a]! || a - b)
        .slice(0, Math.max(lacking, Math.floor(free.length / 3)));
    }
    const best = candidates.reduce((a, b) => (clearance[b]! > clearance[a]! ? b : a));
    candidates.splice(candidates.indexOf(best), 1);
    const distances = board.distances(best);
    for (const cell of free) clearance[cell] = Math.min(clearance[cell]!, distances[cell]!);
    return { kind, ...board.tileOf(best) };
  });
}
