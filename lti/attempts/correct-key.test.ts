import { asText } from '@playleaf/questions/model';
import { questionTask } from '@playleaf/questions/question-type';
import {
  activityOf,
  answerSum,
  choose,
  path,
  playThrough,
  quiz,
  sum,
} from '@playleaf/referee/testing/tiny-games';
import { faultsIn, verbOf } from '@playleaf/xapi/testing/validate';
import { expect, it } from 'vitest';
import { readRevision, reviseActivity } from '../activities/revisions.ts';
import { searchStatements } from '../records/search.ts';
import { openClassroom, useServer } from '../testing/classroom.ts';
import { correctKey } from './correct-key.ts';

const server = useServer();
const wrongKey = sum(1, { keyOffset: 1 });
const flawed = activityOf(quiz, {}, [wrongKey, sum(2)]);
const correct = ({ link }, question = sum(1).spec, taskId = wrongKey.id) =>
  correctKey(server.services, { activityId: link.activityId, taskId, question });

it('marks past attempts again, voids and reissues their statements, and sends the new grades', async () => {
  const room = await openClassroom(server, flawed);
  const [ada, ben] = [await room.enter('ada'), await room.enter('ben')];
  await playThrough(ada, [true, true]);
  await playThrough(ben, [false, false]);
  await room.deliver();
  expect(Object.fromEntries(room.gradebook.grades)).toEqual({ ada: 0.5, ben: 0.5 });
  const before = await room.statements();

  expect(await correct(room)).toEqual({ attempts: 2 });
  await room.deliver();
  expect(Object.fromEntries(room.gradebook.grades)).toEqual({ ada: 1, ben: 0 });
  expect((await ada.open()).attempt.result).toMatchObject({ points: 2, passed: true });
  const search = { registration: ada.standing.attempt.id, ascending: true, limit: 50 };
  const standing = (await searchStatements(server.services, {}, search)).map(
    ({ statement }) => statement,
  );
  expect(standing.map(verbOf).join(' ')).toBe(
    'initialized answered terminated voided answered voided voided completed passed',
  );
  const original = before.find(({ id }) => id === standing[3].object.id);
  expect([original.result.success, standing[4].result.success]).toEqual([false, true]);
  expect(standing[4]).toMatchObject({
    timestamp: original.timestamp,
    object: { id: original.object.id },
  });
  expect(faultsIn(await room.statements())).toEqual([]);

  const count = (await room.statements()).length;
  expect(await correct(room)).toEqual({ attempts: 0 });
  expect(await room.statements()).toHaveLength(count);
});

it('reaches a question that is open on screen, though the options are in a new order', async () => {
  const room = await openClassroom(server, activityOf(quiz, {}, [wrongKey]));
  const ada = await room.enter();
  await ada.start();
  const dealt = await ada.deal(0);
  const [a, b, c] = sum(1).spec.options;
  await correct(room, { ...sum(1).spec, options: [b, c, a] });
  expect(await ada.deal(0)).toEqual(dealt);
  expect((await ada.answer(0, choose(dealt.shown))).correct).toBe(true);
});

it('reaches attempts at an older revision, and keeps later edits', async () => {
  const room = await openClassroom(server, flawed);
  const ada = await room.enter();
  await playThrough(ada, [true, true]);
  const edited = activityOf(quiz, {}, [sum(7)]);
  await reviseActivity(server.services.db, 0, room.link.activityId, {
    title: '',
    activity: edited,
  });
  await correct(room);
  expect((await ada.start()).grade).toBe(1);
  expect((await ada.deal(0)).shown.prompt.text).toBe('7 + 7');
});

it('keeps what was matched with what when a matching key is swapped', async () => {
  const matching = (...answers) => ({
    type: 'matching',
    prompt: asText('Match'),
    pairs: ['cat', 'dog', 'cow'].map((animal, at) => ({
      prompt: asText(animal),
      answer: answers[at],
    })),
  });
  const task = questionTask(matching('woof', 'miaow', 'moo'));
  const room = await openClassroom(server, activityOf(quiz, {}, [task]));
  const ada = await room.enter();
  await ada.start();
  const { prompts, options } = (await ada.deal(0)).shown;
  const sounds = { cat: 'miaow', dog: 'woof', cow: 'moo' };
  await ada.answer(
    0,
    prompts.map(({ text }) => options.find((option) => option.text.text === sounds[text]).id),
  );
  expect((await ada.finish({ outcome: 'won' })).grade).toBeCloseTo(1 / 3);
  await correct(room, matching('miaow', 'woof', 'moo'), task.id);
  expect((await ada.open()).grade).toBe(1);
});

it('reaches the games inside a course', async () => {
  const steps = [{ key: 'theory', activity: flawed, needs: [], skill: 'Sums', weight: 1 }];
  const room = await openClassroom(server, activityOf(path, { steps }));
  const ada = await room.enter();
  await ada.start();
  const theory = ada.child('theory');
  await playThrough(theory, [true, true]);
  await theory.start();
  await correct(room);
  expect((await ada.open()).attempt.children.theory).toMatchObject({ best: 1, passed: true });
  expect([(await answerSum(theory, 0)).correct, (await answerSum(theory, 1)).correct]).toEqual([
    true,
    true,
  ]);
  await room.deliver();
  expect(room.gradebook.grades.get('ada')).toBe(1);
});

it('refuses other options, and then changes nothing', async () => {
  const room = await openClassroom(server, flawed);
  await expect(correct(room, sum(9).spec)).rejects.toMatchObject({
    code: 'activity/not-a-correction',
  });
  const { db } = server.services;
  const { revisionId } = await db
    .selectFrom('activities')
    .select('revisionId')
    .where('id', '=', room.link.activityId)
    .executeTakeFirstOrThrow();
  expect((await readRevision(db, revisionId)).bank[0]).toEqual(wrongKey);
});
