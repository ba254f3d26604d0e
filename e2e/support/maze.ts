// Plays a maze as a blind pupil would: by keys, and by what the page says.
import type { Question } from '@playleaf/questions/model';
import { expect, type Page } from '@playwright/test';
import { answerQuestion, openQuestion } from './questions.ts';

type Scope = Pick<Page, 'locator' | 'getByRole'>;

const ARROWS: Record<string, string> = {
  up: 'ArrowUp',
  down: 'ArrowDown',
  left: 'ArrowLeft',
  right: 'ArrowRight',
};

export const button = (scope: Scope, name: string) =>
  scope.getByRole('button', { name, exact: true });

export async function startMaze(scope: Scope) {
  await button(scope, 'Start').press('Enter');
  await expect(scope.getByRole('application')).toBeFocused();
}

const isInterrupted = async (scope: Scope) =>
  (await scope.getByRole('dialog').or(scope.locator('play-result')).count()) > 0;

/** Presses a key in the maze and waits until the game has said something or opened a dialog. */
async function act(scope: Scope, press: () => Promise<void>) {
  const before = await scope.getByRole('log').locator('p').elementHandle();
  await press();
  const settled = async () =>
    !(await before!.evaluate((line) => line.isConnected)) || (await isInterrupted(scope));
  await expect.poll(settled, { intervals: [10, 30, 100] }).toBe(true);
}

/** Looks around, and takes the first way that the narration names, by arrow keys. Gives what is said there. */
export async function followNarration(page: Page, scope: Scope) {
  await act(scope, () => page.keyboard.press('l'));
  const [, steps, way] = /(\d+) steps? (up|down|left|right)/.exec(
    await scope.getByRole('log').innerText(),
  )!;
  for (let step = 0; step < Number(steps); step++)
    await act(scope, () => page.keyboard.press(ARROWS[way!]!));
  return scope.getByRole('log').innerText();
}

/** Opens the "go to" list and takes the first place with one of these names, trying them in order. */
async function goTo(page: Page, scope: Scope, names: RegExp[]) {
  await page.keyboard.press('g');
  const list = scope.getByRole('dialog', { name: 'Go to' });
  await expect(list).toBeVisible();
  const labels = await list.getByRole('group').getByRole('button').allInnerTexts();
  const place =
    names
      .map((name) => labels.findIndex((label) => name.test(label)))
      .find((index) => index >= 0) ?? 0;
  for (let row = 0; row < place; row++) await page.keyboard.press('ArrowDown');
  const chosen = await list.elementHandle();
  await page.keyboard.press('Enter');
  await chosen!.waitForElementState('hidden');
  // The walk itself is instant with reduced motion. What it met may take a moment to come.
  const isFree = () =>
    scope
      .locator('play-maze-view')
      .evaluateAll((views) => views.some((view) => !Reflect.get(view, 'paused')));
  await expect
    .poll(async () => (await isFree()) || (await isInterrupted(scope)), {
      intervals: [10, 30, 100],
    })
    .toBe(true);
}

/** Explores until a place with this name is known and goes there, unless a dialog comes first. */
export async function seek(page: Page, scope: Scope, wanted: RegExp) {
  while (!(await isInterrupted(scope))) await goTo(page, scope, [wanted, /^Somewhere new/]);
}

/** Finds the next question and answers it. Gives the question. */
export async function answerNext(
  page: Page,
  scope: Scope,
  bank: readonly Question[],
  right = true,
) {
  await seek(page, scope, /^(Key|Chest|Monster)/);
  await expect(openQuestion(scope)).toBeVisible();
  const question = await answerQuestion(scope, bank, { right });
  await expect(button(scope, 'Continue')).toBeFocused();
  await page.keyboard.press('Enter');
  await expect(scope.locator('play-question-form')).toHaveCount(0);
  return question;
}

export const walkToExit = (page: Page, scope: Scope) => seek(page, scope, /^Exit/);
