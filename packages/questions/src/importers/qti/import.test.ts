import { expect, test } from 'vitest';
import { choices, equals, item, material, PICTURE, qti, rule, typed } from '../../testing/files.ts';
import { creditFor, read, readClean, readOne, zip } from '../../testing/read.ts';

const type = (name) => ({ question_type: `${name}_question` });
const sky = (fields, prompt = 'Sky?') =>
  item(fields, prompt, choices('r', ['red', 'blue']), rule(equals(2)));
const SKY = 'single | Sky? | red / *blue';
const blank = (name, texts) => choices(`response_${name}`, texts, '', name);

test.each([
  [sky(type('multiple_choice')), SKY],
  [sky({ cc_profile: 'cc.multiple_choice.v0p1' }), SKY],
  [sky({}), SKY],
  [
    item(
      { cc_profile: 'cc.true_false.v0p1' },
      'Hot?',
      choices('r', ['Verdadero', 'Falso']),
      rule(equals(2)),
    ),
    'truefalse | Hot? | false',
  ],
  [
    item(
      type('multiple_answers'),
      'Even?',
      choices('r', ['2', '3', '4', '']),
      rule(`<and>${equals(1)}<not>${equals(2)}</not>${equals(3)}</and>`),
    ),
    'multiple | Even? | *2 / 3 / *4',
  ],
  [item({}, 'Sky?', choices('r', ['red', 'blue']), rule(equals(1), 0) + rule(equals(2), 5)), SKY],
  [
    item({ cc_profile: 'cc.fib.v0p1' }, 'Colour?', typed(), rule(equals('grey') + equals('gray'))),
    'short | Colour? | grey / gray',
  ],
  [
    item(
      type('matching'),
      'Match.',
      choices('a', ['1', '2', '3'], '', 'two') + choices('b', ['1', '2', '3'], '', 'one'),
      rule(equals(2, 'a'), 50) + rule(equals(1, 'b'), 50),
    ),
    'matching | Match. | two → 2 / one → 1',
  ],
  [
    item(
      type('fill_in_multiple_blanks'),
      '[b] x[0] [a]',
      blank('a', ['grey', 'gray']) + blank('b', ['red']),
      rule(equals(1, 'response_a')),
    ),
    'cloze | _____ x[0] _____ | red / grey',
  ],
  [
    item(
      type('multiple_dropdowns'),
      'It is [a].',
      blank('a', ['red', 'blue']),
      rule(equals(2, 'response_a')),
    ),
    'cloze | It is _____. | blue',
  ],
  [
    item(
      type('ordering'),
      'Sort.',
      choices('r', ['b', 'a'], 'rcardinality="Ordered"'),
      rule(equals(2) + equals(1)),
    ),
    'cloze | Sort. 1. _____ 2. _____ | a / b',
  ],
  [
    item(
      type('categorization'),
      'Sort.',
      choices('e', ['2', '3', '4'], '', 'Even') + choices('o', ['2', '3', '4'], '', 'Odd'),
      rule(equals(1, 'e') + equals(3, 'e')) + rule(equals(2, 'o')),
    ),
    'cloze | Sort. Even _____ Odd _____ | 2, 4 / 3',
  ],
  [
    sky(
      {},
      'Is <img class="equation_image" src="https://example.org/equation_images/x" data-equation-content="x&lt;2">?',
    ),
    'single | Is \\(x<2\\)? | red / *blue',
  ],
  [sky({}, '<img src="/equation_images/%255Cpi?scale=1">'), 'single | \\(\\pi\\) | red / *blue'],
])('reads case %#', async (one, expected) => {
  expect(await readClean(qti([one]))).toEqual([expected]);
});

test('a number is right within any of its ranges', async () => {
  const range = (low, high) =>
    `<vargte respident="r">${low}</vargte><varlte respident="r">${high}</varlte>`;
  const question = await readOne(
    qti([
      item(
        type('numerical'),
        'Size?',
        typed('fibtype="Decimal"'),
        rule(`<or>${equals(5)}<and>${range(4.5, 5.5)}</and></or>`) + rule(range(10, 20)),
      ),
    ]),
  );
  expect(['4.5', '5.6', '20', '21'].map((sent) => creditFor(question, sent))).toEqual([1, 0, 1, 0]);
});

