import { expect, test } from 'vitest';
import { read, readClean, readOne } from '../../testing/read.ts';

const SKY = 'single | Sky? | red / *blue / green';

test.each([
  ['as specified', 'Sky?\nA. red\nB. blue\nC. green\nANSWER: B'],
  ['in lower case', 'Sky?\na) red\nb) blue\nc) green\nanswer: b'],
  ['with brackets', 'Sky?\n(a) red\n(b) blue\n(c) green\nAns. (b)'],
  ['with no spaces', 'Sky?\nA)red\nB)blue\nC)green\nANSWER:B'],
  ['with no dots', 'Sky?\nA red\nB blue\nC green\nANSWER: B'],
  ['with one dot missing', 'Sky?\nA. red\nB blue\nC. green\nANSWER: B'],
  ['numbered', '12. Sky?\nA. red\nB. blue\nC. green\nCorrect answer: B.'],
  ['numbered in words', 'Question 3:\nSky?\nA: red\nB: blue\nC: green\nAnswer - B'],
  ['in Markdown', '**1. Sky?**\n- A) red\n- B) blue\n- C) green\n**Answer:** B'],
  ['double-spaced', 'Sky?\n\nA. red\n\nB. blue\n\nC. green\n\nANSWER: B\n'],
  ['with tabs', '1.\tSky?\n\tA.\tred\n\tB.\tblue\n\tC.\tgreen\nANSWER:\tB'],
  ['on one line', 'Sky?\nA) red B) blue C) green\nANSWER: B'],
  ['with numbered options', 'Sky?\n1) red\n2) blue\n3) green\nANSWER: 2'],
  ['with bullets', 'Sky?\n• red\n• blue\n• green\nANSWER: Blue'],
  ['with dashes and a letter as the key', 'Sky?\n- red\n- blue\n- green\nANSWER: B'],
  ['with Roman numerals', 'Sky?\n(i) red\n(ii) blue\n(iii) green\nANSWER: (ii)'],
  [
    'with a numeral and its text as the key',
    'Sky?\nI. red\nII. blue\nIII. green\nANSWER: II. blue',
  ],
  ['with no labels', '1. Sky?\nred\nblue\ngreen\nANSWER: blue'],
  ['with the key as text', 'Sky?\nA. red\nB. blue\nC. green\nANSWER: Blue'],
  ['with the key and its text', 'Sky?\nA. red\nB. blue\nC. green\nANSWER: B) blue'],
  ['with a star', 'Sky?\na) red\n*b) blue\nc) green'],
  ['with a note', 'Sky?\na) red\nb) blue (correct)\nc) green'],
  ['with the keys at the end', '1. Sky?\nA. red\nB. blue\nC. green\n\nAnswer key\n1. B'],
  ['in German', 'Sky?\nA. red\nB. blue\nC. green\nLösung: B'],
  ['with Cyrillic letters', 'Sky?\nа) red\nб) blue\nв) green\nОтвет: б'],
  ['with a Cyrillic lookalike as the key', 'Sky?\nA. red\nB. blue\nC. green\nANSWER: В'],
  ['with a skipped letter', 'Sky?\nA. red\nC. blue\nD. green\nANSWER: C'],
  ['inside a code fence', '```text\nSky?\nA. red\nB. blue\nC. green\nANSWER: B\n```'],
])('reads a question %s', async (_, source) => {
  expect(await readClean(source)).toEqual([SKY]);
});

test.each([
  ['A cell is what?\nA) small\nB) big\nANSWER: A', 'single | A cell is what? | *small / big'],
  [
    'A. Lincoln was a\nA. president\nB. king\nANSWER: A',
    'single | A. Lincoln was a | *president / king',
  ],
  [
    'Which?\nA. a long\n   option\nB. another\nlong one\nANSWER: A',
    'single | Which? | *a long option / another long one',
  ],
  ['Even?\nA. 2\nB. 3\nC. 4\nANSWER: A, C', 'multiple | Even? | *2 / 3 / *4'],
  [
    'Consider:\n1. Ice\n2. Fire\nWhich is hot?\nA. 1\nB. 2\nANSWER: B',
    'single | Consider: 1. Ice 2. Fire Which is hot? | 1 / *2',
  ],
  ['2.5 + 1 is\nA. 3.5\nB. 4\nANSWER: A', 'single | 2.5 + 1 is | *3.5 / 4'],
  ['First?\n- B\n- A\nANSWER: A', 'single | First? | B / *A'],
  ['Odd?\nI. 1\nII. 2\nIII. 3\nANSWER: I and III', 'multiple | Odd? | *1 / 2 / *3'],
  ['Sort:\nI. b\nII. a\nANSWER: II, I', 'short | Sort: I. b II. a | II, I'],
  ['Add:\n- 3 figs\n- 4 figs\nANSWER: 7', 'short | Add: - 3 figs - 4 figs | 7'],
  ['Output?\nx = 1\nprint(x)\nANSWER: 1', 'short | Output? x = 1 print(x) | 1'],
  ['Ice is hot.\nANSWER: False', 'truefalse | Ice is hot. | false'],
  ['Capital of Peru?\nAnswer: Lima', 'short | Capital of Peru? | Lima'],
])('reads %j', async (source, expected) => {
  expect(await readClean(source)).toEqual([expected]);
});

test('a number under a list could be the answer or a place, and the teacher is told', async () => {
  expect(await read('How many are birds?\n- owl\n- cat\n- hen\nANSWER: 2')).toMatchObject({
    lines: ['short | How many are birds? - owl - cat - hen | 2'],
    codes: ['aiken/doubtful-key@1'],
  });
});

