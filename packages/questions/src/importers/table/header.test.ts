import { describe, expect, test } from 'vitest';
import { read, readClean } from '../../testing/read.ts';

const SKY = 'single | Sky? | red / *blue';
const GRASS = 'single | Grass? | *green / pink';

describe('rows that look like a header', () => {
  test.each(['front\tback', 'problem\tsolution', 'Question\tAnswer', 'term\tdefinition'])(
    'the card %j loses none above it',
    async (card) => {
      expect(await readClean(`hot\tcold\n${card}\nup\tdown`)).toHaveLength(3);
      expect(await readClean(`1\thot\tcold\n2\tin\tout\n3\t${card}`)).toHaveLength(3);
    },
  );

  test.each([
    'front\tback\nhot\tcold',
    'word\tpalabra\nhouse\tcasa',
    'English\tinglés\nGerman\talemán',
  ])('a first row that may be a card is reported in %j', async (source) => {
    expect((await read(source)).codes).toEqual(['table/header@1']);
    expect(await readClean(source, { header: 'no' })).toHaveLength(2);
  });

  test.each(['Which is a verb?,question,answer,B', 'Pick the second,Option 1,Option 2,2'])(
    'the question %j is one, first or later',
    async (row) => {
      const other = `Sky?,red,blue,${row.at(-1)}`;
      expect(await readClean(`${row}\n${other}`)).toHaveLength(2);
      expect(await readClean(`${other}\n${row}\n${other.replace('Sky', 'Sea')}`)).toHaveLength(3);
    },
  );

  test('a question above the header is reported', async () => {
    expect(await read('Sky?,red,blue,B\nQuestion,A,B,Key\nGrass?,green,pink,A')).toMatchObject({
      lines: [GRASS],
      codes: ['table/above-header@1'],
    });
  });

  test.each([
    'Colours',
    'Teacher:,Ann Lee',
    'Art,Mr Lee',
    'Unit 3,Colours',
    'Colours, second half, for revision',
  ])('the title %j changes nothing', async (title) => {
    expect(await readClean(`${title}\nQuestion,A,B,Key\nSky?,red,blue,B`)).toEqual([SKY]);
    expect(await readClean(`${title}\nTerm,Definition\nuno,one`)).toEqual(['short | one | uno']);
  });

  test('a repeated header is no card', async () => {
    expect(await readClean('Term,Definition\nuno,one\nTerm,Definition\ndos,two')).toHaveLength(2);
  });

  test('a later header names the columns of the rows under it', async () => {
    expect(
      await read('Question,A,B,Key\nSky?,red,blue,B\nQuestion,Key,A,B\nGrass?,1,green,pink'),
    ).toMatchObject({ lines: [SKY, GRASS], codes: ['table/header@3'] });
  });
});

describe('names of columns', () => {
  test.each([
    'Index,Question,A,B,Answer\n1,Sky?,red,blue,2',
    'Question,A,B,Answer,Solution\nSky?,red,blue,B,Light scatters',
    'Question title,Question text,A,B,Answer\nQ1,Sky?,red,blue,B',
    'Question,A,B,Correct option,Correct answer\nSky?,red,blue,B,blue',
    'Question,Options,Rihgt\nSky?,red;blue,blue',
    'Pregunta,Opciones,Respuesta\nSky?,red|blue,blue',
    'Frage;A;B;Loesung\nSky?;red;blue;B',
  ])('the prompt and the key are found in %j', async (source) => {
    expect((await read(source)).lines).toEqual([SKY]);
  });

  test('True and False beside a key are options', async () => {
    expect(await readClean('Question,True,False,Answer\nIce is hot,True,False,False')).toEqual([
      'single | Ice is hot | True / *False',
    ]);
  });

  test('options go on to J', async () => {
    const [line] = await readClean('Question,A,B,C,D,E,F,G,H,I,J,Key\nTen?,1,2,3,4,5,6,7,8,9,10,J');
    expect(line).toMatch(/9 \/ \*10$/);
  });

  test('a word list says which columns it does not use', async () => {
    expect(await read('Topic,German,French,English\nPets,Hund,chien,dog')).toMatchObject({
      lines: ['short | chien | Hund'],
      codes: ['table/unknown-column@1'],
    });
  });
});

test('a header repeated in other capitals is no question, and the teacher is told', async () => {
  expect(await read('Term,Definition\ncat,gato\nTERM,DEFINITION\ndog,perro')).toMatchObject({
    lines: ['short | gato | cat', 'short | perro | dog'],
    codes: ['table/header@3'],
  });
});
