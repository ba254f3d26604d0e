import fc from 'fast-check';
import { expect, test } from 'vitest';
import { FORMATS } from './bank.ts';
import { toGift } from './exporters/gift.ts';
import { toJson } from './exporters/json.ts';
import { questionType } from './question-type.ts';
import { readQuestions } from './read.ts';
import { SAMPLE_BANK } from './sample.ts';
import { summarise } from './summary.ts';
import { runs } from './testing/arbitraries.ts';
import {
  answer,
  choices,
  equals,
  item,
  moodle,
  qti,
  quiz,
  rule,
  typed,
  workbook,
} from './testing/files.ts';
import { zip } from './testing/read.ts';

const QTI = qti([
  item(
    { question_type: 'multiple_dropdowns_question' },
    'It is [a].',
    choices('response_a', ['x', 'y']),
    rule(equals(2, 'response_a')),
  ),
  item({ question_type: 'numerical_question' }, 'Size?', typed(), rule(equals(2))),
  item(
    { question_type: 'matching_question' },
    'Match.',
    choices('a', ['1', '2'], '', 'one'),
    rule(equals(1, 'a')),
  ),
]);
const TEXTS = [
  `${SAMPLE_BANK.slice(0, 900)}\n\n[markdown]A {1:MR:=a~b} and {#1..2}.`,
  'Unit 1\n\nChoose one.\n\n1. Sky?\nA. red\nB. blue\nANSWER: B\nExplanation: So.\n2. Sea?\na) x b) y c) z\n\nAnswers\n2. a',
  'Title\nQuestion,Type,Option 1,Option 2,Correct,Image\n"Sky, today?",MC,red,blue,2,a.png\nHot?,TF,,,true\nSize?,numeric,,,1..2',
  '1;Sky?;red;blue;20;2\n2;Sea?;wet;dry;20;1',
  '#html:true\nuno - one\ndos - <b>two</b>\ntres - three',
  quiz(
    moodle('cloze', '<p>{1:NM:=2:1#Yes} {1:MC:=a~b}</p>'),
    moodle('truefalse', 'Hot?', answer('true', 100)),
    moodle('ordering', 'Sort.', answer('a', 1) + answer('b', 2)),
  ),
  QTI,
  toJson((await readQuestions(SAMPLE_BANK)).questions.slice(1, 6)),
];
const TOKENS = [
  '{',
  '}',
  '=',
  '~',
  '#',
  '::',
  '%',
  '\\',
  '\n',
  '\n\n',
  '"',
  ',',
  ';',
  '\t',
  '<',
  '>',
  '</',
  '&',
  '[[1]]',
  '->',
  'A. ',
  'ANSWER:',
  '1e999',
  '-',
  '*',
  'null',
  '__proto__',
  'constructor',
  '\ud800',
  '\ufdd3',
  '\0',
];

const edits = fc.array(fc.tuple(fc.nat(), fc.nat(30), fc.constantFrom('', ...TOKENS)), {
  minLength: 1,
  maxLength: 8,
});
const edited = fc
  .tuple(fc.constantFrom(...TEXTS), edits)
  .map(([text, changes]) =>
    changes.reduce(
      (now, [at, cut, token]) =>
        now.slice(0, at % (now.length + 1)) +
        token +
        now.slice((at % (now.length + 1)) + (token ? cut % 2 : cut)),
      text,
    ),
  );
const soup = fc
  .array(fc.constantFrom('a', ' ', '1', 'B) ', ...TOKENS), { maxLength: 60 })
  .map((tokens) => tokens.join(''));
const archives = fc
  .tuple(
    fc.constantFrom(
      zip({ 'quiz.xml': QTI }),
      workbook({
        Quiz: [
          ['Question', 'Answer'],
          ['Two?', 2],
        ],
      }),
    ),
    fc.nat(),
    fc.nat(255),
  )
  .map(([file, at, byte]) => file.with(at % file.length, byte));

async function staysSound(source, format) {
  const { questions, problems } = await readQuestions(source, { format });
  if (questions.length === 0) expect(problems[0].severity).toBe('error');
  for (const { code, message } of problems)
    expect(`${code} ${message}`).toMatch(/^[a-z]+\/[a-z-]+ .*\.$/s);
  for (const question of questions) {
    expect(summarise(question).correct.length).toBeGreaterThan(0);
    expect(questionType.show(question, 's').type).toBe(question.type);
    expect(questionType.interaction(question).description).not.toBe('');
  }
  expect(toGift(questions)).toBeTypeOf('string');
  // The server reads again what a browser has read, and must lose nothing.
  expect((await readQuestions(toJson(questions))).questions).toHaveLength(questions.length);
}

test.each([
  ['edited files', edited, 1000],
  ['loose syntax', soup, 500],
  ['random bytes', fc.uint8Array({ maxLength: 200 }), 100],
  ['damaged archives', archives, 100],
  ['any JSON', fc.jsonValue(), 100],
])('%s give playable questions or a reason, and never a crash', async (_, sources, count) => {
  const format = fc.option(fc.constantFrom(...FORMATS), { nil: undefined, freq: 2 });
  await fc.assert(fc.asyncProperty(sources, format, staysSound), runs(count));
});
