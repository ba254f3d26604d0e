import { expect, test } from 'vitest';
import { questionTask, questionType } from '../../question-type.ts';
import { answer, moodle, PICTURE, quiz } from '../../testing/files.ts';
import { creditFor, read, readClean, readOne } from '../../testing/read.ts';

const YES_NO = answer('yes', 100) + answer('no', 0);
const pair = (left, right) =>
  `<subquestion><text>${left}</text><answer><text>${right}</text></answer></subquestion>`;
const word = (text, group) =>
  `<selectoption><text>${text}</text><group>${group}</group></selectoption>`;

test.each([
  [
    moodle('multichoice', '<p>Sky?</p>', answer('blue', 100) + answer('red', -33.33333)),
    'single | Sky? | *blue / red',
  ],
  [
    moodle(
      'multichoice',
      'Even?',
      `<single>false</single>${answer('2', 50)}${answer('4', 50)}${answer('5', -50)}`,
    ),
    'multiple | Even? | *2 / *4 / 5',
  ],
  [
    moodle('multichoiceset', 'Even?', answer('2', 100) + answer('4', 100) + answer('5', 0)),
    'multiple | Even? | *2 / *4 / 5',
  ],
  [
    moodle('multichoice', 'Break?', answer('&lt;br&gt;', 100) + answer('a &amp;lt; b', 0)),
    'single | Break? | *<br> / a < b',
  ],
  [
    moodle('truefalse', 'Hot?', answer('false', 100) + answer('true', 0)),
    'truefalse | Hot? | false',
  ],
  [
    moodle('truefalse', 'Hot?', answer('Tosi', 0) + answer('Epätosi', 100)),
    'truefalse | Hot? | false',
  ],
  [
    moodle('shortanswer', 'Sign?', answer('a &lt; b', 100) + answer('*', 0)),
    'short | Sign? | a < b',
  ],
  [
    moodle('matching', 'Match.', pair('one', '1') + pair('two', '2') + pair('', '3')),
    'matching | Match. | one → 1 / two → 2',
  ],
  [
    moodle(
      'gapselect',
      'The [[3]] [[2]].',
      word('dog', 1) + word('purrs', 2) + word('cat', 1) + word('barks', 2),
    ),
    'cloze | The _____ _____. | cat / purrs',
  ],
  [
    moodle('ordering', 'Sort.', answer('b', 2) + answer('a', 1)),
    'cloze | Sort. 1. _____ 2. _____ | a / b',
  ],
  [
    moodle(
      'cloze',
      '\\(\\frac{1}{2}\\) is {2:NM:=0,5:0.1} or {:MCV:a third~=a half#Yes} {1:SA:=a\\}b &amp; c}',
    ),
    'cloze | \\(\\frac{1}{2}\\) is _____ or _____ _____ | 0.5 / a half / a}b & c',
  ],
  [
    '<QUESTION type="multichoice"><questiontext><text>A <b>bold</b><br> & bare</text></questiontext>' +
      YES_NO +
      '</QUESTION>',
    'single | A bold & bare | *yes / no',
  ],
])('reads case %#', async (question, expected) => {
  expect(await readClean(quiz(question))).toEqual([expected]);
});

test('marks with tolerances, units and the weights of gaps', async () => {
  const units =
    '<units><unit><multiplier>1</multiplier><unit_name>m</unit_name></unit><unit><multiplier>100</multiplier><unit_name>cm</unit_name></unit></units>';
  const length = await readOne(
    quiz(
      moodle(
        'numerical',
        'Length?',
        answer('2', 100, '<tolerance>0.1</tolerance>') +
          answer('2', 50, '<tolerance>1</tolerance>') +
          units,
      ),
    ),
  );
  expect(['2.1', '205 cm', '3 m', '205'].map((sent) => creditFor(length, sent))).toEqual([
    1, 1, 0.5, 0,
  ]);
  const cloze = await readOne(quiz(moodle('cloze', '{3:SAC:=Na} {1:SA:=Cl}')));
  expect([creditFor(cloze, ['Na', 'x']), creditFor(cloze, ['na', 'cl'])]).toEqual([0.75, 0.25]);
});

