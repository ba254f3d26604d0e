import { ProblemError } from '@playleaf/core/problem';
import type { About, Graded, Key, Option, Unit } from '../../model.ts';
import { say } from '../../problems/say.ts';
import { notPlayable } from '../../reading/findings.ts';
import { htmlToText } from '../../rich/sanitise.ts';
import { orderingQuestion } from '../arranging.ts';
import { choiceKey, readBoolean } from '../choices.ts';
import { readInterval, readKeyNumber } from '../numbers.ts';
import { child, children, descendants, textOf, type XmlElement } from '../xml/tree.ts';
import { readCloze, readWordGaps } from './gaps.ts';
import type { Texts } from './texts.ts';

type ReadKey = (texts: Texts) => Key & Partial<About>;

function graded(answer: XmlElement, texts: Texts): Graded {
  const stated = answer.attributes.fraction ?? textOf(child(answer, 'fraction'));
  const percent = /^\s*-?\d*[.,]?\d+/.exec(stated)?.[0].replace(',', '.') ?? '0';
  return { credit: Number(`${percent}e-2`), feedback: texts.optional(child(answer, 'feedback')) };
}

function optionsOf(texts: Texts): Option[] {
  return children(texts.question, 'answer').map((answer) => ({
    text: texts.rich(answer),
    ...graded(answer, texts),
  }));
}

/** Short answers and the right-hand sides of pairs are plain, though generators wrap them in tags. */
function plainOf(element: XmlElement | undefined): string {
  const text = textOf(element);
  return /^<(p|span|div)\b.+<\/\1>$/s.test(text) ? htmlToText(text) : text;
}

const readChoice: ReadKey = (texts) => {
  const isMultiple = /^(?:false|0)$/i.test(textOf(child(texts.question, 'single')));
  return { type: isMultiple ? 'multiple' : 'single', options: optionsOf(texts) };
};

const readTickAll: ReadKey = (texts) => {
  const options = optionsOf(texts);
  return choiceKey(
    options,
    options.flatMap(({ credit }, at) => (credit > 0 ? at : [])),
    'multiple',
  );
};

function readYesOrNo(word: string): boolean | undefined {
  if (/^(?:yes|ja|s[ií]m?|oui|да)$/i.test(word)) return true;
  return /^(?:no|nein|nee|non|não|нет)$/i.test(word) ? false : undefined;
}

const readTrueFalse: ReadKey = (texts) => {
  const answers = children(texts.question, 'answer').map((answer, at) => ({
    // Old files have translated words, with true first.
    value: readBoolean(plainOf(answer)) ?? readYesOrNo(plainOf(answer)) ?? at === 0,
    ...graded(answer, texts),
  }));
  const [right, second] = answers.filter(({ credit }) => credit > 0);
  if (!right || second) {
    throw new ProblemError('question/no-key', say('moodle.trueFalse'));
  }
  const wrong = answers.find((answer) => answer !== right);
  return {
    type: 'truefalse',
    answer: right.value,
    feedbackIfRight: right.feedback,
    feedbackIfWrong: wrong?.feedback,
  };
};

const readShort: ReadKey = (texts) => ({
  type: 'short',
  answers: children(texts.question, 'answer').map((answer) => ({
    text: plainOf(answer),
    ...graded(answer, texts),
  })),
  caseSensitive: /^(?:1|true)$/i.test(textOf(child(texts.question, 'usecase'))) || undefined,
});

const readNumeric: ReadKey = (texts) => {
  const { question, findings } = texts;
  const answers = children(question, 'answer').map((answer) => {
    const interval = readInterval(plainOf(answer) || '*', findings, answer.line);
    const tolerance = textOf(child(answer, 'tolerance'));
    if (tolerance) interval.tolerance ||= Math.abs(readKeyNumber(tolerance, findings, answer.line));
    return { ...interval, ...graded(answer, texts) };
  });
  const units: Unit[] = descendants(question, 'unit')
    .map((unit) => ({
      name: textOf(child(unit, 'unit_name')),
      multiplier: Number(textOf(child(unit, 'multiplier')) || 1),
    }))
    .filter(({ name, multiplier }) => name !== '' && multiplier > 0 && Number.isFinite(multiplier));
  return { type: 'numeric', answers, units: units.length > 0 ? units : undefined };
};

const readMatching: ReadKey = (texts) => ({
  type: 'matching',
  pairs: children(texts.question, 'subquestion').map((pair) => ({
    prompt: texts.rich(pair),
    answer: plainOf(child(pair, 'answer')),
  })),
});

const readOrdering: ReadKey = (texts) => {
  // Here the fraction is the item's position.
  const items = optionsOf(texts).toSorted((a, b) => a.credit - b.credit);
  return orderingQuestion(
    texts.prompt(),
    items.map(({ text }) => text),
  );
};

const READERS = new Map<string, ReadKey>(
  Object.entries({
    multichoice: readChoice,
    multichoiceset: readTickAll,
    oumultiresponse: readTickAll,
    truefalse: readTrueFalse,
    shortanswer: readShort,
    numerical: readNumeric,
    matching: readMatching,
    match: readMatching,
    ddmatch: readMatching,
    cloze: readCloze,
    multianswer: readCloze,
    gapselect: readWordGaps,
    ddwtos: readWordGaps,
    ordering: readOrdering,
  }),
);

export function readKey(type: string, texts: Texts): ReturnType<ReadKey> {
  const read = READERS.get(type);
  if (read) return read(texts);
  const kind =
    type === 'essay'
      ? say('kind.essay')
      : type.startsWith('calculated')
        ? say('kind.calculated')
        : say('kind.other', { type: `"${type.slice(0, 40)}"` });
  const words = htmlToText(texts.source(texts.promptElement).slice(0, 2000));
  throw notPlayable(kind, words || textOf(child(texts.question, 'name')));
}
