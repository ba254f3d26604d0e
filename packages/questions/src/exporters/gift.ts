import type { RichText } from '@playleaf/core/task';
import {
  BLANK,
  GAP_MARKER,
  type Gap,
  type GapKey,
  type Graded,
  type NumericAnswer,
  type Question,
} from '../model.ts';
import { guessRichText } from '../rich/guess.ts';
import { toHtml } from '../rich/plain-text.ts';
import { tidyNumber } from '../wording.ts';

const GAP_NAMES = {
  single: 'MULTICHOICE',
  multiple: 'MULTIRESPONSE',
  short: 'SHORTANSWER',
  numeric: 'NUMERICAL',
};

function escape(text: string): string {
  return text.replace(/[\\~=#{}:]/g, '\\$&').replaceAll('\n', '\\n');
}

/** Whether text would be taken for a format, a weight, a comment or a category. */
function startsLikeSyntax(text: string): boolean {
  return /^(?:\[\w+\]|%|\/\/|\$CATEGORY)/i.test(text);
}

function plain(text: string): string {
  return (startsLikeSyntax(text) ? '[plain]' : '') + escape(text);
}

/** Texts in a question have its format unless they state their own. */
function rich({ format, text }: RichText, inherited?: RichText['format']): string {
  if (format === 'html') return `[html]${escape(text)}`;
  const isClear =
    inherited !== 'html' &&
    !startsLikeSyntax(text) &&
    !/[<&]/.test(text) &&
    guessRichText(text).format === 'text';
  return (isClear ? '' : '[plain]') + escape(text);
}

function percent(credit: number): string {
  return `%${Number((credit * 100).toFixed(7))}%`;
}

function number({ value, tolerance }: NumericAnswer): string {
  if (value === undefined) return '*';
  return tolerance > 0 ? `${value}:${tolerance}` : String(value);
}

/** Each answer of a key, without its marker and weight. */
function answersOf(key: GapKey, format: RichText['format']): (Graded & { body: string })[] {
  const bodies =
    'options' in key
      ? key.options.map(({ text }) => rich(text, format))
      : key.answers.map((answer) => ('text' in answer ? plain(answer.text) : number(answer)));
  return ('options' in key ? key.options : key.answers).map(({ credit, feedback }, at) => ({
    credit,
    body: bodies[at]! + (feedback ? ` #${rich(feedback, format)}` : ''),
  }));
}

function answerLines(key: GapKey, format: RichText['format']): string[] {
  const answers = answersOf(key, format);
  const severalRight =
    key.type === 'single' && answers.filter(({ credit }) => credit === 1).length > 1;
  const isAllRight = answers.every(({ credit }) => credit >= 0.9995);
  return answers.map(({ credit, body }, at) => {
    if (key.type === 'multiple') return `~${credit === 0 ? '' : percent(credit)}${body}`;
    // With an arrow and no weight, a short answer would be read as a pair.
    if (key.type !== 'single')
      return `=${credit === 1 && !body.includes('->') ? '' : percent(credit)}${body}`;
    const isFirstRight = answers.findIndex((answer) => answer.credit >= 0.9995) === at;
    if (isFirstRight) return `=${credit === 1 ? '' : percent(credit)}${body}`;
    return `~${credit === 0 && !severalRight && !isAllRight ? '' : percent(credit)}${body}`;
  });
}

function embeddedGap(gap: Gap, format: RichText['format']): string {
  const name = GAP_NAMES[gap.type] + (gap.type === 'short' && gap.caseSensitive ? '_C' : '');
  const isEven = gap.type !== 'multiple';
  const answers = answersOf(gap, format).map(
    ({ credit, body }) => (isEven && credit === 1 ? '=' : percent(credit)) + body,
  );
  return `{${tidyNumber(gap.weight)}:${name}:${answers.join('~')}`;
}

function bodyOf(question: Question): string {
  const { prompt, feedback } = question;
  const { format } = prompt;
  const general = feedback ? [`####${rich(feedback, format)}`] : [];
  const text = rich(prompt);
  if (question.type === 'cloze') {
    return text.replace(GAP_MARKER, (marker, place: string) => {
      const gap = question.gaps[Number(place) - 1];
      return gap
        ? `${embeddedGap(gap, format)}${place === '1' ? general.map((line) => ` ${line}`).join('') : ''}}`
        : marker;
    });
  }
  let lines: string[];
  if (question.type === 'truefalse') {
    const { feedbackIfWrong: wrong, feedbackIfRight: right } = question;
    const notes = right ? [wrong, right] : wrong ? [wrong] : [];
    lines = [
      [
        question.answer ? 'TRUE' : 'FALSE',
        ...notes.map((note) => (note ? rich(note, format) : '')),
      ].join(' #'),
    ];
  } else if (question.type === 'matching') {
    // An arrow ends the left side, so there it is written as HTML.
    const side = (item: RichText): string =>
      item.text.includes('->') ? rich({ format: 'html', text: toHtml(item) }) : rich(item, format);
    const spare = (question.distractors ?? []).map((answer) => `= -> ${plain(answer)}`);
    lines = [
      ...question.pairs.map((pair) => `=${side(pair.prompt)} -> ${plain(pair.answer)}`),
      ...spare,
    ];
  } else {
    lines = answerLines(question, format);
  }
  const block = `{${question.type === 'numeric' ? '#' : ''}\n${[...lines, ...general].map((line) => `  ${line}\n`).join('')}}`;
  // Moodle shows the blank of a missing-word question where its answers stand.
  const [before, after, ...more] = text.split(BLANK);
  const isMissingWord =
    after !== undefined &&
    more.length === 0 &&
    /^ \p{L}/u.test(after) &&
    before!.endsWith(' ') &&
    question.type !== 'truefalse' &&
    question.type !== 'matching';
  return isMissingWord ? before + block + after : `${text} ${block}`;
}

function commentOf(question: Question, endsInstructions: boolean): string[] {
  const labels = [
    ['id', question.id],
    ...(question.tags ?? []).map((tag) => ['tag', tag]),
    ['tag', question.difficulty && `difficulty-${question.difficulty}`],
    ['case', question.type === 'short' && question.caseSensitive && 'sensitive'],
    ...(question.type === 'numeric' ? (question.units ?? []) : []).map((unit) => [
      'unit',
      `${unit.name}=${unit.multiplier}`,
    ]),
    ['instructions', endsInstructions && 'none'],
    ['notice', question.notice],
  ].flatMap(([name, value]) =>
    value
      ? `[${name}:${String(value)
          .replace(/[\]\\]/g, '\\$&')
          .replace(/\s+/g, ' ')}]`
      : [],
  );
  return labels.length > 0 ? [`// ${labels.join(' ')}`] : [];
}

/**
 * GIFT that Moodle reads, but for cloze questions, which are written with Moodle's embedded
 * answers. GIFT has no place for feedback by result, except in true/false questions.
 */
export function toGift(questions: readonly Question[]): string {
  const blocks = questions.flatMap((question, at) => {
    const previous = questions[at - 1];
    const { category, instructions, name } = question;
    const isNewCategory = category !== previous?.category;
    const standing = isNewCategory ? undefined : previous?.instructions;
    const isNewPassage =
      instructions && (instructions.text !== standing?.text || /\d/.test(instructions.text));
    return [
      ...(isNewCategory
        ? [`$CATEGORY: ${category?.replace(/\s+/g, ' ').replaceAll('∕', '//') ?? 'top'}`]
        : []),
      ...(isNewPassage
        ? [`[${instructions.format === 'html' ? 'html' : 'plain'}]${escape(instructions.text)}`]
        : []),
      [
        ...commentOf(question, standing !== undefined && !instructions),
        (name ? `::${escape(name)}:: ` : '') + bodyOf(question),
      ].join('\n'),
    ];
  });
  return `${blocks.join('\n\n')}\n`;
}

/** How many of the questions would lose something as GIFT, or not open in Moodle. */
export function giftCaveats(questions: readonly Question[]): string[] {
  const cloze = questions.filter(({ type }) => type === 'cloze').length;
  const feedback = questions.filter(
    (one) =>
      one.feedbackIfPartly ??
      (one.type !== 'truefalse' && (one.feedbackIfRight ?? one.feedbackIfWrong)),
  ).length;
  return [
    ...(cloze > 0
      ? [`Playleaf reads cloze questions in GIFT, but Moodle does not. This bank has ${cloze}.`]
      : []),
    ...(feedback > 0
      ? [
          `GIFT has no place for the right and wrong feedback of ${feedback} of the questions. JSON keeps it.`,
        ]
      : []),
  ];
}
