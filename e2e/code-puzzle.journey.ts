import { expect } from '@playwright/test';
import { generatePuzzle } from '@playleaf/code/puzzle/generate/puzzle';
import { solveFromWords } from '@playleaf/code/puzzle/testing/solve-from-words';
import { violations } from './support/axe.ts';
import {
  button,
  notice,
  pasteProgram,
  runProgram,
  startPlayground,
  typeProgram,
} from './support/code.ts';
import { test } from './support/lms.ts';

const SOLUTION =
  'for round in range(3):\n    block1.move_right()\nstatue1.rotate("left")\ndoor1.open()';
const settings = { mode: 'puzzle', editor: 'text', solution: SOLUTION, seed: 'journey' };
const board = (frame) => frame.getByRole('application', { name: 'Puzzle' });
const narration = (frame) => frame.locator('[role=log]:not(.console)');

test('a learner solves a puzzle from its words, by typing, and gets the grade', async ({
  page,
  lms,
}) => {
  const link = await lms.addActivity({ game: 'code', settings });
  const replies = [];
  page.on(
    'response',
    (reply) => reply.url().includes('/api/') && replies.push(reply.text().catch(() => '')),
  );
  const frame = await lms.launch(page, link);
  await startPlayground(frame);
  await frame.getByText('The puzzle in words').press('Enter');
  const program = solveFromWords(await frame.locator('#task details li').allTextContents());

  await pasteProgram(frame, 'for i in range(9):\n    block1.move_right()');
  await runProgram(frame);
  await expect(notice(frame)).toContainText('block1 cannot go right: its track ends there.');
  await expect(frame.getByText('4 runs left', { exact: true })).toBeVisible();

  await typeProgram(frame, program);
  await page.keyboard.press('ControlOrMeta+Enter');
  await expect(narration(frame)).toContainText('The way is open!');
  await expect(board(frame)).toBeFocused();
  expect(await violations(page)).toEqual([]);
  expect((await Promise.all(replies)).join()).not.toMatch(/range\(3\)/);

  // The open way outlasts a reload, though it has not been handed in yet.
  const saved = page.waitForResponse((reply) =>
    /"collected":\[\d/.test(reply.request().postData() ?? ''),
  );
  await page.keyboard.press('g');
  await frame
    .getByRole('button', { name: /^a gem \d+ steps/ })
    .first()
    .press('Enter');
  await expect(narration(frame)).toContainText('You found');
  await saved;
  await page.reload();
  await frame.getByRole('button', { name: /^(Start|Continue|Resume)$/ }).click();
  await expect(frame.getByRole('img', { name: /^[1-9] of \d rewards/ })).toBeVisible();
  await board(frame).press('Enter');
  await expect(notice(frame)).toContainText('You opened the way.');
  await frame.locator('.onward').press('Enter');

  await expect.poll(() => lms.grade(link)).toBe(100);
  const answers = (await lms.statements(link)).filter(({ verb }) => verb.id.endsWith('/answered'));
  expect(answers.map(({ result }) => result.success)).toEqual([false, true]);
  expect(answers[1].result.response).toBe(program);
});

test('a learner reads locked code, and walks to the lever that makes it work', async ({
  page,
  lms,
}) => {
  const locked = {
    ...settings,
    solution: 'if lever1.position == "right":\n    door1.open()',
    locked: true,
  };
  const link = await lms.addActivity({ game: 'code', settings: locked });
  const frame = await lms.launch(page, link);
  await startPlayground(frame);
  await runProgram(frame);
  await expect(notice(frame)).toContainText(/no way to the exit|out of reach/);

  // A run leaves the avatar on the coding tile, which is below a single lever.
  await board(frame).press('ArrowUp');
  await expect(narration(frame)).toContainText('lever1 is now "right".');
  await board(frame).press('Enter');
  await button(frame, 'Walk to the exit').click();
  await frame.locator('.onward').click();
  await expect.poll(() => lms.grade(link)).toBe(100);
});

test('a forged "solved" is refused', async ({ lms }) => {
  const link = await lms.addActivity({ game: 'code', settings });
  const { token } = await lms.session(link, 'ben');
  const send = async (request) => {
    const headers = { authorization: `Bearer ${token}`, 'content-type': 'application/json' };
    const reply = await fetch(`${lms.url}/api/referee`, {
      method: 'POST',
      headers,
      body: JSON.stringify(request),
    });
    return { status: reply.status, ...(await reply.json()) };
  };
  const attempt = (await send({ op: 'start' })).value.attempt.id;
  await send({ op: 'deal', attempt, slot: 0 });
  const answer = (number, response) => send({ op: 'answer', attempt, slot: 0, number, response });
  const { commands } = generatePuzzle(settings);

  expect((await answer(1, { solved: true, credit: 1 })).status).toBe(400);
  for (const [index, trace] of [[], commands.slice(1)].entries()) {
    const { value } = await answer(index + 1, { source: SOLUTION, commands: trace, solved: true });
    expect(value).toMatchObject({ credit: 0, correct: false, detail: { way: 'shut' } });
  }
  const { value } = await send({ op: 'finish', attempt, ending: { outcome: 'won' } });
  expect(value.attempt.result).toMatchObject({ outcome: 'lost', points: 0, passed: false });
  await expect.poll(() => lms.grade(link, 'ben')).toBe(0);
});
