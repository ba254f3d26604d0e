// Changes to one question that keep as much of it as they can.
import type { RichText } from '@playleaf/core/task';
import { asText, GAP_MARKER, isFullCredit } from '@playleaf/questions/model';
import type { About, Gap, Key, Option, Question } from '@playleaf/questions/model';

const option = (credit: number): Option => ({ text: asText(''), credit });

export function blankKey(type: Key['type']): Key {
  switch (type) {
    case 'single':
    case 'multiple':
      return { type, options: [option(1), option(0), option(0), option(0)] };
    case 'truefalse':
      return { type, answer: true };
    case 'short':
      return { type, answers: [{ text: '', credit: 1 }] };
    case 'numeric':
      return { type, answers: [{ value: 0, tolerance: 0, credit: 1 }] };
    case 'matching':
      return { type, pairs: [1, 2, 3].map(() => ({ prompt: asText(''), answer: '' })) };
    case 'cloze':
      return { type, gaps: [] };
  }
}

export function blankQuestion(category?: string): Question {
  return { prompt: asText(''), category, ...blankKey('single') };
}

/** With several right options, each earns an equal share and each wrong one takes a share away. */
export function withRightOptions(options: Option[], right: boolean[], several: boolean): Option[] {
  const share = 1 / (right.filter(Boolean).length || 1);
  return options.map((one, at) => {
    if (several) return { ...one, credit: right[at] ? share : -share };
    const partial = isFullCredit(one.credit) ? 0 : one.credit;
    return { ...one, credit: right[at] ? 1 : partial };
  });
}

const KEY_FIELDS = [
  'options',
  'answer',
  'answers',
  'caseSensitive',
  'units',
  'pairs',
  'distractors',
  'gaps',
];

/** Options stay between the two kinds of choice. Everything that is not the key stays always. */
export function withType<T extends Key>(given: T, type: Key['type']): T {
  const rest = Object.fromEntries(
    Object.entries(given).filter(([name]) => !KEY_FIELDS.includes(name)),
  );
  if (!('options' in given) || (type !== 'single' && type !== 'multiple')) {
    return { ...rest, ...blankKey(type) } as T;
  }
  const first = given.options.findIndex(({ credit }) => credit > 0);
  const plain = given.options.map((one) => ({ ...one, credit: 0 }));
  const right = plain.map((_, at) => at === first);
  return {
    ...rest,
    type,
    options: withRightOptions(plain, right, type === 'multiple'),
  } as unknown as T;
}

/** A cloze gets a gap for each marker that its text has. */
export function withGapsFitted(question: Question): Question {
  if (question.type !== 'cloze') return question;
  const numbers = Array.from(question.prompt.text.matchAll(GAP_MARKER), ([, number]) =>
    Number(number),
  );
  const gaps = Array.from(
    { length: Math.min(Math.max(0, ...numbers), numbers.length) },
    (_, at) => question.gaps[at] ?? ({ ...blankKey('short'), weight: 1 } as Gap),
  );
  return { ...question, gaps };
}

const EMBEDDED = /data:[\w/+.-]+;base64,[\w+/=]+/g;

/** Embedded pictures are thousands of characters long, so a text field shows a short name for each. */
export class PictureNames {
  readonly #pictures: string[] = [];

  shorten({ text }: RichText): string {
    return text.replace(EMBEDDED, (data) => {
      if (!this.#pictures.includes(data)) this.#pictures.push(data);
      return `embedded:${this.#pictures.indexOf(data) + 1}`;
    });
  }

  restore(before: About['feedback'], typed: string): RichText {
    const text = typed.replace(
      /embedded:(\d+)/g,
      (name, number) => this.#pictures[number - 1] ?? name,
    );
    return { format: before?.format ?? 'text', text };
  }
}
