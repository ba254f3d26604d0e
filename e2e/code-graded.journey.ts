import { expect, type FrameLocator, type Page } from '@playwright/test';
import {
  button,
  notice,
  pasteProgram,
  readProgram,
  robotRoute,
  runProgram,
  startPlayground,
  typeProgram,
} from './support/code.ts';
import { test } from './support/lms.ts';

// A busy test machine must not pass for an endless loop.
const timeLimit = 30;

async function dragBlock(page: Page, frame: FrameLocator, way: string) {
  const placed = frame.locator('.blocklySvg .py_command > .blocklyPath[id]');
  const count = await placed.count();
  const from = (await frame.getByRole('option', { name: `${way}()` }).boundingBox())!;
  const area = (await frame.locator('.blocks').boundingBox())!;
  const boxes = await Promise.all((await placed.all()).map((block) => block.boundingBox()));
  const last = boxes.toSorted((a, b) => a!.y - b!.y).at(-1);
  const to = last
    ? { x: last.x, y: last.y + last.height }
    : { x: area.x + area.width - 220, y: area.y + 20 };
  await page.mouse.move(from.x + 10, from.y + 15);
  await page.mouse.down();
  await page.mouse.move(to.x + 10, to.y + 15, { steps: 4 });
  await page.mouse.up();
  await expect(placed).toHaveCount(count + 1);
}

test('a robot board is solved by dragging blocks, and the grade and the program arrive', async ({
  page,
  lms,
}) => {
  const settings = { count: 2, difficulty: 'easy', attempts: 3, seed: 'drag', timeLimit };
  const link = await lms.addActivity({ game: 'code', settings });
  const frame = await lms.launch(page, link);
  await startPlayground(frame);
  const route = await robotRoute(frame);

  await pasteProgram(frame, 'robot.up(');
  await runProgram(frame);
  await expect(notice(frame)).toContainText("'(' was never closed");
  await expect(frame.getByText('3 runs left')).toBeVisible();
  await pasteProgram(frame, 'while True: robot.up()');
  await runProgram(frame);
  await expect(notice(frame)).toContainText(/crashed into a box|hit the edge/);
  await expect(frame.getByText('2 runs left')).toBeVisible();

  await button(frame, 'Start over').click();
  await button(frame, 'Blocks').click();
  await frame.locator('.blocks').scrollIntoViewIfNeeded();
  for (const way of route) await dragBlock(page, frame, way);
  await expect(frame.getByRole('figure', { name: /^Begin stack/ })).toHaveCount(1);

  await page.reload();
  await startPlayground(frame);
  await expect(frame.getByText('2 runs left')).toBeVisible();
  await runProgram(frame);
  await expect(notice(frame)).toContainText('Solved!');
  const program = route.map((way) => `robot.${way}()`).join('\n');
  expect(await readProgram(frame)).toBe(program);

  await button(frame, 'Next level').click();
  await expect(frame.getByRole('heading', { name: 'Level 2 of 2' })).toBeVisible();
  expect(await robotRoute(frame)).toHaveLength(route.length + 1);
  await button(frame, 'Finish').click();
  await button(frame, 'Move on').click();
  await expect.poll(() => lms.grade(link)).toBe(50);
  const answers = (await lms.statements(link)).filter(({ verb }) => verb.id.endsWith('/answered'));
  expect(answers.map(({ result }) => [result.response, result.success])).toEqual([
    ['while True: robot.up()', false],
    [`${program}\n`, true],
  ]);
});

