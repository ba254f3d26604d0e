import { constants, deflateRawSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { LIMITS } from './limits.ts';
import { questionTask } from './question-type.ts';
import { SAMPLE_BANK } from './sample.ts';
import { answer, moodle, quiz } from './testing/files.ts';
import { encode, read, readClean, readOne, zip } from './testing/read.ts';

const FILES = {
  gift: 'Größe “½” €? {\n=groß\n~süß\n}\n',
  aiken: 'Größe “½” €?\nA. groß\nB. süß\nANSWER: A\n',
  csv: 'Question;Option 1;Option 2;Correct answer\nGröße “½” €?;groß;süß;1\n',
  'moodle-xml': quiz(moodle('multichoice', 'Größe “½” €?', answer('groß', 100) + answer('süß', 0))),
  json: '[{ "prompt": "Größe “½” €?",\n"options": ["groß", "süß"], "correct": "groß" }]',
};

const SAVINGS = {
  'with a byte-order mark': (text) => Buffer.from(`\ufeff${text}`),
  'as UTF-16': (text) => Buffer.from(`\ufeff${text}`, 'utf16le'),
  'as big-endian UTF-16 with no mark': (text) => Buffer.from(text, 'utf16le').swap16(),
  'in the Western code page': (text) => encode(text, 'windows-1252'),
  'with CR LF': (text) => text.replaceAll('\n', '\r\n'),
  'with CR': (text) => text.replaceAll('\n', '\r'),
  'with decomposed accents': (text) => text.normalize('NFD'),
  'with non-breaking spaces': (text) => text.replace(/ (?=[“€1g])(?<!: )/g, '\u00a0'),
  'in a zip': (text) => zip({ 'week 1/bank.txt': text }),
};

describe.each(Object.entries(FILES))('%s', (format, text) => {
  test.each(Object.entries(SAVINGS))('is the same when saved %s', async (_, save) => {
    expect(await read(save(text))).toMatchObject({
      format,
      codes: [],
      lines: ['single | Größe “½” €? | *groß / süß'],
    });
  });
});

describe('code pages', () => {
  test.each([
    ['windows-1250', 'Która żaba śpi w łące?'],
    ['windows-1250', 'Příliš žluťoučký kůň?'],
    ['windows-1251', 'Столица России на реке?'],
    ['windows-1252', '¿Cuántos años tiene él?'],
    ['windows-1252', 'Où est le cœur de l’élève ?'],
    ['windows-1254', 'Ağaç yeşil mi, kırmızı mı?'],
  ])('%s is recognised in %j', async (encoding, prompt) => {
    expect(await readClean(encode(`${prompt} {T}`, encoding))).toEqual([
      `truefalse | ${prompt} | true`,
    ]);
  });

  test('where two fit, the teacher sees a word in each and chooses', async () => {
    const file = encode('Je to mačka? {T}', 'windows-1250');
    const { problems } = await read(file);
    expect(problems).toMatchObject([
      {
        code: 'ambiguous/encoding',
        line: 1,
        choice: { values: [{ label: 'Western: maèka' }, { label: 'Central European: mačka' }] },
      },
    ]);
    expect(await readClean(file, { encoding: problems[0].choice.values[1].value })).toEqual([
      'truefalse | Je to mačka? | true',
    ]);
  });

  test.each([
    ['windows-1253', encode('Είναι η Αθήνα πρωτεύουσα της Ελλάδας', 'windows-1253')],
    ['gbk', Buffer.from('cbaecac7d2bacce5c2f0', 'hex')],
  ])('%s is offered, and never passes silently for Cyrillic', async (value, bytes) => {
    const { problems } = await read(Buffer.concat([bytes, Buffer.from(' {T}')]));
    expect(problems[0].choice.values).toContainEqual(expect.objectContaining({ value }));
  });

  test('one bad byte in UTF-8 is reported by its line', async () => {
    const { lines, codes } = await read(
      Buffer.concat([Buffer.from('Größe? {T}\n\nCaf'), Buffer.of(0xe9), Buffer.from('? {T}')]),
    );
    expect([lines[0], codes]).toEqual(['truefalse | Größe? | true', ['file/damaged-letters@3']]);
  });
});

test.each([
  ['', 'file/empty'],
  ['Dear class', 'file/unknown-format'],
  ['<!DOCTYPE html><html><body>Log in', 'file/web-page'],
  ['<?xml version="1.0"?><glossary/>', 'file/unsupported'],
  [Buffer.from('%PDF-1.7'), 'file/unsupported'],
  [Buffer.from([0, 1, 2, 3, 0, 0, 0, 0, 9, 7]), 'file/unsupported'],
  [zip({ 'word/document.xml': '<document/>' }), 'file/unsupported'],
  [zip({ 'photo.png': 'x' }), 'file/no-quiz'],
  [zip({ 'a.gift': SAMPLE_BANK }).subarray(0, 300), 'file/damaged'],
  [quiz(), 'bank/no-questions'],
  ['Question,Answer', 'bank/no-questions'],
  ['{"questions": [', 'json/damaged'],
  [{ version: 2, questions: [] }, 'json/newer'],
  [null, 'json/no-list'],
])('no questions always come with a reason (case %#)', async (source, code) => {
  const { questions, problems } = await read(source);
  expect([questions, problems[0]]).toMatchObject([
    [],
    { code, severity: 'error', message: expect.stringMatching(/\.$/) },
  ]);
});

test('a bad option is named', async () => {
  expect((await read('a\tb', { key: 'guess' })).problems).toMatchObject([
    { code: 'options/bad-value', place: 'key' },
  ]);
  expect((await read(Buffer.from('a\tb'), { encoding: 'klingon' })).problems).toMatchObject([
    { place: 'encoding' },
  ]);
});

test('JSON has shorthands, and a bad question is named without losing the others', async () => {
  const { lines, problems } = await read([
    { prompt: 'Even?', options: [2, 3, 4], correct: [2, 4] },
    { prompt: 'Hot?', correct: false },
    { prompt: 'Match.', pairs: { one: '1', two: '2' } },
    { prompt: 'Sky?', options: ['red', 'blue'], correct: 'green' },
    { prompt: 'Pi?', correct: 3.14, difficulty: 9 },
    { prompt: 'No gap', gaps: [{ correct: 'a' }] },
  ]);
  expect(lines).toEqual([
    'multiple | Even? | *2 / 3 / *4',
    'truefalse | Hot? | false',
    'matching | Match. | one → 1 / two → 2',
  ]);
  expect(problems.map(({ place, code }) => `${place} ${code}`)).toEqual([
    'question 4 json/bad-question',
    'question 5 json/bad-question',
    'question 6 question/gap-marker',
  ]);
});

describe('HTML', () => {
  const clean = async (text, options) =>
    (await read([{ prompt: { format: 'html', text: `Q${text}` }, correct: true }], options))
      .questions[0].prompt.text;

  test.each([
    ['<script>steal()</script><style>*{}</style>', 'Q'],
    [
      '<img src="https://example.org/a.png" onerror="steal()">',
      'Q<img src="https://example.org/a.png" />',
    ],
    ['<a href=" java\nscript:steal()">x</a>', 'Q<a>x</a>'],
    ['<a href="data:image/svg+xml,x">x</a>', 'Q<a>x</a>'],
    ['<form action="/x"><input name="a"></form><b id="a" class="b" slot="c">x', 'Q<b>x</b>'],
    [
      '<span style="position:fixed;color:#000">a</span><span style="color: RED">b</span>',
      'Qa<span style="color:red">b</span>',
    ],
    [
      '<math><semantics><mi>x</mi><annotation>x</annotation></semantics></math>',
      'Q<math><mi>x</mi></math>',
    ],
    ['<p dir="rtl">שלום</p><p><br></p>', 'Q<p dir="rtl">שלום</p>'],
  ])('%j is made safe', async (given, expected) => {
    expect(await clean(given)).toBe(expected);
  });

  test('a picture beside the file is found from the address of the file', async () => {
    expect(
      await clean('<img src="art/a.png">', { baseUrl: 'https://example.org/banks/b.gift' }),
    ).toContain('"https://example.org/banks/art/a.png"');
  });

  test('an embedded page is reported', async () => {
    expect((await read('[html]See <iframe src="https://example.org"></iframe> {T}')).codes).toEqual(
      ['question/embed-removed@1'],
    );
  });
});

test('warns when nearly every key is in the same position', async () => {
  const bank = (last) =>
    Array.from({ length: 10 }, (_, at) => (at < last ? `Q${at}? {~a =b}` : `Q${at}? {=a ~b}`)).join(
      '\n\n',
    );
  expect((await read(bank(9))).problems).toMatchObject([
    { code: 'bank/same-position', message: expect.stringContaining('option 2 in 9 of 10') },
  ]);
  expect((await read(bank(7))).problems).toEqual([]);
});

test('a repeated question is kept, reported, and has an id of its own', async () => {
  const { questions, codes } = await read('Hot? {T}\n\nHot? {T}');
  expect(codes).toEqual(['question/repeated@3']);
  expect(questionTask(questions[1]).id).not.toBe(questionTask(await readOne('Hot? {T}')).id);
});

describe('limits', () => {
  /** An entry that unpacks to more than the limit, though its header claims ten bytes. */
  function understatedZip() {
    const megabyte = deflateRawSync(Buffer.alloc(2 ** 20), { finishFlush: constants.Z_FULL_FLUSH });
    const data = Buffer.concat([
      ...Array(LIMITS.unpackedBytes / 2 ** 20 + 1).fill(megabyte),
      deflateRawSync(''),
    ]);
    const header = Buffer.from(zip({ 'a.xml': 'ten bytes.' }).subarray(0, 35));
    header.writeUInt32LE(data.length, 18);
    return Buffer.concat([header, data]);
  }

  test.each([
    ['limit/size', () => new Uint8Array(LIMITS.fileBytes + 1)],
    ['limit/questions', () => 'Hot? {T}\n\n'.repeat(LIMITS.questions + 1)],
    ['limit/lines', () => `Hot? {T}${'\n'.repeat(LIMITS.lines + 1)}`],
    ['limit/columns', () => `Question,Answer\n${'a,'.repeat(LIMITS.columns + 1)}`],
    ['limit/nesting', () => `<quiz>${'<a>'.repeat(LIMITS.nesting)}`],
    ['limit/unpacked', understatedZip],
    [
      'limit/unpacked',
      () =>
        quiz(
          moodle('essay', '')
            .replace('essay', 'description')
            .replace('<![CDATA[', `<![CDATA[${'<img src="a.png">'.repeat(300)}`)
            .replace('</text>', `</text><file name="a.png">${'A'.repeat(1e6)}</file>`),
        ),
    ],
    ['question/too-many-answers', () => `Which? {=a ${'~b '.repeat(LIMITS.answers)}}`],
    ['question/too-long', () => `{T} ${'a'.repeat(LIMITS.textLength + 1)}`],
    ['question/too-deep', () => `[html]${'<b>'.repeat(LIMITS.nesting + 1)}a {T}`],
  ])('%s', async (code, make) => {
    expect(await read(make())).toMatchObject({ questions: [], problems: [{ code }] });
  });

  test('a long list of problems ends with a count of the rest', async () => {
    const { problems } = await read('::a:: Essay {}\n\n'.repeat(LIMITS.problems + 5));
    expect(problems.at(-1)).toMatchObject({
      code: 'bank/more-problems',
      message: expect.stringContaining('5 more'),
    });
  });
});
