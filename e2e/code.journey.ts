import { readFileSync } from 'node:fs';
import { expect } from '@playwright/test';
import { violations } from './support/axe.ts';
import {
  button,
  consoleOf,
  notice,
  pasteProgram,
  readProgram,
  runProgram,
  startPlayground,
  textEditor,
} from './support/code.ts';
import { test } from './support/site.ts';

test("the manual's examples play on one page, which loads Python once and only from our host", async ({
  page,
  site,
}) => {
  const examples = [...readFileSync('docs/code.md', 'utf8').matchAll(/```html\n([^]*?)```/g)];
  const body = examples
    .map((match) => match[1])
    .join('')
    .replaceAll('https://games.example.edu/sdk', site.sdk);
  const url = site.page(body, {
    loader: false,
    head: '<script>window.define = () => { throw new Error("AMD"); }; define.amd = {};</script>',
  });
  const asked: string[] = [];
  page.on('request', (request) => request.url().startsWith('http') && asked.push(request.url()));
  await page.goto(url);
  const [robot, exercise] = [0, 1].map((at) => page.locator('play-code').nth(at));
  await startPlayground(robot);
  await expect(robot.getByRole('list', { name: 'Goals' })).toContainText('Use a for loop');
  await expect(robot.getByRole('option', { name: 'up()' })).toBeVisible();
  await startPlayground(exercise);
  expect(await readProgram(exercise)).toBe('def double(n):');
  await pasteProgram(exercise, 'def double(n):\n    return 2 * n\nprint(double(int(input())))');
  await button(exercise, 'Hand in').click();
  await expect(notice(exercise)).toContainText('3 of 3 tests passed');
  await page.evaluate('window.define = undefined');
  expect(await violations(page)).toEqual([]);
  expect(asked.filter((one) => one.includes('/python/wasm-'))).toHaveLength(1);
  expect(asked.filter((one) => one !== url && !one.startsWith(`${site.sdk}/`))).toEqual([]);
});

test('a learner steps, answers input, meets errors and endless programs, and loses nothing', async ({
  page,
  site,
}) => {
  await page.goto(site.page('<play-code mode="sandbox" time-limit="2"></play-code>'));
  await startPlayground(page);
  const variables = page.getByRole('list', { name: 'Variables' });
  await pasteProgram(page, 'n = 2\nname = input("Name? ")\nprint(name * n)\nprint(nme)');

  await button(page, 'Step').click();
  await expect(page.locator('.cm-line.current')).toHaveText('n = 2');
  await button(page, 'Step').click();
  await expect(variables).toHaveText('n = 2');
  await button(page, 'Blocks').click();
  await expect(page.locator('.current.py_assign')).toContainText('input');
  await button(page, 'Continue').click();
  await expect(page.getByLabel('Your input')).toBeFocused();
  await page.keyboard.type('<i>\n');
  await expect(notice(page)).toContainText(
    "NameError: name 'nme' is not defined. Did you mean: 'name'?",
  );
  await expect(notice(page)).toContainText('Line 4');
  await expect(notice(page)).toContainText('Check its spelling');
  await expect(consoleOf(page)).toHaveText('Name? <i>\n<i><i>\n');
  await expect(page.locator('.error.py_print')).toContainText('nme');

  await pasteProgram(page, 'import time\nwhile True:\n    print("tick")\n    time.sleep(60)');
  await button(page, 'Run').click();
  await expect(consoleOf(page)).toHaveText('tick');
  await button(page, 'Stop').click();
  await expect(button(page, 'Run')).toHaveAttribute('aria-disabled', 'false');

  for (const [source, reason] of [
    ['while True: print("spam" * 99)', 'printed too much'],
    ['while True: pass', 'ran for too long'],
    ['sum(range(10 ** 12))', 'ran for too long'],
  ]) {
    await pasteProgram(page, source);
    await runProgram(page);
    await expect(notice(page)).toContainText(reason);
    expect(await readProgram(page)).toBe(source);
  }
  await pasteProgram(page, 'print(6 * 7)');
  await page.keyboard.press('ControlOrMeta+Enter');
  await expect(consoleOf(page)).toHaveText('42');

  await page.keyboard.type(' # kept');
  await page.reload();
  await button(page, 'Start').click();
  expect(await readProgram(page)).toBe('print(6 * 7) # kept');
});

test('on a phone the panes are tabs, a crash shakes them, and a failed download of Python can be tried again', async ({
  page,
  site,
}) => {
  await page.setViewportSize({ width: 320, height: 640 });
  await page.route('**/python/wasm-*', (route) => route.abort(), { times: 1 });
  await page.goto(site.page('<play-code editor="text" seed="phone" time-limit="30"></play-code>'));
  await button(page, 'Start').click();
  await expect(page.getByRole('alert')).toContainText('Python could not be loaded');
  await button(page, 'Try again').click();
  await expect(page.getByRole('progressbar')).toBeVisible();

  await expect(textEditor(page)).toBeHidden();
  await pasteProgram(page, 'robot');
  for (const key of ['.', 'u', 'p', '(', ')']) {
    if (/\w/.test(key)) await page.keyboard.type(key);
    else await button(page, key).click();
  }
  expect(await readProgram(page)).toBe('robot.up()');
  await expect(page.getByRole('progressbar')).toBeHidden({ timeout: 180_000 });
  await runProgram(page);
  await expect(page.getByRole('tab', { name: 'Output' })).toHaveAttribute('aria-selected', 'true');
  await expect(notice(page)).toContainText('Not yet');
  expect(await violations(page)).toEqual([]);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(320);

  await pasteProgram(page, 'while True: robot.left()');
  await page.emulateMedia({ reducedMotion: 'no-preference' });
  await page.locator('.desk').evaluate((desk) => {
    desk.animate = (...given) => {
      desk.dataset.shaken = 'yes';
      return Element.prototype.animate.apply(desk, given);
    };
  });
  await runProgram(page);
  await expect(page.locator('.desk')).toHaveAttribute('data-shaken');
});

test('a misspelt name or missing brackets get a hint and cost no run', async ({ page, site }) => {
  await page.goto(site.page('<play-code editor="text" seed="phone" attempts="1"></play-code>'));
  await startPlayground(page);
  for (const [source, said] of [
    ['robot.up()\nrobot.right', /Line 2[^]*needs brackets/],
    ['robot.rihgt()', /Did you mean: 'right'[^]*did not count/],
    ['robbot.up()', /NameError[^]*did not count/],
  ] as const) {
    await pasteProgram(page, source);
    await runProgram(page);
    await expect(notice(page)).toContainText(said);
  }
  await expect(page.getByText('1 run left')).toBeVisible();
  await pasteProgram(page, 'print(1 / 0)');
  await runProgram(page);
  await expect(notice(page)).toContainText('ZeroDivisionError');
  await expect(page.getByText('1 run left')).toBeHidden();
});
