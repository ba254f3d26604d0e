import type { RichText } from '@playleaf/core/task';
import { patternInWords } from './marking/typed-text.ts';
import { isFullCredit, type Key, type Question } from './model.ts';
import { plainText } from './rich/plain-text.ts';
import { matchingAnswers } from './shown.ts';
import { promptInWords, solutionInWords } from './wording.ts';

/** A question in plain text, for previews and reports. */
export interface QuestionSummary {
  type: Question['type'];
  /** With the instructions that go with it, if there are any. */
  prompt: string;
  options: string[];
  /** The answers that earn full credit, or the right options. A cloze has one for each gap. */
  correct: string[];
}

function words(text: RichText): string {
  return plainText(text) || (text.text === '' ? '' : '[picture]');
}

function correctOf(key: Key): string[] {
  switch (key.type) {
    case 'truefalse':
      return [String(key.answer)];
    case 'numeric':
      return key.answers
        .filter(({ credit }) => isFullCredit(credit))
        .map(({ value }) => String(value ?? '*'));
    case 'short':
      return key.answers
        .filter(({ credit }) => isFullCredit(credit))
        .map(({ text }) => patternInWords(text));
    case 'cloze':
      return key.gaps.map((gap) =>
        gap.type === 'multiple' ? correctOf(gap).join(', ') : correctOf(gap)[0]!,
      );
    default:
      return solutionInWords(key).map(words);
  }
}

function optionsOf(key: Key): string[] {
  if ('options' in key) return key.options.map(({ text }) => words(text));
  if (key.type === 'truefalse') return ['true', 'false'];
  return key.type === 'matching' ? matchingAnswers(key) : [];
}

export function summarise(question: Question): QuestionSummary {
  const texts = [question.instructions, promptInWords(question)].flatMap((text) =>
    text?.text ? words(text) : [],
  );
  return {
    type: question.type,
    prompt: texts.join('\n'),
    options: optionsOf(question),
    correct: correctOf(question),
  };
}