test('a board that needs a loop is solved with blocks by keyboard and narration alone', async ({
  page,
  lms,
}) => {
  const settings = { count: 1, difficulty: 'easy', requires: 'for', editor: 'blocks', timeLimit };
  const link = await lms.addActivity({ game: 'code', settings });
  const frame = await lms.launch(page, link);
  const focused = frame.locator(':focus').last();
  const tabTo = async (target) => {
    await expect(target).toBeAttached();
    while (!(await target.evaluate((element) => element.matches(':focus'))))
      await page.keyboard.press('Tab');
  };
  const press = async (keys: string, heard: RegExp) => {
    for (const key of keys.split(' ')) await page.keyboard.press(key);
    await expect(focused).toHaveAccessibleName(heard);
  };

  await tabTo(button(frame, 'Start'));
  await press('Enter', /Task/);
  const route = await robotRoute(frame);
  await tabTo(frame.getByRole('treeitem', { name: 'Commands' }));
  await press('ArrowDown ArrowRight', /^for/);
  await press('Enter Enter', /^Begin stack, for/);
  await press('ArrowRight ArrowRight', /text: 3/);
  await press(`Enter ${route.length} Enter`, new RegExp(`text: ${route.length}`));
  await press(
    `t ArrowUp ArrowRight ArrowDown ArrowDown${route[0] === 'right' ? ' ArrowDown' : ''}`,
    new RegExp(route[0]),
  );
  await press('Enter Enter', new RegExp(route[0]));
  await expect(frame.getByRole('list', { name: 'Goals' })).not.toContainText('To do');
  await tabTo(button(frame, 'Run'));
  await page.keyboard.press('Enter');
  await expect(frame.locator('.visually-hidden[role=log]')).toContainText(
    'The robot reached the disk.',
    { timeout: 180_000 },
  );
  await expect(focused).toHaveAccessibleName('Finish');
  await page.keyboard.press('Enter');
  await expect.poll(() => lms.grade(link)).toBe(100);
});

test('an exercise is graded by hidden tests whose outputs never reach the browser', async ({
  page,
  lms,
}) => {
  const tests = [
    { input: [2, 3], output: 6 },
    { input: [1, 1], call: 'area(4, 5)', output: 20 },
    { input: [1234, 5678], output: 7006652, hidden: true },
    { input: [-2, 3], output: 'impossible', hidden: true },
  ];
  const settings = {
    mode: 'exercise',
    task: 'Print the <b>area</b>.',
    requires: 'functions',
    tests,
    timeLimit,
  };
  const link = await lms.addActivity({ game: 'code', settings });
  const bodies: Promise<string>[] = [];
  page.on('response', (response) => {
    if (!response.url().includes('/sdk/')) bodies.push(response.text().catch(() => ''));
  });
  const frame = await lms.launch(page, link);
  await startPlayground(frame);
  await expect(frame.getByText('Print the <b>area</b>.')).toBeVisible();

  await pasteProgram(frame, 'print(6)');
  await button(frame, 'Hand in').click();
  await expect(notice(frame)).toContainText('Still to do: Define a function');
  await button(frame, 'Test').click();
  await expect(notice(frame)).toContainText('1 of 2 visible tests passed');
  await expect(frame.getByText('5 hand-ins left')).toBeVisible();

  await typeProgram(
    frame,
    'def area(w, h):\n    return w * h\nprint(area(int(input("w? ")), int(input())))',
  );
  await button(frame, 'Hand in').click();
  await expect(notice(frame)).toContainText('3 of 4 tests passed');
  await button(frame, 'Finish').click();
  await button(frame, 'Move on').click();
  await expect.poll(() => lms.grade(link)).toBe(75);
  const heard = (await Promise.all(bodies)).join('\n');
  expect(heard).toContain('area(4, 5)');
  expect(heard).not.toMatch(/7006652|impossible/);
});

test('a forged "solved" is refused', async ({ page, lms }) => {
  const link = await lms.addActivity({
    game: 'code',
    settings: { count: 1, requires: 'for', timeLimit },
  });
  const frame = await lms.launch(page, link);
  await button(frame, 'Start').click();
  await expect(button(frame, 'Run')).toBeVisible();
  const route = await robotRoute(frame);
  // What a learner can do from the browser's console.
  const send = (response) =>
    frame.locator('play-code-view').evaluate(
      (view, sent) =>
        view['referee'].answer(0, sent).then(
          ({ credit }) => credit,
          ({ code }) => code,
        ),
      response,
    );
  const commands = route.map((action, tick) => ({ object: 'robot', action, tick }));
  const source = 'for i in range(2):\n    robot.up()';
  expect(await send({ solved: true })).toBe('code/bad-response');
  expect(await send({ source, commands: commands.slice(0, -1), solved: true, credit: 1 })).toBe(0);
  expect(await send({ source: 'robot.up()  # for', commands })).toBe(0);
  const outcome = await frame
    .locator('play-code-view')
    .evaluate(
      async (view) => (await view['referee'].finish({ outcome: 'won' })).attempt.result.outcome,
    );
  expect(outcome).toBe('lost');
  await expect.poll(() => lms.grade(link)).toBe(0);
});
