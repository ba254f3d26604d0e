import { describe, expect, test } from 'vitest';
import { read, readClean } from '../../testing/read.ts';

describe('term lists', () => {
  const CARDS = [
    'short | a pet, and it barks | perro',
    'short | cat | gato',
    'short | a well-known fish | pez',
  ];

  test.each(['\t', ',', ';', '|', ' - ', ' = ', ': ', '::', '---'])(
    'are read with %j between the sides',
    async (gap) => {
      expect(
        await readClean(
          `perro${gap}a pet, and it barks\ngato${gap}cat\npez${gap}a well-known fish`,
        ),
      ).toEqual(CARDS);
    },
  );

  test.each([
    ['a header', 'Definition\tTerm\na pet, and it barks\tperro\ncat\tgato\na well-known fish\tpez'],
    [
      'languages as the header',
      'Spanish,English\nperro,a pet, and it barks\ngato,cat\npez,a well-known fish',
    ],
    ['numbering', '1. perro - a pet, and it barks\n2. gato - cat\n3. pez - a well-known fish'],
    ['all cards on one line', 'perro\ta pet, and it barks;gato\tcat;pez\ta well-known fish;'],
    [
      "Anki's headers",
      '#separator:tab\n#html:true\n<b>perro</b>\ta pet,&nbsp;and it barks\ngato\tcat\npez\ta well-known fish',
    ],
  ])('are read with %s', async (_, source) => {
    expect(await readClean(source)).toEqual(CARDS);
  });

  test("take a separator of the teacher's own", async () => {
    expect(await readClean('gato @@ cat', { separator: '@@' })).toEqual(['short | cat | gato']);
  });

  test('accept synonyms, and words in brackets or without them', async () => {
    const { lines } = await read('(to) run\tcorrer\nsofa / couch\tsofá\ncar\tcoche\nauto\tcoche');
    expect(lines.slice(0, 3)).toEqual([
      'short | correr | (to) run / run / to run',
      'short | sofá | sofa / couch / sofa / couch',
      'short | coche | car / auto',
    ]);
  });

  test('can be turned round, and can make choices from the other terms', async () => {
    const source = 'uno\tone\ndos\ttwo\ntres\tthree\ncuatro\tfour\ncinco\tfive\nuna\tone';
    expect((await read(source)).choices.map(({ option }) => option)).toEqual(['prompt', 'answers']);
    expect((await read(source, { prompt: 'term' })).lines[0]).toBe('short | uno | one');
    const [first] = (await read(source, { answers: 'choices' })).lines;
    expect(first).toMatch(/^single \| one \| \*uno( \/ (dos|tres|cuatro|cinco)){3}$/);
    expect((await read(`#answers:choices\n${source}`)).lines[0]).toBe(first);
  });

  test('keep a card that looks like a header, and know a header with a third column', async () => {
    expect(await readClean('uno\tone\ninglés\tEnglish\npalabra\tword')).toEqual([
      'short | one | uno',
      'short | English | inglés',
      'short | word | palabra',
    ]);
    const { lines } = await read('Spanish\tEnglish\tRemarks\nuno\tone\tnew\ndos\ttwo\told');
    expect(lines).toEqual(['short | one | uno', 'short | two | dos']);
  });

  test('take their opening options after empty lines', async () => {
    const { lines } = await read('\n\n#prompt:term\nuno\tone\ndos\ttwo');
    expect(lines).toEqual(['short | uno | one', 'short | dos | two']);
  });

  test('report a title, a card with one side and an unused column', async () => {
    expect((await read('My words\nuno\tone\ndos\ntres\tthree')).codes).toEqual([
      'table/title@1',
      'terms/one-side@3',
    ]);
    expect(await read('uno\tone\tnumbers\ndos\ttwo\tnumbers')).toMatchObject({
      lines: ['short | one | uno', 'short | two | dos'],
      codes: ['table/unknown-column@1'],
    });
  });

  test.each([
    ['Q', 'A'],
    ['Q1', 'A1'],
  ])('join a line labelled %s with the %s after it', async (q, a) => {
    const source = `${q}: Name the capital of Peru.\n${a}: Lima\n\n${q}: Largest planet?\n${a}: Jupiter`;
    expect(await readClean(source)).toEqual([
      'short | Name the capital of Peru. | Lima',
      'short | Largest planet? | Jupiter',
    ]);
    expect((await read(`${source}\n\n${q}: Smallest planet?`)).codes).toEqual(['terms/one-side@7']);
  });

  test('ask a sum, and not its result', async () => {
    expect(await readClean('5+5,10\n7+3,10')).toEqual(['short | 5+5 | 10', 'short | 7+3 | 10']);
  });

  test('are not seen in prose', async () => {
    const letter =
      'When you have read the chapter at home tonight, write a summary.\nIf there is any time left over after that, draw the cell.';
    expect((await read(letter)).codes).toEqual(['file/unknown-format@1']);
  });
});
