import { describe, expect, test } from 'vitest';
import { workbook } from '../../testing/files.ts';
import { creditFor, read, readClean, readOne } from '../../testing/read.ts';

const BOTH = ['single | Sky? | red / *blue / green', 'single | Grass? | *green / pink / grey'];

describe('tables', () => {
  test.each([
    [
      'positions',
      'Question,Option 1,Option 2,Option 3,Correct\nSky?,red,blue,green,2\nGrass?,green,pink,grey,1',
    ],
    ['letters in any case', 'Frage;A;B;C;Lösung\nSky?;red;blue;green;b\nGrass?;green;pink;grey;A'],
    [
      'texts',
      'question|choice_a|choice_b|choice_c|answer\nSky?|red|blue|green|Blue\nGrass?|green|pink|grey|green',
    ],
    [
      'column names as keys',
      'question,optionA,optionB,optionC,correctAnswer\nSky?,red,blue,green,Option B\nGrass?,green,pink,grey,optionA',
    ],
    ['columns out of order', 'Key,C,B,A,Question\nB,green,blue,red,Sky?\nA,grey,pink,green,Grass?'],
    ['stars', 'Question\tA\tB\tC\nSky?\tred\t*blue\tgreen\nGrass?\tgreen*\tpink\tgrey'],
    [
      'labelled options',
      'Question,A,B,C,Answer\nSky?,A) red,B) blue,C) green,B) blue\nGrass?,A) green,B) pink,C) grey,A',
    ],
    [
      'options in one cell',
      'Question,Options,Answer\nSky?,red|blue|green,blue\nGrass?,"green, pink, grey",green',
    ],
    [
      'titles and empty rows',
      'Colours,,\n\n,,,\nQuestion,A,B,C,Key\n,,,,\nSky?,red,blue,green,B\n\nGrass?,green,pink,grey,A\n,,,,',
    ],
    [
      'spaces before quotes',
      'Question, A, B, C, Key\n"Sky?", "red", "blue", "green", B\nGrass?, green, pink, grey, A',
    ],
    [
      "Excel's sep line",
      'sep=^\nQuestion^A^B^C^Key\nSky?^red^blue^green^B\nGrass?^green^pink^grey^A',
    ],
    [
      'Markdown',
      '| Question | A | B | C | Key |\n|---|---|---|---|---|\n| Sky? | red | blue | green | B |\n| Grass? | green | pink | grey | A |',
    ],
    ['no header', 'Sky?,red,blue,green,B\nGrass?,green,pink,grey,A'],
    [
      'no header, numbers and times',
      '1.0,Sky?,red,blue,green,20 seconds,2.0\n2.0,Grass?,green,pink,grey,20 seconds,1.0',
    ],
    ['the key before the options', 'MC,,1,Sky?,2,red,blue,green\nMC,,1,Grass?,1,green,pink,grey'],
    [
      "Blooket's layout",
      '"Blooket\nImport Template",,,,,,,\nQuestion #,Question Text,Answer 1,Answer 2,"Answer 3\n(Optional)","Answer 4\n(Optional)","Time Limit (sec)\n(Max: 300 seconds)","Correct Answer(s)\n(Only include Answer #)"\n1,Sky?,red,blue,green,,20,2\n2,Grass?,green,pink,,grey,20,1\n3,,,,,,20,',
    ],
  ])('reads %s', async (_, source) => {
    expect(await readClean(source)).toEqual(BOTH);
  });

  test("reads Quizizz's types, pictures and explanations", async () => {
    const { lines, codes, questions } = await read(
      [
        'Question Text,Question Type,Option 1,Option 2,Option 3,Correct Answer,Time in seconds,Image Link,Answer explanation',
        'Text of the question (required),Question Type,Text for option 1,Text for option 2,Text for option 3,The correct option,Time,Link,Explanation',
        '<b>?,Checkbox,2,3,4,"1,3",30,https://example.org/a.png,Halve them',
        'Colour?,Fill-in-the-Blank,grey,gray,,,30,,',
        'Like it?,Poll,yes,no,,,30,,',
      ].join('\n'),
    );
    expect(lines).toEqual(['multiple | <b>? | *2 / 3 / *4', 'short | Colour? | grey / gray']);
    expect(codes).toEqual(['question/not-playable@5']);
    expect(questions[0]).toMatchObject({
      prompt: { text: '<p>&lt;b&gt;?</p><p><img src="https://example.org/a.png" /></p>' },
      feedback: { text: 'Halve them' },
    });
  });

  test("reads Blooket's typed questions", async () => {
    const source =
      'Question #,Question Text,Answer 1,Answer 2,Time Limit (sec),Correct Answer(s),,\n1,Half?,0.5,.5,12,,,typing';
    expect(await readClean(source)).toEqual(['short | Half? | 0.5 / .5']);
  });

  test('reads a right answer beside wrong ones', async () => {
    const source =
      'Question,Incorrect Answer 1,Correct Answer,Incorrect Answer 2 (Optional)\n1+1?,1,2,3';
    expect(await readClean(source)).toEqual(['single | 1+1? | *2 / 1 / 3']);
    const { lines, codes } = await read('question,optionA,optionB,answer\nLongest?,foot,inch,mile');
    expect([lines, codes]).toEqual([
      ['single | Longest? | *mile / foot / inch'],
      ['table/key-beside@2'],
    ]);
  });

  test('rows with no options are typed or true/false, and a star is only a star', async () => {
    const { lines, questions } = await read(
      'Question;Answer;Topic;Difficulty\nTimes?;a*b;Algebra;hard\nHalf?;0,5\nHot?;WAHR',
    );
    expect(lines).toEqual([
      'short | Times? | a*b',
      'numeric | Half? | 0.5',
      'truefalse | Hot? | true',
    ]);
    expect(questions[0]).toMatchObject({ category: 'Algebra', difficulty: 4 });
    expect([creditFor(questions[0], 'a * b'), creditFor(questions[0], 'a+b')]).toEqual([1, 0]);
  });

  test('a list of keys survives being saved as a number, or without quotes', async () => {
    for (const key of ['1.3', '1,3', 'A and C', 'AC']) {
      expect(await readClean(`Question,A,B,C,Key\nEven?,two,five,four,${key}`)).toEqual([
        'multiple | Even? | *two / five / *four',
      ]);
    }
  });

  test('one row that fits only one style settles the style of all', async () => {
    expect(await readClean('Question,A,B,C,Key\n1+2?,3,1,2,3\n5+5?,9,10,11,10')).toEqual([
      'single | 1+2? | *3 / 1 / 2',
      'single | 5+5? | 9 / *10 / 11',
    ]);
  });

  test('a key that may be a position or a text is put to the teacher', async () => {
    const source = 'Question,A,B,C,Key\n1+2?,3,1,2,3';
    const { problems } = await read(source);
    expect(problems).toMatchObject([
      {
        code: 'ambiguous/key',
        line: 2,
        message: expect.stringContaining('"2" or "3"'),
        choice: { option: 'key', chosen: 'position' },
      },
    ]);
    expect(await readClean(source, { key: 'text' })).toEqual(['single | 1+2? | *3 / 1 / 2']);
    expect(await readClean(`#key:text\n${source}`)).toEqual(['single | 1+2? | *3 / 1 / 2']);
  });

  test('keys counted from 0 are noticed', async () => {
    const { lines, codes } = await read(
      'Question,A,B,C,Key\nSky?,red,blue,green,1\nGrass?,green,pink,grey,0',
    );
    expect([lines, codes]).toEqual([BOTH, ['ambiguous/key@2']]);
  });

  test('with no key at all, nothing is guessed', async () => {
    const source = 'Sky?,blue,red,green\nGrass?,green,pink,grey';
    expect(await read(source)).toMatchObject({ lines: [], codes: ['ambiguous/key@1'] });
    expect((await readClean(source, { key: 'first' }))[0]).toBe(
      'single | Sky? | *blue / red / green',
    );
  });

  test('a header in an unknown language is recognised by its key', async () => {
    const { lines, codes } = await read(
      'Kysymys,Eka,Toka,Kolmas,Oikein\nSky?,red,blue,green,2\nGrass?,green,pink,grey,1',
    );
    expect([lines, codes]).toEqual([BOTH, ['table/header@1']]);
  });

  test('a stray quote in pasted cells swallows nothing', async () => {
    const lines = await readClean(
      'Question\tA\tB\tKey\n"Hamlet" is a\tplay\tpoem\tA\n"Open\tx\ty\tB\nLast?\tx\ty\tA',
    );
    expect(lines.map((line) => line.split(' | ')[1])).toEqual(['"Hamlet" is a', '"Open', 'Last?']);
  });

  test('bad rows are reported by their line, counted past cells of several lines', async () => {
    const { lines, codes } = await read(
      'Question,A,B,Key\n"Two\nlines?",x,y,1\nBad?,x,y,7\nNone?,x,y,\nOne, two?,x,y,1\n,x,y,2\nGood?,x,y,2',
    );
    expect(lines).toHaveLength(2);
    expect(codes).toEqual([
      'table/bad-key@4',
      'question/no-key@5',
      'table/extra-cells@6',
      'question/no-prompt@7',
    ]);
  });

  test('a row of instructions stays with the questions under it', async () => {
    expect(
      (await readOne('Question,A,B,Key\nChoose the plural.,,,\nmouse,mice,mouses,A')).instructions
        .text,
    ).toBe('Choose the plural.');
  });
});

