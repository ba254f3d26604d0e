import type { MultipleKey, Option, SingleKey } from '../model.ts';

/**
 * For formats that only say right or wrong. Where there are several to tick, a wrong tick takes
 * back what a right one gives, as in Canvas, so that ticking everything does not pay.
 */
export function choiceCredit(isRight: boolean, toTick?: number): number {
  if (toTick === undefined) return isRight ? 1 : 0;
  return (isRight ? 1 : -1) / Math.max(1, toTick);
}

/** One right option makes a single choice and more make a multiple one, unless `type` says. */
export function choiceKey(
  options: readonly Omit<Option, 'credit'>[],
  right: readonly number[],
  type?: 'single' | 'multiple',
): SingleKey | MultipleKey {
  const chosen = new Set(right);
  const isMultiple = type ? type === 'multiple' : chosen.size > 1;
  return {
    type: isMultiple ? 'multiple' : 'single',
    options: options.map((option, index) => ({
      ...option,
      credit: choiceCredit(chosen.has(index), isMultiple ? chosen.size : undefined),
    })),
  };
}
