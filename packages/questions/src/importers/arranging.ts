// Questions that an LMS plays by dragging become cloze questions, played with lists.
import type { RichText } from '@playleaf/core/task';
import { asText, gapMarker, type About, type ClozeKey } from '../model.ts';
import { joinRichText } from '../rich/plain-text.ts';
import { choiceKey } from './choices.ts';
import { withoutMarkers } from './embedded-gap.ts';

/** One line of the question: its label, and the indexes of the items that belong there. */
export type Bin = { label: RichText; right: number[] };

export function sortingQuestion(
  prompt: RichText,
  items: readonly RichText[],
  bins: readonly Bin[],
  type: 'single' | 'multiple',
): ClozeKey & Pick<About, 'prompt'> {
  const guard = (rich: RichText): RichText => ({ ...rich, text: withoutMarkers(rich.text) });
  const lines = bins.map(({ label }, at) =>
    joinRichText([guard(label), asText(gapMarker(at))], ' '),
  );
  const options = items.map((text) => ({ text }));
  return {
    type: 'cloze',
    prompt: joinRichText([guard(prompt), ...lines], '\n'),
    gaps: bins.map(({ right }) => ({ ...choiceKey(options, right, type), weight: 1 })),
  };
}

/** `items` are in their right order. */
export function orderingQuestion(
  prompt: RichText,
  items: readonly RichText[],
): ReturnType<typeof sortingQuestion> {
  const bins = items.map((_, at) => ({ label: asText(`${at + 1}.`), right: [at] }));
  return sortingQuestion(prompt, items, bins, 'single');
}
