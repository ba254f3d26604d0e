import { smallStory } from '@playleaf/adventure/testing/stories';
import { asText } from '@playleaf/questions/model';
import { questionTask } from '@playleaf/questions/question-type';
import { readQuestions } from '@playleaf/questions/read';
import {
  activityOf,
  answerSum,
  pathOf,
  playThrough,
  quiz,
  quizOf,
  sum,
} from '@playleaf/referee/testing/tiny-games';
import { readdirSync, readFileSync } from 'node:fs';
import Papa from 'papaparse';
import { expect, it } from 'vitest';
import { games } from '../games.ts';
import { draftOf } from '../teachers/drafts.ts';
import { openClassroom, useServer } from '../testing/classroom.ts';

const server = useServer();

async function open(activity, details = {}) {
  const room = await openClassroom(server, activity, details);
  const teacher = await room.enter('teacher', 'teacher');
  const ask = (path = '', method = 'GET', payload = undefined) =>
    server.app.inject({
      method,
      payload,
      url: `/api/activities/${room.link.activityId}/report${path}`,
      headers: { authorization: `Bearer ${teacher.token}` },
    });
  const read = async (path = '') => (await ask(path)).json();
  const line = async (name) => (await read()).learners.find((one) => one.name === name);
  return { ...room, teacher, ask, read, line };
}

/** Answers each question by its sum, in whatever order they are dealt. */
async function play(referee, wrongAt = []) {
  await referee.start();
  for (const slot of referee.slots.keys()) {
    const n = parseInt((await referee.deal(slot)).shown.prompt.text);
    await answerSum(referee, slot, !wrongAt.includes(n));
  }
  await referee.finish({ outcome: 'won' });
}

it('gives each learner progress, grade, attempts and time without breaks, and leaves out previews', async () => {
  const room = await open(quizOf(4));
  const [ada, ben] = [await room.enter('ada'), await room.enter('ben')];
  await playThrough(room.teacher, [true]);
  await playThrough(ada, [true, true, true, false]);
  await playThrough(ada, [true]);
  await ben.start();
  server.advanceClock(40 * 60_000);
  await answerSum(ben, 0);
  server.advanceClock(2 * 60_000);
  await answerSum(ben, 1);

  expect((await room.read()).learners).toHaveLength(2);
  expect(await room.line('ada')).toMatchObject({
    status: 'finished',
    done: 1,
    total: 4,
    grade: 0.75,
    attempts: 2,
    delivery: 'waiting',
  });
  const playing = await room.line('ben');
  expect(playing).toMatchObject({ status: 'playing', done: 2, grade: null, delivery: null });
  expect(Math.floor(playing.seconds / 60)).toBe(12);
});

it('shows a refused grade, sends it again, and grants an attempt', async () => {
  const room = await open(quizOf(1), { attemptLimit: 1 });
  const ada = await room.enter('ada');
  const path = `/learners/${ada.learnerId}`;
  expect((await room.ask(`${path}/resend`, 'POST')).json().code).toBe('report/no-grade');
  await playThrough(ada, [true]);
  room.gradebook.fault = { status: 422, text: 'The course has concluded' };
  await room.deliver();
  expect(await room.line('ada')).toMatchObject({
    delivery: 'failed',
    deliveryError: expect.stringContaining('concluded'),
  });
  room.gradebook.fault = undefined;
  await room.ask(`${path}/resend`, 'POST');
  await room.deliver();
  expect([(await room.line('ada')).delivery, room.gradebook.grades.get('ada')]).toEqual([
    'sent',
    1,
  ]);

  expect((await ada.open()).attemptsLeft).toBe(0);
  await room.ask(`${path}/attempts`, 'POST');
  expect((await ada.open()).attemptsLeft).toBe(1);
  const stranger = await (await open(quizOf(1))).enter('ada');
  for (const id of [stranger.learnerId, 'nobody'])
    expect((await room.ask(`/learners/${id}/attempts`, 'POST')).statusCode).toBe(404);
});

it('flags a wrong key but not a hard question, and takes only a correction of the key', async () => {
  const flawed = sum(1, { keyOffset: 1, category: 'Small' });
  const others = [2, 3, 4].map((n) => sum(n, { category: n === 2 ? 'Small' : 'Large' }));
  const room = await open(activityOf(quiz, {}, [flawed, ...others]));
  // Only the strongest gets 4 + 4.
  for (const [name, wrongAt] of Object.entries({ ada: [], ben: [4, 3], cleo: [4, 2], dev: [4, 3] }))
    await play(await room.enter(name), wrongAt);
  const { tasks, skills } = await room.read();
  expect(tasks.map(({ prompt, right, suspect }) => [prompt, right, suspect])).toEqual([
    ['1 + 1', 0, { text: '2', count: 4 }],
    ['4 + 4', 1, null],
    ['3 + 3', 2, null],
    ['2 + 2', 3, null],
  ]);
  expect(tasks[1]).toMatchObject({
    answers: 4,
    solution: '8',
    wrongAnswers: [{ text: '9', count: 3 }],
    meanSeconds: 2.5,
  });
  expect(tasks[1].learned).toBeGreaterThan(tasks[3].learned);
  expect(skills.map(({ name, right, answers }) => [name, right, answers])).toEqual([
    ['Large', 3, 8],
    ['Small', 3, 8],
  ]);

  const path = `/questions/${flawed.id}`;
  expect(await room.read(path)).toEqual(flawed.spec);
  const question = sum(1, { category: 'Small' }).spec;
  const reworded = await room.ask(path, 'PUT', {
    question: { ...question, prompt: asText('One and one') },
  });
  expect(reworded.json().code).toBe('activity/not-a-correction');
  expect((await room.ask(path, 'PUT', { question })).json()).toEqual({ attempts: 4 });
  expect((await room.read()).tasks.at(-1)).toMatchObject({
    prompt: '1 + 1',
    right: 4,
    suspect: null,
  });
  expect((await room.line('ada')).grade).toBe(1);
});

