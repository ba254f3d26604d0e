import { expect } from '@playwright/test';
import { test } from './support/lms.ts';
import { button, cell, listenIn, notesOnGrid, typeTune } from './support/music.ts';

const isAnswer = (statement: { verb: { id: string } }) => statement.verb.id.endsWith('/answered');

test('a tune composed by keyboard is graded by its goals and kept in the record', async ({
  page,
  lms,
}) => {
  const goals = 'own 6, pitches 5, motif 3, end-on-tonic';
  const link = await lms.addActivity({ game: 'music', settings: { mode: 'compose', goals } });
  const frame = await lms.launch(page, link);
  await button(frame, 'Start').click();
  await typeTune(page, frame, ['C', 'D', 'E', '-', 'E', 'F', 'G']);
  await expect(frame.getByRole('log')).toContainText('Met: Repeat a pattern of 3 notes');
  await expect(frame.getByText('Goals: 3 of 4')).toBeVisible();

  await page.reload();
  await button(frame, 'Start').click();
  await expect.poll(() => notesOnGrid(frame)).toBe('C1 D2 E3 E5 F6 G7');
  await button(frame, 'Hand in').press('Enter');
  await expect(frame.getByRole('dialog')).toContainText('One goal is not met yet');
  await button(frame, 'Yes, hand in').press('Enter');

  await expect.poll(() => lms.grade(link)).toBe(75);
  const answers = (await lms.statements(link)).filter(isAnswer);
  expect(answers).toHaveLength(1);
  const piece = JSON.parse(answers[0].result.response);
  expect(piece.parts[0].cells.map(({ pitch }: { pitch: number }) => pitch)).toEqual([
    0, 2, 4, 4, 5, 7,
  ]);
  expect(piece.parts).toHaveLength(3);
});

test('phrases rebuilt from their sound alone are graded by the first answers', async ({
  page,
  lms,
}) => {
  const settings = { mode: 'echo', count: 3, difficulty: 'hard' };
  const link = await lms.addActivity({ game: 'music', settings });
  const heard = await listenIn(page);
  const replies: Promise<string>[] = [];
  page.on('response', (response) => {
    if (response.url().includes('/api/')) replies.push(response.text().catch(() => ''));
  });
  const frame = await lms.launch(page, link);
  const hearAfter = async (name: string) => {
    heard.phrases.length = 0;
    await button(frame, name).press('Enter');
    await expect.poll(() => heard.phrases.length).toBe(1);
    return heard.phrases[0]!;
  };
  const rebuild = async (phrase: string[]) => {
    await typeTune(page, frame, ['-', ...phrase.slice(1)]);
    await button(frame, 'Check').press('Enter');
  };

  const first = await hearAfter('Start');
  expect((await Promise.all(replies)).join().match(/"pitch"/g)).toHaveLength(1);
  await rebuild(first);
  await expect(frame.getByRole('log')).toContainText('That is the phrase!');

  // Six notes count in the second phrase. The last is wrong at first, and mended too late.
  const second = await hearAfter('Next phrase');
  await rebuild(second.with(7, second[7] === 'C' ? 'D' : 'C'));
  await expect(frame.getByRole('log')).toContainText('Beat 8 is different.');
  await cell(frame, second[7]!, 8).click();
  await button(frame, 'Check again').press('Enter');
  await expect(button(frame, 'Check again')).toBeHidden();

  await page.reload();
  const third = await hearAfter('Start');
  await rebuild(third);
  await button(frame, 'Finish').press('Enter');

  await expect.poll(() => lms.grade(link)).toBeCloseTo((100 * (1 + 5 / 6 + 1)) / 3, 1);
  const answers = (await lms.statements(link)).filter(isAnswer);
  expect(answers.map(({ result }) => result.success)).toEqual([true, false, true, true]);
  expect(answers[0].result.response).toBe(first.join(' ').replace('-', '–'));
});