test('keeps categories, tags and feedback, but not stock phrases', async () => {
  const rest = `<generalfeedback><text>Always</text></generalfeedback><correctfeedback><text>Your answer is correct.</text></correctfeedback><incorrectfeedback><text>Again</text></incorrectfeedback><tags><tag><text>sky</text></tag><tag><text>easy</text></tag></tags>${answer('yes', 100)}${answer('no', 0, '<feedback><text>Not no</text></feedback>')}`;
  const question = await readOne(
    quiz(
      '<question type="category"><category><text>$course$/top/Weather</text></category></question>',
      moodle('multichoice', 'Blue?', rest),
    ),
  );
  expect(question).toMatchObject({ category: 'Weather', tags: ['sky'], difficulty: 2 });
  const said = (index) => questionType.mark(question, [index]).feedback.map(({ text }) => text);
  expect([said(0), said(1)]).toEqual([['Always'], ['Not no', 'Again', 'Always']]);
});

test('one prompt with two pictures is two questions, and file names and comments are gone', async () => {
  const ask = (data) =>
    moodle(
      'multichoice',
      '<!-- © A. Sample --><!-- key: yes -->What?<img src="@@PLUGINFILE@@/a%20cell.png?time=1">',
      YES_NO,
      `<file name="a cell.png" path="/" encoding="base64">${data}</file>`,
    );
  const { questions, codes } = await read(quiz(ask(PICTURE), ask(`${PICTURE}\nAAAA`)));
  expect(codes).toEqual([]);
  expect(questions[0]).toMatchObject({
    prompt: { text: `What?<img src="data:image/png;base64,${PICTURE}" />` },
    notice: '© A. Sample',
  });
  expect(new Set(questions.map((question) => questionTask(question).id)).size).toBe(2);
});

test('a picture that did not come along is reported', async () => {
  const { problems, lines } = await read(
    quiz(moodle('multichoice', 'What? <img src="@@PLUGINFILE@@/gone.png" alt="A cell">', YES_NO)),
  );
  expect(lines).toEqual(['single | What? [A cell] | *yes / no']);
  expect(problems).toMatchObject([
    { code: 'question/missing-file', line: 3, message: expect.stringContaining('gone.png') },
  ]);
});

test('fixed spaces that indent code are kept', async () => {
  const { prompt } = await readOne(
    quiz(moodle('multichoice', 'if\u00a0x:<br>\u00a0\u00a0y', YES_NO)),
  );
  expect(prompt.text).toBe('if x:<br />&nbsp;&nbsp;y');
});

test('a description stays with the questions after it; essays and calculated ones are reported', async () => {
  const { lines, codes } = await read(
    quiz(
      moodle('description', 'Look up.'),
      moodle('essay', 'Discuss.'),
      moodle('calculated', '{a}?'),
      moodle('multichoice', 'Blue?', YES_NO),
    ),
  );
  expect([lines, codes]).toEqual([
    ['single | Look up.\nBlue? | *yes / no'],
    ['question/not-playable@4', 'question/not-playable@5'],
  ]);
});

test('a file that is cut short keeps only its whole questions', async () => {
  const whole = quiz(
    moodle('multichoice', 'One?', YES_NO),
    moodle('multichoice', 'Two?', YES_NO + answer('maybe', 0)),
  );
  const { lines, codes } = await read(whole.slice(0, whole.indexOf('maybe')));
  expect([lines, codes]).toEqual([['single | One? | *yes / no'], ['xml/cut-short@4']]);
});

test('entities of a DTD are never expanded', async () => {
  const dtd =
    '<!DOCTYPE quiz [<!ENTITY a "ha"><!ENTITY b "&a;&a;"><!ENTITY c SYSTEM "notes.txt">]>';
  const { lines, codes } = await read(
    `${dtd}<quiz><question type="multichoice"><questiontext><text>&b;&c;</text></questiontext>${YES_NO}</question></quiz>`,
  );
  expect([lines, codes]).toEqual([['single | &b;&c; | *yes / no'], ['xml/entities@1']]);
});

test('a true/false question may answer no before yes', async () => {
  const { lines } = await read(`<quiz><question type="truefalse">
    <questiontext><text>Ist Eis heiß?</text></questiontext>
    <answer fraction="100"><text>Nein</text></answer><answer fraction="0"><text>Ja</text></answer>
  </question></quiz>`);
  expect(lines).toEqual(['truefalse | Ist Eis heiß? | false']);
});
