import { expect, test } from 'vitest';
import { creditFor, read, readClean, readOne } from '../../testing/read.ts';

test.each([
  ['a choice', 'Sky? {=blue ~red}', 'single | Sky? | *blue / red'],
  ['answers with no spaces', 'Sky? {~red=blue~green}', 'single | Sky? | red / *blue / green'],
  ['currencies with no spaces', 'Peg? {=US$~CA$~AU$}', 'single | Peg? | *US$ / CA$ / AU$'],
  ['~= as the marker', 'Sky? {~=blue ~red}', 'single | Sky? | *blue / red'],
  ['weights', 'Even? {~%50%2 ~%50%4 ~%-100%5}', 'multiple | Even? | *2 / *4 / 5'],
  ['weights after =', 'Even? {=%50%2 =%50%4 ~5}', 'multiple | Even? | *2 / *4 / 5'],
  [
    'thirds with a decimal comma',
    'Odd? {~%33,3%1 ~%33,3%3 ~%33,3%5 ~2}',
    'multiple | Odd? | *1 / *3 / *5 / 2',
  ],
  ['true in lower case', 'Ice is cold. {true}', 'truefalse | Ice is cold. | true'],
  ['a short answer with no =', 'Sky? {blue}', 'short | Sky? | blue'],
  ['a range', 'Small? {#-1..3}', 'numeric | Small? | 1'],
  ['a decimal comma', 'Half? {#0,5:0,1}', 'numeric | Half? | 0.5'],
  ['a catch-all', 'Three? {#3:1~#No}', 'numeric | Three? | 3'],
  ['a missing word', 'The {=sun ~moon} is a star.', 'single | The _____ is a star. | *sun / moon'],
  ['several gaps', 'A {=cat ~dog} has {#4} legs.', 'cloze | A _____ has _____ legs. | cat / 4'],
  [
    'embedded answers',
    'A {1:MC:dog~=cat}\nsays {2:SA:=miaow}.',
    'cloze | A _____ says _____. | cat / miaow',
  ],
  [
    'pairs',
    'Match. {=C# -> sharp =Db -> flat = -> natural}',
    'matching | Match. | C# → sharp / Db → flat',
  ],
  ['an arrow in one answer', 'Pointer? {=p->next}', 'short | Pointer? | p->next'],
  ['escapes', 'Is \\{1\\} a set\\: \\~? {=\\= ~\\#}', 'single | Is {1} a set: ~? | *= / #'],
  ['colons', '::Ratio:: Is 1:4 small? {T}', 'truefalse | Is 1:4 small? | true'],
  ['a title as the only text', '::Ice is cold:: {T}', 'truefalse | Ice is cold | true'],
  [
    'percent signs',
    'Rest? {\n= % (sign)\n\n~ // (two)\n~ %% (two)\n}',
    'single | Rest? | *% (sign) / // (two) / %% (two)',
  ],
  [
    'equals signs in answers',
    'True? {\n=2 + 2 = 4\n~2 + 2 = 5\n}',
    'single | True? | *2 + 2 = 4 / 2 + 2 = 5',
  ],
  ['equals signs on one line', 'Solve. {=x=2 ~x=3}', 'single | Solve. | *x=2 / x=3'],
  ['a set in the text', 'Size of {1, 2}? {#2}', 'numeric | Size of {1, 2}? | 2'],
  [
    'bare LaTeX',
    'Half? {=\\(\\frac{1}{2}\\) ~\\(x \\neq 1\\)}',
    'single | Half? | *\\(\\frac{1}{2}\\) / \\(x \\neq 1\\)',
  ],
  ['tags as options', 'Break? {=<br> ~<p>}', 'single | Break? | *<br> / <p>'],
  [
    'a blank line before the answers',
    '::T::\n\nSky?\n\n{=blue ~red}',
    'single | Sky? | *blue / red',
  ],
  ['junk after the brace', 'Sky? {=blue ~red}";', 'single | Sky? | *blue / red'],
])('reads %s', async (_, source, expected) => {
  expect(await readClean(source)).toEqual([expected]);
});

test('questions need no empty line between them', async () => {
  const lines = await readClean(
    'One? {T}\nTwo?\n{\n=a\n~b\n}\n::C:: Three? {F}\nThe {=sun} is hot.\nThe {=ice} is cold.',
  );
  expect(lines.map((line) => line.split(' | ')[1])).toEqual([
    'One?',
    'Two?',
    'Three?',
    'The _____ is hot.',
    'The _____ is cold.',
  ]);
});

