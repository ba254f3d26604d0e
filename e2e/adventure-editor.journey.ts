import { readFile } from 'node:fs/promises';
import { expect, type Locator, type Page } from '@playwright/test';
import { solve } from '../packages/adventure/src/testing/solver.ts';
import { violations } from './support/axe.ts';
import { test } from './support/site.ts';

const MOST_TABS = 60;

/** Reaches controls with Tab alone, and finds them only by role and name. */
function keyboardUser(page: Page) {
  const { keyboard } = page;
  const find = (role: Parameters<Page['getByRole']>[0], name: string | RegExp) =>
    page.getByRole(role, { name, exact: true }).first();
  async function reach(control: Locator, key = 'Tab') {
    const handle = (await control.elementHandle())!;
    for (let tabs = 0; tabs < MOST_TABS; tabs++) {
      if (await handle.evaluate((element) => element.matches(':focus'))) return;
      await keyboard.press(key);
    }
    throw new Error(`${key} never reached ${control}`);
  }
  return {
    find,
    reach,
    async press(name: string | RegExp, key?: string) {
      await reach(find('button', name), key);
      await keyboard.press('Enter');
    },
    async retype(control: Locator, text: string, key?: string) {
      await reach(control, key);
      await keyboard.press('Control+a');
      await keyboard.insertText(text);
    },
    async openCheck() {
      await reach(page.getByRole('tab', { selected: true }), 'Shift+Tab');
      await keyboard.press('End');
    },
  };
}

test('an author drafts, edits, breaks, mends, publishes and wins by keyboard alone', async ({
  page,
  site,
}) => {
  const { find, reach, press, retype, openCheck } = keyboardUser(page);
  const { keyboard } = page;
  const status = page.getByRole('status');
  await page.goto(site.page('<play-adventure-editor></play-adventure-editor>'));

  await press('Let the assistant draft a story');
  await expect(find('combobox', 'Difficulty')).toBeFocused();
  await retype(find('textbox', 'Seed'), 'journey');
  await press('Draft a story');
  await expect(status).toContainText(/Drafted: \d+ events, 2 branches/);
  await expect(find('option', /^Event 1: /)).toBeFocused();
  await keyboard.press('ArrowDown');
  await expect(
    page.getByRole('listbox').getByRole('option', { selected: true }),
  ).toHaveAccessibleName(/^Event 2: /);
  await keyboard.press('ArrowUp');
  await keyboard.press('Enter');
  await retype(find('combobox', 'Person'), 'Night porter');
  await retype(find('textbox', 'What they say'), 'Hurry, <b>detective</b>!');
  await expect(find('option', /^Event 1: Night porter, Entrance hall\. Dialog\./)).toBeVisible();
  expect(await violations(page)).toEqual([]);

  await reach(find('combobox', 'Something it needs'));
  await keyboard.press('End');
  await press('Add: Something it needs');
  await openCheck();
  await press('Publish');
  await expect(status).toContainText('faults to mend before publishing');
  await expect(find('button', /^There is no way to win/)).toBeVisible();
  await expect(find('textbox', 'Embed code')).toBeHidden();
  expect(await violations(page)).toEqual([]);

  await press(/^Event 1 needs “/);
  await expect(find('combobox', 'Something it needs')).toBeFocused();
  await expect(find('combobox', 'Something it needs')).toHaveAccessibleDescription(
    /remove the need|earlier one/,
  );
  await press(/^Remove /, 'Shift+Tab');
  await openCheck();
  await expect(page.getByRole('tabpanel')).toContainText('No faults.');
  const download = page.waitForEvent('download');
  await press('Save file', 'Shift+Tab');
  const story = JSON.parse(await readFile(await (await download).path(), 'utf8'));
  await press('Publish');
  await expect(find('textbox', 'Embed code')).toBeFocused();
  const embedCode = await find('textbox', 'Embed code').inputValue();

  await page.goto(site.page(embedCode, { loader: false }));
  await press('Start');
  const told = page.getByRole('log');
  await expect(told).toContainText('Night porter is here.');
  expect(await violations(page)).toEqual([]);
  let place = story.places[0].id;
  for (const [index, step] of solve(story).win!.entries()) {
    const event = story.events.find(({ id }) => id === step.event);
    const { name } = story.places.find(({ id }) => id === event.place);
    if (event.place !== place) await press(new RegExp(`^Go to ${name}`));
    place = event.place;
    await press(`Talk to ${event.person}`);
    await expect(told).toContainText(event.text);
    if (index === 0) expect(await violations(page)).toEqual([]);
    const option = event.options?.[step.option!] ?? event.options?.find(({ correct }) => correct);
    if (option) await press(option.text);
    else await press('Continue');
  }
  const skip = find('button', 'Finish without them');
  const won = find('heading', 'You won!');
  await expect(skip.or(won)).toBeVisible();
  if (await skip.isVisible()) await press('Finish without them');
  await expect(won).toBeVisible();
  expect(await violations(page)).toEqual([]);
});

test('the tutorial builds a small game that plays, and survives a reload', async ({
  page,
  site,
}) => {
  const button = (name: string) => page.getByRole('button', { name, exact: true });
  const field = (name: string) => page.getByLabel(name, { exact: true });
  const reaches = (step: number) => expect(page.getByText(`step ${step} of 9`)).toBeVisible();
  await page.goto(site.page('<div data-play="adventure-editor"></div>'));

  await button('Learn by making a small game').click();
  await field('Title').fill('The key');
  await button('Add event').click();
  await reaches(3);
  await button('Take me there').click();
  await expect(field('Person')).toBeFocused();
  await field('Person').fill('Cook');
  await field('What they say').fill('Take this key.');
  await field('Something it gives').fill('key');
  await page.keyboard.press('Enter');
  await reaches(5);
  await button('Add event').click();
  await field('Place').selectOption('Library');
  await field('Person').fill('Librarian');
  await field('What they say').fill('My key!');
  await field('Something it needs').selectOption('key');
  await button('Add: Something it needs').click();
  await reaches(8);
  await field('Ending').selectOption('Win');
  await button('Play from here').click();
  await expect(page.getByText('Well done!')).toBeVisible();

  await button('Start').click();
  await button('Talk to Librarian').click();
  await button('Continue').click();
  await expect(page.getByRole('heading', { name: 'You won!' })).toBeVisible();
  await button('Back to editing').click();
  await expect(button('Play from here')).toBeFocused();
  await expect(field('Person')).toHaveValue('Librarian');

  await page.reload();
  await expect(field('Title')).toHaveValue('The key');
  await expect(page.getByText('2 events, 1 branch, 1 way to win.')).toBeVisible();
});
