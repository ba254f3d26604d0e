// Plays <play-code> as a learner does. `scope` is a page, a frame or the element's locator.
import { expect, type Locator, type Page } from '@playwright/test';
import { findPath } from '@playleaf/core/paths';

type Scope = Pick<Page, 'locator' | 'getByRole'>;

export const button = (scope: Scope, name: string): Locator =>
  scope.getByRole('button', { name, exact: true });
/** The message above the buttons: an error, a report or a verdict. */
export const notice = (scope: Scope): Locator => scope.locator('[part=notice]');
export const consoleOf = (scope: Scope): Locator => scope.getByRole('log', { name: 'Console' });
export const textEditor = (scope: Scope): Locator =>
  scope.getByRole('textbox', { name: 'Python program' });

/** Presses Start, and waits until Python has loaded. */
export async function startPlayground(scope: Scope): Promise<void> {
  await button(scope, 'Start').click();
  await expect(button(scope, 'Run')).toBeVisible();
  await expect(scope.locator('.loading')).toHaveCount(0, { timeout: 180_000 });
}

async function showText(scope: Scope): Promise<void> {
  const tab = scope.getByRole('tab', { name: 'Code' });
  if (await tab.isVisible()) await tab.click();
  if (await button(scope, 'Python').isVisible()) await button(scope, 'Python').click();
}

/** Replaces the program. Each line is typed key by key, and indented with the editor's own keys. */
export async function typeProgram(scope: Scope, source: string): Promise<void> {
  await showText(scope);
  const editor = textEditor(scope);
  const { keyboard } = editor.page();
  await editor.press('ControlOrMeta+a');
  await keyboard.press('Delete');
  for (const [at, line] of source.split('\n').entries()) {
    if (at > 0) await keyboard.press('Enter');
    // Takes away the indentation that the editor guessed.
    await keyboard.press('Shift+Home');
    await keyboard.press('Delete');
    await keyboard.type(line);
  }
}

/** Replaces the program in one go, as pasting does. */
export async function pasteProgram(scope: Scope, source: string): Promise<void> {
  await showText(scope);
  await textEditor(scope).press('ControlOrMeta+a');
  await textEditor(scope).page().keyboard.insertText(source);
}

export async function readProgram(scope: Scope): Promise<string> {
  await showText(scope);
  await expect(textEditor(scope)).toBeVisible();
  return (await scope.locator('.cm-line').allTextContents()).join('\n').trimEnd();
}

/** Runs at the highest speed, and waits for the end. */
export async function runProgram(scope: Scope): Promise<void> {
  await scope.getByRole('slider', { name: 'Speed' }).press('End');
  await button(scope, 'Run').click();
  await expect(button(scope, 'Run')).toHaveAttribute('aria-disabled', 'false');
}

/** A shortest route for the robot, worked out from nothing but the board's description in words. */
export async function robotRoute(scope: Scope): Promise<string[]> {
  const numbers = (text: string | null) => text!.match(/\d+/g)!.map(Number);
  const [columns, , x, y, diskX, diskY] = numbers(
    await scope.locator('#task details p').textContent(),
  );
  const rows = (await scope.locator('#task details li').allTextContents()).map((row) => {
    const boxes = numbers(row).slice(1);
    return Array.from({ length: columns }, (_, at) => (boxes.includes(at + 1) ? '#' : '.')).join(
      '',
    );
  });
  return findPath(rows, { x: x - 1, y: y - 1 }, { x: diskX - 1, y: diskY - 1 })!;
}
