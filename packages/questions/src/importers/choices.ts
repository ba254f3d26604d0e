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

const TRUE_WORDS =
  /^(?:t|true|wahr|richtig|verdadero|cierto|vrai|verdadeiro|vero|waar|prawda|pravda|верно|истина|правда)\.?$/i;
const FALSE_WORDS = /^(?:f|false|falsch|falso|faux|onwaar|fałsz|nepravda|неверно|ложь)\.?$/i;

/** True or false in the languages that LMSs and spreadsheets most often write it in. */
export function readBoolean(word: string): boolean | undefined {
  return TRUE_WORDS.test(word) || (FALSE_WORDS.test(word) ? false : undefined);
}

/** Takes off the mark with which a teacher flags the right option: `*Paris` or `Paris (correct)`. */
export function readMark(text: string): { text: string; isMarked: boolean } {
  const bare = text.replace(
    /^(?:\*(?![^*]*\*)|[✓✔✅]) ?(?=\S)|(?<=[^\s*]) ?(?:[✓✔✅]|[([](?:correct|right|richtig|correcta)[)\]])$| ?\*$(?<=^[^*]*[^\s*] ?\*)/i,
    '',
  );
  return { text: bare, isMarked: bare !== text };
}
