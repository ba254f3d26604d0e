import { readPlacedQuestions } from '@playleaf/questions/read';
import { expect, test } from 'vitest';
import { PictureNames, withGapsFitted, withRightOptions, withType } from './edits.ts';
import {
  categoriesOf,
  choicesOf,
  chosenQuestions,
  EMPTY_SHEET,
  withQuestion,
  withReading,
} from './sheet.ts';

const read = async (text, sheet = EMPTY_SHEET) =>
  withReading(sheet, await readPlacedQuestions(text));
const outline = ({ items }) =>
  items.map(({ question, problems }) => [
    question?.prompt.text,
    ...problems.map(({ code }) => code),
  ]);

test('each problem stands with its question, or where the question was', async () => {
  const sheet = await read(
    ['Essay {}', 'One? {T}', 'Half? {~%50%a ~b}', 'Unfinished? {~a ~b}', 'Two? {F}'].join('\n\n'),
  );
  expect(outline(sheet)).toEqual([
    [undefined, 'question/not-playable'],
    ['One?'],
    ['Half?', 'question/weights'],
    [undefined, 'question/no-key'],
    ['Two?'],
  ]);
  expect(sheet.items[3].remains.prompt.text).toBe('Unfinished?');
  const mended = withQuestion(sheet, sheet.items[3].key, sheet.items[1].question);
  expect(outline(mended)[3]).toEqual(['One?']);
});

test.each([
  [
    'a table',
    'Question,Option 1,Option 2,Correct answer\nOne?,a,b,1\nTwo?,a,b,2\nThree?,a,b,1\nFour?,c,d,7',
  ],
  ['Aiken', 'One?\nA. a\nB. b\nANSWER: A\n\nFour?\nA. c\nB. d\nANSWER: F'],
])('a question of %s whose key is bad keeps its wording for mending', async (_, text) => {
  const { question, remains } = (await read(text)).items.at(-1);
  expect([question, remains.prompt.text, remains.options.map(({ text }) => text.text)]).toEqual([
    undefined,
    'Four?',
    ['c', 'd'],
  ]);
});

test('a second file is added to the first, and unticked categories are left out', async () => {
  const sheet = await read('$CATEGORY: Cells\n\nTwo? {T}\n\nThree? {T}', await read('One? {T}'));
  expect(sheet.items.map(({ key }) => key)).toEqual([1, 2, 3]);
  expect([...categoriesOf(sheet)]).toEqual([
    ['', 1],
    ['Cells', 2],
  ]);
  expect(
    chosenQuestions({ ...sheet, skipped: ['Cells'] }).map(({ prompt }) => prompt.text),
  ).toEqual(['One?']);
});

test('a term list offers its choices', async () => {
  const bank = await readPlacedQuestions('gato\tcat\nperro\tdog\npez\tfish\nave\tbird');
  expect(choicesOf(bank).map(({ option }) => option)).toEqual(
    expect.arrayContaining(['prompt', 'answers']),
  );
});

test('ticking every option earns nothing, and moving the key keeps partial credit and feedback', async () => {
  const [{ question }] = (await read('Q? {=a ~%50%b#Nearly ~c ~d}')).items;
  const credits = (options) => options.map(({ credit }) => credit);
  expect(credits(withRightOptions(question.options, [true, true, false, false], true))).toEqual([
    0.5, 0.5, -0.5, -0.5,
  ]);
  const moved = withRightOptions(question.options, [false, false, true, false], false);
  expect([credits(moved), moved[1].feedback.text]).toEqual([[0, 0.5, 1, 0], 'Nearly']);
});

test('another type keeps the wording and drops the old key, and gaps follow their markers', async () => {
  const [{ question }] = (await read('A [[1]] and [[2]]? {=a ~b}')).items;
  const cloze = withGapsFitted(withType(question, 'cloze'));
  expect([cloze.prompt, cloze.options, cloze.gaps.length]).toEqual([question.prompt, undefined, 2]);
  expect(withType(question, 'multiple').options.map(({ text }) => text.text)).toEqual(['a', 'b']);
});

test('an embedded picture is short while it is edited, and whole afterwards', () => {
  const names = new PictureNames();
  const prompt = { format: 'html', text: '<img src="data:image/png;base64,AAAA+/==">' };
  expect(names.shorten(prompt)).toBe('<img src="embedded:1">');
  expect(names.restore(prompt, `Look: ${names.shorten(prompt)}`)).toEqual({
    format: 'html',
    text: `Look: ${prompt.text}`,
  });
});
