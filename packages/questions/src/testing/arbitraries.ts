import fc from 'fast-check';
import { asHtml, asText, gapMarker, type Question } from '../model.ts';

/** How many cases each property tries. */
export const runs = (usual: number) => ({ seed: 4, numRuns: Number(process.env.SEEDS ?? usual) });

const AWKWARD = [
  'a',
  'Zoë',
  'x2',
  ' ',
  ' ',
  '=',
  '~',
  '#',
  '####',
  '{',
  '}',
  ':',
  '::',
  '\\',
  '\\n',
  '%',
  '%50%',
  '->',
  '//',
  '*',
  '[html]',
  '<b>',
  '</b>',
  '&amp;',
  '&#39;',
  '$$',
  '\\(',
  '\\)',
  '"',
  'T',
  '$CATEGORY:',
  'ש',
  '😀',
  '_____',
  '?',
  '.',
];

const line = fc
  .array(fc.constantFrom(...AWKWARD), { minLength: 1, maxLength: 6 })
  .map((parts) => parts.join('').replace(/ +/g, ' ').trim() || 'a');
const word = fc.stringMatching(/^[a-z]{1,3}[\]:x ]?[a-z]$/);
const text = fc.oneof(
  line.map(asText),
  fc.tuple(line, line).map((lines) => asText(lines.join('\n'))),
  word.map((name) =>
    asHtml(`<b>${name}</b> &lt;= <img src="https://example.org/a?b=c#d" alt="{~}" />`),
  ),
);
const maybe = <T>(value: fc.Arbitrary<T>) => fc.option(value, { nil: undefined, freq: 2 });
const feedback = maybe(text);
const number = fc.oneof(
  fc.integer(),
  fc.double({ noNaN: true, min: -1e30, max: 1e30 }).map((value) => value + 0),
);

function oneRight<T extends object>(body: fc.Arbitrary<T>, least: number) {
  const graded = fc.tuple(
    body,
    fc.record({ credit: fc.constantFrom(1, 0, 0, 0.5, -0.25), feedback }),
  );
  return fc.tuple(fc.array(graded, { minLength: least, maxLength: 4 }), fc.nat()).map(([all, at]) =>
    all.map(([one, grade], index) => ({
      ...one,
      ...grade,
      ...(index === at % all.length && { credit: 1 }),
    })),
  );
}

const options = (least: number) => oneRight(fc.record({ text }), least);
const single = fc.record({ type: fc.constant('single'), options: options(2) });
const multiple = fc.record({
  type: fc.constant('multiple'),
  options: options(2).map((all) => {
    const right = all.filter(({ credit }) => credit > 0).length;
    return all.map((option) => ({
      ...option,
      credit: option.credit > 0 ? Number((1 / right).toFixed(7)) : -0.5,
    }));
  }),
});
const short = fc.record({
  type: fc.constant('short'),
  answers: oneRight(fc.record({ text: line }), 1),
  caseSensitive: maybe(fc.constant(true)),
});
const numeric = fc.record({
  type: fc.constant('numeric'),
  answers: oneRight(fc.record({ value: number, tolerance: fc.constantFrom(0, 0.5, 1e-9) }), 1),
});
const gap = fc
  .tuple(fc.oneof(single, multiple, short, numeric), fc.integer({ min: 1, max: 3 }))
  .map(([key, weight]) => ({ ...key, weight }));

const key = fc.oneof(
  single,
  multiple,
  short,
  numeric,
  fc.tuple(numeric, word).map(([plain, name]) => ({ ...plain, units: [{ name, multiplier: 1 }] })),
  fc.record({
    type: fc.constant('truefalse'),
    answer: fc.boolean(),
    feedbackIfRight: feedback,
    feedbackIfWrong: feedback,
  }),
  fc
    .tuple(fc.uniqueArray(line, { minLength: 3, maxLength: 3 }), text, text)
    .map(([answers, first, second]) => ({
      type: 'matching',
      pairs: [first, second].map((prompt, at) => ({ prompt, answer: answers[at] })),
      distractors: [answers[2]],
    })),
  fc.array(fc.tuple(line, gap), { minLength: 1, maxLength: 3 }).map((parts) => ({
    type: 'cloze',
    prompt: asText(parts.map(([words], at) => `${words} ${gapMarker(at)}`).join(' ')),
    gaps: parts.map(([, one]) => one),
  })),
);

const about = fc.record({
  prompt: text,
  instructions: maybe(text),
  feedback,
  difficulty: maybe(fc.integer({ min: 1, max: 5 })),
  name: maybe(line),
  category: maybe(fc.constantFrom('Cells', 'Cells/Walls', 'Input∕output')),
  tags: maybe(fc.array(word, { minLength: 1, maxLength: 2 })),
  notice: maybe(line),
});

/** Valid questions whose texts are full of the characters that mean something in GIFT. */
export const banks = fc
  .array(fc.tuple(about, key), { minLength: 1, maxLength: 3 })
  .map((all) => all.map(([one, its], at) => ({ ...one, ...its, id: `id-${at}` }) as Question));