test('keeps categories, names, ids, tags and difficulty', async () => {
  const question = await readOne(
    '$CATEGORY: $course$/top/Cells/Walls\n// [id:w1] [tag:plants] [tag:hard]\n::Wall:: Strong? {T}',
  );
  expect(question).toMatchObject({
    category: 'Cells/Walls',
    id: 'w1',
    tags: ['plants'],
    difficulty: 4,
    name: 'Wall',
  });
});

test('true/false feedback is for the wrong answer first', async () => {
  expect(await readOne('Hot? {F#No#Yes####Ice}')).toMatchObject({
    feedbackIfWrong: { text: 'No' },
    feedbackIfRight: { text: 'Yes' },
    feedback: { text: 'Ice' },
  });
});

test('formats: HTML is cleaned, Markdown spares formulas, plain stays as typed', async () => {
  expect((await readOne('[html]<b onclick="x()">Hot</b>? {T}')).prompt).toEqual({
    format: 'html',
    text: '<b>Hot</b>?',
  });
  expect((await readOne('[markdown]*Is* \\(a_1 * b_1 * c\\)? {T}')).prompt.text).toBe(
    '<em>Is</em> \\(a_1 * b_1 * c\\)?',
  );
  expect((await readOne('[plain]<b>Hot</b>? {T}')).prompt).toEqual({
    format: 'text',
    text: '<b>Hot</b>?',
  });
});

test('code keeps its indentation', async () => {
  expect((await readOne('Output?\nif x:\n    print(1)\n{=1}')).prompt.text).toBe(
    'Output?\nif x:\n    print(1)',
  );
});

test('instructions go with the questions after them, until the category changes', async () => {
  const { questions } = await read(
    'Translate.\n\nHund {=dog}\n\nKatze {=cat}\n\n$CATEGORY: Sums\n\n1+1 {#2}',
  );
  expect(questions.map(({ instructions }) => instructions?.text)).toEqual([
    'Translate.',
    'Translate.',
    undefined,
  ]);
});

test('a broken question is reported by its line and the rest are kept', async () => {
  const source =
    'Open? {=a ~b\n\nGood? {T}\n\nEssay. {}\n\nKeyless? {~a ~b}\n\nCount? {#many}\n\nForgot?\n\nAlso good? {F}\n\nThe end.';
  const { lines, codes } = await read(source);
  expect(lines).toEqual(['truefalse | Good? | true', 'truefalse | Also good? | false']);
  expect(codes).toEqual([
    'gift/unclosed@1',
    'question/not-playable@5',
    'question/no-key@7',
    'question/bad-number@9',
    'gift/no-answers@11',
    'bank/stray-text@15',
  ]);
});

test('several = in a choice follow Moodle, with a warning', async () => {
  const { lines, codes } = await read('Even? {=2 =4 ~5}');
  expect([lines, codes]).toEqual([['single | Even? | *2 / *4 / 5'], ['gift/several-right@1']]);
});

test('weights that cannot reach full credit are scaled, with a warning', async () => {
  const { questions, codes } = await read('Even? {~%25%2 ~%25%4}');
  expect(codes).toEqual(['question/weights@1']);
  expect(creditFor(questions[0], ['o1', 'o2'])).toBe(1);
});

test('the teacher chooses what the comma in 1,250 means', async () => {
  const { lines, problems } = await read('Size? {#1,250}');
  expect(lines).toEqual(['numeric | Size? | 1.25']);
  expect(problems[0].choice).toMatchObject({ option: 'decimal', chosen: 'comma' });
  expect(await readClean('Size? {#1,250}', { decimal: 'point' })).toEqual([
    'numeric | Size? | 1250',
  ]);
});

test('dollar signs hide neither a gap nor the answers in it', async () => {
  const { gaps } = await readOne('$$ x = {1:NUMERICAL:=4} $$ costs {1:SHORTANSWER:=$$~=5$$}');
  expect(gaps).toMatchObject([
    { answers: [{ value: 4 }] },
    { answers: [{ text: '$$' }, { text: '5$$' }] },
  ]);
});

test('two titled questions on one line do not become a cloze question', async () => {
  const { codes } = await read('::1:: Sky? {~red =blue} ::2:: Grass? {=green ~pink}');
  expect(codes).toEqual(['gift/run-together@1']);
});