test('a New Quizzes blank may ask only that the answer is contained', async () => {
  const slot = blank('a', ['red']).replace(
    'ident="1"',
    'ident="1" scoring_algorithm="TextContainsAnswer" answer_type="openEntry"',
  );
  const question = await readOne(qti([item(type('fill_in_multiple_blanks'), 'It is [a].', slot)]));
  expect([creditFor(question, ['dark red']), creditFor(question, ['blue'])]).toEqual([1, 0]);
});

test('feedback goes to its option or to the question', async () => {
  const notes = ['1_fb', 'general_fb', 'correct_fb']
    .map((ident) => `<itemfeedback ident="${ident}">${material(ident)}</itemfeedback>`)
    .join('');
  const rules =
    rule(equals(1), 0, '<displayfeedback linkrefid="1_fb"/>') +
    rule(equals(2), 100, '<displayfeedback linkrefid="correct_fb"/>');
  expect(
    await readOne(qti([item({}, 'Sky?', choices('r', ['red', 'blue']), rules, notes)])),
  ).toMatchObject({
    options: [{ feedback: { text: '1_fb' } }, { credit: 1 }],
    feedback: { text: 'general_fb' },
    feedbackIfRight: { text: 'correct_fb' },
  });
});

test('a stimulus goes only with the questions that name it', async () => {
  const items = [
    item({ ...type('text_only'), ident: 'p' }, 'A poem.'),
    sky({ parent_stimulus_item_ident: 'p' }),
    sky({}),
  ];
  expect(await readClean(qti(items))).toEqual(['single | A poem.\nSky? | red / *blue', SKY]);
});

test('essays and formulas are reported, and so is a bank that is not there', async () => {
  const items = [
    item(type('essay'), 'Discuss.', typed()),
    item(type('calculated'), '[x]?', typed()),
    '<sourcebank_ref>b</sourcebank_ref>',
  ];
  const { codes, problems } = await read(qti(items));
  expect(codes).toEqual([
    'question/not-playable@3',
    'question/not-playable@4',
    'qti/bank-reference@5',
  ]);
  expect(problems[2].message).toContain('Export the whole course, or the bank');
});

test('a course export gives each question once, with its pictures', async () => {
  const asked = (fields) =>
    sky(fields, 'Sky? <img src="%24IMS-CC-FILEBASE%24/Quiz%20Files/sky.png?canvas_download=1">');
  const { questions, codes, format } = await read(
    zip({
      'imsmanifest.xml': '<manifest/>',
      'quiz/assessment_qti.xml': qti([asked({ cc_profile: 'cc.multiple_choice.v0p1' })]),
      'non_cc_assessments/quiz.xml.qti': qti([
        asked({ assessment_question_identifierref: 'filed' }),
        '<sourcebank_ref>bank</sourcebank_ref>',
      ]),
      'non_cc_assessments/bank.xml.qti': qti(
        [asked({ ident: 'filed' }), sky({ ident: 'other' }, 'Sea?')],
        'objectbank',
        'bank',
      ),
      'web_resources/Quiz Files/sky.png': Buffer.from(PICTURE, 'base64'),
      'web_resources/sky.png': 'another',
      '__MACOSX/._quiz.xml': '<questestinterop>',
    }),
  );
  expect([format, codes]).toEqual(['qti', []]);
  expect(questions.map(({ prompt }) => prompt.text)).toEqual([
    `Sky? <img src="data:image/png;base64,${PICTURE}" />`,
    'Sea?',
  ]);
});

test('QTI 2 is refused by name', async () => {
  const file = '<?xml version="1.0"?><assessmentItem identifier="a"></assessmentItem>';
  expect([(await read(file)).codes, (await read(zip({ 'a.xml': file }))).codes]).toEqual([
    ['qti/version'],
    ['qti/version'],
  ]);
});
