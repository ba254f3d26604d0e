// Questions, answers and responses in words, for reviews and reports.
import type { RichText } from '@playleaf/core/task';
import { patternInWords } from './marking/typed-text.ts';
import { asText, BLANK, GAP_MARKER, isFullCredit } from './model.ts';
import type { Key, NumericAnswer, Pair, Question } from './model.ts';
import type { Response } from './response.ts';
import { joinRichText } from './rich/plain-text.ts';
import { matchingAnswers } from './shown.ts';

const UNANSWERED = '—';

/** Drops the noise that binary fractions leave, as in 0.30000000000000004. */
export function tidyNumber(value: number): number {
  return Number(value.toPrecision(15));
}

/** The prompt with a blank for each gap. */
export function promptInWords({ type, prompt }: Question): RichText {
  return type === 'cloze' ? { ...prompt, text: prompt.text.replace(GAP_MARKER, BLANK) } : prompt;
}

function pairInWords({ prompt, answer }: Pair): RichText {
  return joinRichText([prompt, asText(answer)], ' → ');
}

function gapInWords(index: number, words: RichText[], between: string): RichText {
  const answer = words.length > 0 ? joinRichText(words, between) : asText(UNANSWERED);
  return joinRichText([asText(`(${index + 1})`), answer], ' ');
}

function numberInWords({ value, tolerance }: NumericAnswer, unit = ''): string {
  if (value === undefined) return '…';
  return `${value}${tolerance > 0 ? ` ± ${tolerance}` : ''} ${unit}`.trim();
}

/** The answers that earn full credit, or the options to tick. */
export function solutionInWords(key: Key): RichText[] {
  switch (key.type) {
    case 'single':
      return key.options.filter(({ credit }) => isFullCredit(credit)).map(({ text }) => text);
    case 'multiple':
      return key.options.filter(({ credit }) => credit > 0).map(({ text }) => text);
    case 'truefalse':
      return [asText(key.answer ? 'True' : 'False')];
    case 'short':
      return key.answers
        .filter(({ credit }) => isFullCredit(credit))
        .map(({ text }) => asText(patternInWords(text)));
    case 'numeric':
      return key.answers
        .filter(({ credit }) => isFullCredit(credit))
        .map((answer) => asText(numberInWords(answer, key.units?.[0]?.name)));
    case 'matching':
      return key.pairs.map(pairInWords);
    case 'cloze':
      return key.gaps.map((gap, index) =>
        gapInWords(index, solutionInWords(gap), gap.type === 'multiple' ? ', ' : ' / '),
      );
  }
}

export function responseInWords(key: Key, response: Response): RichText[] {
  switch (key.type) {
    case 'single':
    case 'multiple':
      return (response as number[]).flatMap((index) => key.options[index]?.text ?? []);
    case 'truefalse':
      return [asText(response ? 'True' : 'False')];
    case 'short':
    case 'numeric':
      return response === '' ? [] : [asText(response as string)];
    case 'matching': {
      const answers = matchingAnswers(key);
      return key.pairs.map(({ prompt }, index) =>
        pairInWords({ prompt, answer: answers[(response as number[])[index]!] ?? UNANSWERED }),
      );
    }
    case 'cloze':
      return key.gaps.map((gap, index) =>
        gapInWords(index, responseInWords(gap, (response as Response[])[index]!), ', '),
      );
  }
}