test('tags stay text', async () => {
  const question = await readOne('Is <b>this</b> &amp; bold?\nA. <html>\nB. <body>\nANSWER: A');
  expect(question).toMatchObject({
    prompt: { format: 'text', text: 'Is <b>this</b> &amp; bold?' },
    options: [{ text: { format: 'text', text: '<html>' } }, {}],
  });
});

test('code with an empty line stays in its question', async () => {
  const { prompt } = await readOne(
    'What is printed?\n\nif x:\n    print(1)\nA. 1\nB. 2\nANSWER: A',
  );
  expect(prompt.text).toBe('What is printed?\n\nif x:\n    print(1)');
});

test('headings are categories, and instructions stay with their questions', async () => {
  const ask = (number) => `${number}. Word ${number}?\nA. x\nB. y\nANSWER: A\n`;
  const source = `Unit 1: Verbs\n\nChoose the right form.\n\n${ask(1)}${ask(2)}\nUnit 2\nRead this for questions 3-4.\n\nIt rained.\n\n${ask(3)}${ask(4)}${ask(5)}`;
  const { questions, codes } = await read(source);
  expect(codes).toEqual([]);
  const passage = 'Read this for questions 3-4.\n\nIt rained.';
  expect(questions.map(({ category, instructions }) => [category, instructions?.text])).toEqual([
    ['Unit 1: Verbs', 'Choose the right form.'],
    ['Unit 1: Verbs', 'Choose the right form.'],
    ['Unit 2', passage],
    ['Unit 2', passage],
    ['Unit 2', undefined],
  ]);
});

test('an explanation after the key is feedback, not the start of the next question', async () => {
  const { questions } = await read(
    'One?\nA. x\nB. y\nANSWER: A\nExplanation: Since\nit is.\n\nTwo?\nA. x\nB. y\nANSWER: B\nFeedback: Yes',
  );
  expect(questions.map(({ prompt, feedback }) => [prompt.text, feedback.text])).toEqual([
    ['One?', 'Since it is.'],
    ['Two?', 'Yes'],
  ]);
});

test('each broken question is reported by its line', async () => {
  const source = [
    'No key?\nA. x\nB. y',
    'Bad key?\nA. x\nB. y\nANSWER: E',
    'One option?\nA. x\nANSWER: A',
    'Twice?\nA. x\nB. y\nB. z\nANSWER: B',
    'Sky?\nA. red\nB. blue\nC. green\nANSWER: B',
    'Unfinished?',
  ].join('\n\n');
  const { lines, codes } = await read(source);
  expect(lines).toEqual([SKY]);
  expect(codes).toEqual([
    'aiken/no-key@1',
    'aiken/bad-key@5',
    'aiken/no-options@10',
    'aiken/bad-key@14',
    'aiken/no-options@26',
  ]);
});

test('a question with no options is not merged into the next one', async () => {
  const { lines, codes } = await read(
    'Why is grass green?\n\nSky?\nA. red\nB. blue\nC. green\nANSWER: B',
  );
  expect([lines, codes]).toEqual([[SKY], ['aiken/no-options@1']]);
});

test('a key whose letter and text disagree is refused', async () => {
  expect((await read('Sky?\nA. red\nB. blue\nANSWER: A) blue')).codes).toEqual(['aiken/bad-key@1']);
});

const PARTS =
  'Part 1\n1. Sky?\nA. red\nB. blue\n\nPart 2\n1. Grass?\nA. green\nB. pink\n\nAnswer key\n';
const TWO = ['single | Sky? | red / *blue', 'single | Grass? | *green / pink'];

test.each([
  ['numbering that starts again', `${PARTS}1. B\n1. A`],
  ['headings in the key list', `${PARTS}Part 1\n1. B\nPart 2\n1. A`],
  [
    'points',
    'Sky?\nA. red\nB. blue\nANSWER: B\nPOINT: 1\nGrass?\nA. green\nB. pink\nANSWER: A\nPOINT: 1',
  ],
  [
    'notes',
    '1. Sky?\nA. red\nB. blue\nANS: B PTS: 1\nDIF: Easy\n2. Grass?\nA. green\nB. pink\nANS: A',
  ],
  [
    'keys on the next line',
    'Sky?\nA. red\nB. blue\nAnswer:\nB\n\nGrass?\nA. green\nB. pink\nAnswer:\nA',
  ],
  ['F and G', '1. Sky?\nA. red\nB. blue\n\n2. Grass?\nF. green\nG. pink\n\nAnswers\n1. B 2. F'],
  ['Chinese labels', '1．Sky?\nA．red\nB．blue\n答案：B\n\n2．Grass?\nA．green\nB．pink\n答案：A'],
])('reads two questions with %s', async (_, source) => {
  expect(await readClean(source)).toEqual(TWO);
});

test('one listed key does not serve two questions of its number', async () => {
  expect((await read(`${PARTS}1. B`)).codes).toEqual(['aiken/no-key@2', 'aiken/no-key@7']);
});

test('a key that spells out two options marks both, or neither', async () => {
  const question = 'Even?\nA. two\nB. five\nC. four\nAnswer: ';
  expect(await readClean(`${question}A) two, C) four`)).toEqual([
    'multiple | Even? | *two / five / *four',
  ]);
  expect((await read(`${question}A) two, C) six`)).codes).toEqual(['aiken/bad-key@1']);
});

test('a star that disagrees with the key is reported', async () => {
  expect((await read('Sky?\nA. red\n*B. blue\nAnswer: A')).codes).toEqual(['aiken/doubtful-key@1']);
});

test('a line of options is not the key', async () => {
  expect(await readClean('Sky?\nOptions: red, blue\nAnswer: blue')).toEqual([
    'short | Sky? Options: red, blue | blue',
  ]);
});