describe('workbooks', () => {
  const KAHOOT = [
    '',
    'Question - max 120 characters',
    'Answer 1 - max 75 characters',
    'Answer 2 - max 75 characters',
    'Time limit (sec) – 5, 10, 20',
    'Correct answer(s) - choose at least one',
  ];

  test("reads Kahoot's layout, with numbers, booleans and percentages as they show", async () => {
    const half = { value: 0.5, style: 'percent' };
    const file = workbook({
      Quiz: [
        [],
        ['', 'Quiz template'],
        KAHOOT,
        [1, '1+1?', 2, 1, 20, 1],
        [2, 'Hot?', true, false, 20, 2],
        [3, 'Half?', half, 0.1 + 0.2, 20, 1],
        [4],
      ],
    });
    expect(await readClean(file)).toEqual([
      'single | 1+1? | *2 / 1',
      'single | Hot? | True / *False',
      'single | Half? | *50% / 0.3',
    ]);
  });

  test('reads every sheet of questions, and names the sheet and row of a problem', async () => {
    const { lines, problems } = await read(
      workbook({
        Notes: [['Read me']],
        One: [KAHOOT, [1, 'A?', 'x', 'y', 20, 1]],
        Two: [KAHOOT, [1, 'B?', 'x', 'y', 20, 2], [2, 'C?', 'x', 'y', 20, 9]],
      }),
    );
    expect(lines).toHaveLength(2);
    expect(problems).toMatchObject([
      { code: 'table/sheet-skipped', place: 'Notes' },
      { code: 'table/bad-key', place: 'Two', line: 3 },
    ]);
  });

  test('warns of a cell that became a date', async () => {
    const { codes } = await read(
      workbook({ Quiz: [KAHOOT, [1, 'Half?', { value: 46024, style: 'date' }, 'x', 20, 1]] }),
    );
    expect(codes).toEqual(['table/date@2']);
  });

  test('formatting in the last cell costs nothing, and a value there is refused', async () => {
    const sheets = { Quiz: [KAHOOT, [1, 'A?', 'x', 'y', 20, 1]] };
    expect(
      await readClean(workbook(sheets, '<row r="1048576"><c r="XFD1048576" s="1"/></row>')),
    ).toHaveLength(1);
    expect(
      (await read(workbook(sheets, '<row r="1048576"><c r="XFD1048576"><v>1</v></c></row>'))).codes,
    ).toEqual(['limit/cells']);
  });
});

