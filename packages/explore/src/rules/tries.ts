import type { SlotProgress } from '@playleaf/core/game';

/** Each map gives one answer to every question that is not solved yet. */
export function allowOneEach(slots: readonly SlotProgress[]): number[] {
  return slots.map(({ answers }) => answers + 1);
}

/**
 * The question to turn to: one that may be answered now, or failing that one that needs a further
 * try. Undefined when all are solved. As answers are the referee's count, a reload gives no try.
 */
export function nextQuestion(
  slots: readonly SlotProgress[],
  allowance: readonly number[],
): { slot: number; isAllowed: boolean } | undefined {
  const open = slots.flatMap(({ solved, answers }, slot) =>
    solved ? [] : { slot, isAllowed: answers < allowance[slot]! },
  );
  return open.find(({ isAllowed }) => isAllowed) ?? open[0];
}
