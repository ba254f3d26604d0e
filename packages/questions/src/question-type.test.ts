import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { isFullCredit } from './model.ts';
import { questionTask, questionType } from './question-type.ts';
import { banks, runs } from './testing/arbitraries.ts';
import { creditFor, readOne } from './testing/read.ts';

const SECRETS = Array.from({ length: 600 }, (_, at) => `secret-${at}`);
const order = (question, secret) =>
  questionType.show(question, secret).options.map(({ text }) => text.text);
const idsOf = (question, texts) =>
  texts.map((text) => `o${order(question, 'secret').indexOf(text) + 1}`);

describe('what is shown', () => {
  test.each([
    ['::Name:: Sky? {=blue#Yes ~red ~green ####Since}', 'Sky? {~blue ~red =green}'],
    ['Even? {~%50%2 ~%50%4 ~5}', 'Even? {~2 ~4 ~%100%5}'],
    ['Hot? {T#No#Yes}', 'Hot? {F}'],
    ['Sky? {=blue =azure}', 'Sky? {=red}'],
    ['Size? {#3:1}', 'Size? {#400}'],
    ['A {=cat ~dog} has {#4}.', 'A {~cat =dog} has {#2}.'],
  ])('is the same for %j whatever its key, name and feedback', async (one, other) => {
    expect(questionType.show(await readOne(one), 's')).toEqual(
      questionType.show(await readOne(other), 's'),
    );
  });

  test('puts the right option, and the right partner, in each place equally often', async () => {
    const single = await readOne('Sky? {=blue ~red ~green}');
    const matching = await readOne('Match. {=a -> 1 =b -> 2 =c -> 3}');
    const partner = (secret) =>
      order(matching, secret).indexOf(
        String('abc'.indexOf(questionType.show(matching, secret).prompts[0].text) + 1),
      );
    for (const places of [
      SECRETS.map((secret) => order(single, secret).indexOf('blue')),
      SECRETS.map(partner),
    ]) {
      for (const place of [0, 1, 2])
        expect(Math.abs(places.filter((at) => at === place).length - 200)).toBeLessThan(40);
    }
  });

  test.each([
    'None of the above',
    'all of these.',
    'Ninguna de las anteriores',
    'Keine der genannten',
  ])('keeps %j last', async (last) => {
    const question = await readOne(`Sky? {~${last} =blue ~red}`);
    expect(new Set(SECRETS.slice(0, 30).map((secret) => order(question, secret).join()))).toEqual(
      new Set([`blue,red,${last}`, `red,blue,${last}`]),
    );
  });

  test('keeps the order and shows letters where an option names others', async () => {
    const question = await readOne('Even? {~2 ~4 =Both A and B ~5}');
    expect(
      SECRETS.slice(0, 20).every(
        (secret) => order(question, secret).join() === '2,4,Both A and B,5',
      ),
    ).toBe(true);
    expect(questionType.show(question, 's').lettered).toBe(true);
  });
});