describe('cells that can be misread', () => {
  test.each([
    ['2.4', 'Sky?,red,blue,green,pink,2\nHalf of 4.8?,1,2.5,3,2.4,2.4', '1 / 2.5 / 3 / *2.4'],
    ['a', 'Sky?,red,blue,green,pink,B\n_ dog,an,a,the,some,a', '*an / a / the / some'],
    ['2', 'Sky?,red,blue,,,2\n1+1?,2,3,,,2\nSea?,red,blue,,,2\nSun?,red,tan,,,tan', '2 / *3'],
  ])('the key %s, which is also an option, is reported', async (_, rows, options) => {
    const { lines, codes } = await read(`Question,A,B,C,D,Key\n${rows}`);
    expect([lines[1]!.split(' | ')[2], codes]).toEqual([options, ['table/doubtful-key@3']]);
  });

  test('a small answer beside wrong ones is not a position', async () => {
    const source = 'Question,Answer,Option 1,Option 2\n3+3?,6,5,7\n1+1?,2,3,4';
    expect(await read(source)).toMatchObject({
      lines: ['single | 3+3? | *6 / 5 / 7', 'single | 1+1? | *2 / 3 / 4'],
      codes: ['table/key-beside@2'],
    });
  });

  test.each([
    `Question,Options,Answer\nSky?,"['blue', 'red, dark']",blue`,
    'Question,Correct answer,Incorrect answers\nSky?,blue,"[""red, dark""]"',
    'Question,Type,A,B,Answer\nSky?,text,blue,"red, dark",A',
  ])('the options are found in %j', async (source) => {
    expect(await readClean(source)).toEqual(['single | Sky? | *blue / red, dark']);
  });

  test('bars in a formula do not part answers', async () => {
    expect(await readClean('Question,Answer\nSize of x?,|x|\nA given B?,P(A|B)')).toEqual([
      'short | Size of x? | |x|',
      'short | A given B? | P(A|B)',
    ]);
  });

  test('keys that are all T or F are true and false', async () => {
    expect(await readClean('Question,Answer\nFire is hot,T\nIce is hot,F')).toEqual([
      'truefalse | Fire is hot | true',
      'truefalse | Ice is hot | false',
    ]);
  });

  test('an ordering question is not played as a choice', async () => {
    const { codes } = await read('Question,Type,A,B,Answer\nSort.,Reorder,one,two,"1,2"');
    expect(codes).toEqual(['question/not-playable@2']);
  });

  test('a last column of explanations may hold the separator', async () => {
    const source = 'Question;A;B;Key;Explanation\nSky?;red;blue;B;It scatters; red does not';
    expect((await readOne(source)).feedback.text).toBe('It scatters; red does not');
  });
});
