// A question and its verdict as plain sentences, for speech.
import { GAP_MARKER } from '@playleaf/questions/model';
import type { ShownGap, ShownQuestion } from '@playleaf/questions/shown';
import type { Verdict } from '@playleaf/referee/protocol';
import { aloud } from './aloud.ts';
import { optionLetter } from './fields.ts';
import type { Words } from './messages/catalogue.ts';
import { verdictHeading, wordedSolution } from './verdict.ts';

function optionsAloud(part: ShownQuestion | ShownGap, t: Words): string {
  if (!('options' in part)) return '';
  const isLettered = 'lettered' in part && part.lettered;
  const options = part.options.map(
    ({ text }, place) => (isLettered ? `${optionLetter(place)}: ` : '') + aloud(text, t),
  );
  return t('spokenOptions', { options: options.join('; ') });
}

function sentences(parts: readonly string[]): string {
  return parts
    .filter(Boolean)
    .map((part) => (/[.?!:…؟。？]$/.test(part) ? part : `${part}.`))
    .join(' ');
}

export function spokenQuestion(shown: ShownQuestion, t: Words): string {
  const gaps = shown.type === 'cloze' ? shown.gaps : [];
  const gapName = (number: number): string => t('gap', { number, total: gaps.length });
  const prompt = shown.prompt.text === '' ? '' : aloud(shown.prompt, t);
  return sentences([
    shown.instructions ? aloud(shown.instructions, t) : '',
    gaps.length > 0 ? prompt.replace(GAP_MARKER, t('blank')) : prompt,
    t(shown.type),
    ...(shown.type === 'matching' ? shown.prompts.map((item) => aloud(item, t)) : []),
    ...gaps.map((gap, at) =>
      'options' in gap ? `${gapName(at + 1)}. ${optionsAloud(gap, t)}` : '',
    ),
    optionsAloud(shown, t),
  ]);
}

export function spokenVerdict(shown: ShownQuestion, verdict: Verdict, t: Words): string {
  const solution = wordedSolution(shown, verdict, t).map((text) => aloud(text, t));
  return sentences([
    verdictHeading(verdict, t),
    solution.length > 0 ? `${t('solution')}: ${solution.join('; ')}` : '',
    ...(verdict.feedback ?? []).map((text) => aloud(text, t)),
  ]);
}