describe('marking', () => {
  test.each([
    ['{=New York}', '  new   YORK ', 1],
    ['{=New York}', 'NewYork', 0],
    ["{=it's}", 'it’s', 1],
    ['{=3.5 m}', '3,5m', 1],
    ['{=x + 1}', 'x+1', 1],
    ['{=é}', 'e\u0301', 1],
    ['{=é}', 'e', 0],
    ['{=*cell*wall*}', 'a cell has a wall', 1],
    ['{=ab*ba}', 'aba', 0],
    ['{=2\\*3}', '2*3', 1],
    ['{=2\\*3}', '213', 0],
    ['{=%50%cat* =cats}', 'cats', 0.5],
    ['{=cat =%25%*}', '', 0],
    ['{#0.3}', '0,3', 1],
    ['{#0.3:0.1}', '0.4', 1],
    ['{#0.3:0.1}', '0.41', 0],
    ['{#1e-20}', '0', 0],
    ['{#-4}', '−4', 1],
    ['{#1822}', '1,822', 1],
    ['{#1234.5}', '1.234,5', 1],
    ['{#12000}', '12 000', 1],
    ['{#3e8}', '3 x 10^8', 1],
    ['{#12}', '١٢', 1],
    ['{#12}', '12 kg', 1],
    ['{#12}', '1 2', 0],
    ['{#1}', '1/2', 0],
    ['{#2}', '2 or 3', 0],
    ['{#0}', '', 0],
    ['{#=10 =%50%10:2}', '11', 0.5],
  ])('%s gives %j a credit of %d', async (key, sent, credit) => {
    expect(creditFor(await readOne(`Q? ${key}`), sent)).toBe(credit);
  });

  test('ticked options add up, between 0 and 1', async () => {
    const question = await readOne('Odd? {~%33.33333%1 ~%33.33333%3 ~%33.33333%5 ~%-100%2}');
    const credit = (...texts) => creditFor(question, idsOf(question, texts));
    expect([
      credit('1', '3', '5'),
      credit('1'),
      credit('1', '1', '1'),
      credit('1', '2'),
      credit(),
    ]).toEqual([1, 0.3333333, 0.3333333, 0, 0]);
  });

  test('pairs earn a share each, and may share an answer', async () => {
    const question = await readOne('Match. {=2 -> even =4 -> even =3 -> odd =5 -> odd}');
    expect(order(question, 'secret').sort()).toEqual(['even', 'odd']);
    expect(creditFor(question, idsOf(question, ['even', 'even', 'even', 'even']))).toBe(0.5);
    expect(creditFor(question, ['', '', '', ''])).toBe(0);
  });

  test('choosing the right option earns full credit under any secret', () => {
    const property = fc.property(banks, fc.string(), ([question], secret) => {
      fc.pre(
        question.type === 'single' &&
          new Set(question.options.map(({ text }) => text.text)).size === question.options.length,
      );
      for (const { id, text } of questionType.show(question, secret).options) {
        const { credit } = questionType.mark(
          question,
          questionType.readResponse(question, id, secret),
        );
        expect(credit === 1).toBe(
          isFullCredit(question.options.find((option) => option.text === text).credit),
        );
      }
    });
    fc.assert(property, runs(40));
  });

  test('whatever is sent is either refused with a code or marked from 0 to 1', () => {
    const part = fc.oneof(fc.jsonValue(), fc.constantFrom('o1', 'o2', '', '1'));
    const property = fc.property(
      banks,
      fc.oneof(part, fc.array(part, { maxLength: 3 })),
      ([question], sent) => {
        let response;
        try {
          response = questionType.readResponse(question, sent, 's');
        } catch (error) {
          return void expect(error.code).toBe('questions/bad-response');
        }
        const { credit } = questionType.mark(question, response);
        expect(credit >= 0 && credit <= 1).toBe(true);
        expect(questionType.xapiResponse(question, response)).toBeTypeOf('string');
      },
    );
    fc.assert(property, runs(300));
  });
});

test.each([
  ['Q? {~%50%a ~b ~%50%c}', [0, 2], 'choice', 'choice-1[,]choice-3', 'choice-1[,]choice-3'],
  ['Q? {F}', true, 'true-false', 'false', 'true'],
  ['Q? {#0.3:0.1}', '0,25', 'numeric', '0.2[:]0.4', '0.25'],
  [
    'Q? {=a -> 1 =b -> 2}',
    [1, -1],
    'matching',
    'source-1[.]target-1[,]source-2[.]target-2',
    'source-1[.]target-2',
  ],
  ['A {=cat ~dog} has {#4}.', [[1], '4'], 'fill-in', 'cat[,]4', 'dog[,]4'],
])('%j is described for xAPI', async (source, response, interactionType, pattern, said) => {
  const question = await readOne(`::Giveaway:: ${source}`);
  const interaction = questionType.interaction(question);
  expect(interaction).toMatchObject({ interactionType, correctResponsesPattern: [pattern] });
  expect(interaction.name).not.toContain('Giveaway');
  expect(questionType.xapiResponse(question, response)).toBe(said);
});

test("a task's id is pinned, and outlasts a mended key, new feedback and another format", async () => {
  const id = async (source) => questionTask(await readOne(source)).id;
  expect(await id('Sky? {=blue ~red}')).toMatchInlineSnapshot(`"q-b2586af62dabc7f9"`);
  expect(await id('Sky?\nA. red\nB. blue\nANSWER: A')).toBe(await id('Sky? {=blue#Yes ~red}'));
  expect(await id('Sky? {=blue ~green}')).not.toBe(await id('Sky? {=blue ~red}'));
  expect(await id('// [id:7]\nSky? {T}')).toBe(await id('// [id:7]\nThe sky? {T}'));
});