it("reports a course's games and skills, with the tries that a task took", async () => {
  const room = await open(pathOf());
  const ada = await room.enter('ada');
  await ada.start();
  await playThrough(ada.child('theory'), [true, true]);
  const riddle = ada.child('practice');
  await riddle.start();
  await riddle.deal(0);
  for (const guess of ['no', 'sesame', 'sesame']) await riddle.answer(0, guess);
  const { learners, skills, tasks } = await room.read();
  expect(learners[0]).toMatchObject({
    status: 'playing',
    done: 1,
    total: 2,
    attempts: 1,
    grade: 0.25,
  });
  expect(skills).toEqual([
    { name: 'Sums', answers: 2, right: 2, learners: 1, struggling: [], passed: 1 },
    { name: 'Words', answers: 1, right: 0, learners: 1, struggling: [ada.learnerId], passed: 0 },
  ]);
  expect(tasks[0]).toMatchObject({
    prompt: 'Guess the word',
    skill: 'Words',
    meanTries: 2,
    isCorrectable: false,
  });
  const record = (await room.read(`/learners/${ada.learnerId}`)).find(
    ({ skill }) => skill === 'Words',
  );
  expect(record.tasks[0].answers.map(({ stands }) => stands)).toEqual([false, true, false]);
});

it.each([
  ['adventure', { mode: 'make' }, smallStory(), { kind: 'adventure', title: smallStory().title }],
  [
    'code',
    { mode: 'sandbox' },
    { source: 'print(1)\n' },
    { kind: 'program', source: 'print(1)\n' },
  ],
])('holds what a learner handed in to %s', async (kind, settings, response, work) => {
  const room = await open(activityOf(games.get(kind), settings));
  const ada = await room.enter('ada');
  await ada.start();
  await ada.deal(0);
  await ada.answer(0, response);
  const [attempt] = await room.read(`/learners/${ada.learnerId}`);
  expect(attempt.tasks[0].answers[0].work).toMatchObject(work);
});

it('exports names, questions and answers as text that a spreadsheet does not run', async () => {
  const typed = questionTask({
    type: 'short',
    prompt: asText('+ means, "in words"?'),
    answers: [{ text: 'plus', credit: 1 }],
  });
  const room = await open(activityOf(quiz, {}, [typed]));
  const learner = await room.enter('@Zoë');
  await room.enter('ben');
  await learner.start();
  await learner.deal(0);
  await learner.answer(0, '=1+1');
  const rows = async (table) =>
    Papa.parse((await room.ask(`/csv?table=${table}`)).body, { header: true, skipEmptyLines: true })
      .data;
  expect(await rows('learners')).toMatchObject([
    { name: "'@Zoë", status: 'playing' },
    { name: 'ben', status: 'not-started' },
  ]);
  const question = `'+ means, "in words"?`;
  expect(await rows('questions')).toMatchObject([{ question, commonest_wrong_answer: "'=1+1" }]);
  expect(await rows('answers')).toMatchObject([{ question, answer: "'=1+1", credit: '0' }]);
  expect((await room.ask('/csv?table=keys')).statusCode).toBe(400);
});

it('takes back every question of the sample banks as the same question', async () => {
  const files = readdirSync('demo/banks').filter((name) => name.endsWith('.gift'));
  expect(files).not.toEqual([]);
  for (const file of files) {
    const bank = (await readQuestions(readFileSync(`demo/banks/${file}`))).questions.map(
      questionTask,
    );
    const room = await open(activityOf(quiz, {}, bank));
    const oneOfEachKind = new Map(
      bank.map((task) => [task.spec.type + task.spec.prompt.format, task]),
    );
    for (const { id, spec } of oneOfEachKind.values())
      expect((await room.ask(`/questions/${id}`, 'PUT', { question: spec })).json(), file).toEqual({
        attempts: 0,
      });
  }
});

it("corrects a key inside a course's game", async () => {
  const questions = [sum(1, { keyOffset: 1, category: 'Doubles' }).spec];
  const { activity } = await draftOf(games, { game: 'course', settings: {} }, { questions });
  const room = await open(activity);
  const ada = await room.enter('ada');
  const [key] = Object.keys((await ada.start()).attempt.children);
  await playThrough(ada.child(key), [true]);
  const { tasks, skills } = await room.read();
  expect([tasks, skills]).toMatchObject([
    [{ right: 0, isCorrectable: true }],
    [{ name: 'Doubles', passed: 0 }],
  ]);
  const path = `/questions/${tasks[0].taskId}`;
  await room.ask(path, 'PUT', {
    question: { ...(await room.read(path)), options: sum(1).spec.options },
  });
  expect(await room.read()).toMatchObject({
    learners: [{ grade: 1, status: 'finished' }],
    skills: [{ right: 1, passed: 1 }],
  });
});
