// Settings and problems in the language of the tag or its page.
import { expect } from '@playwright/test';
import { button } from './support/maze.ts';
import { test } from './support/site.ts';

const SUM = 'Was ist 2 + 2? {=4 ~5}';
const KEYLESS = 'Was ist 3 + 3? {~5 ~7}';

test('the studio shows the problems of a file and the settings in German', async ({
  page,
  site,
}) => {
  await page.goto(site.page('<play-studio></play-studio>', { lang: 'de' }));
  await button(page, 'Das Labyrinth').click();
  const choose = (text: string) =>
    page
      .locator('input[type=file]')
      .setInputFiles({ name: 'fragen.txt', mimeType: 'text/plain', buffer: Buffer.from(text) });
  await choose('%PDF-1.7');
  await expect(page.getByRole('alert')).toContainText('Diese Datei ist ein PDF.');
  await choose(`${SUM}\n\n${KEYLESS}\n\nWie weit? {#1,250}`);
  await expect(
    page.getByText('Zeile 3: "Was ist 3 + 3?" hat keine richtige Antwort.'),
  ).toBeVisible();
  await page.getByLabel('Zahlen').selectOption({ label: 'Tausenderkomma: 1250' });
  await expect(page.getByText('könnte 1.25 oder 1250 sein')).toBeHidden();

  await button(page, 'Weiter').click();
  const difficulty = page.getByRole('group', { name: 'Schwierigkeit des Spiels' });
  await expect(difficulty.getByRole('radio', { name: 'Mittel' })).toBeChecked();
  await page.getByLabel('Fragen', { exact: true }).fill('999');
  await expect(page.locator('play-settings-form').getByRole('alert')).toHaveText(
    'Der Wert muss eine ganze Zahl von 1 bis 200 sein.',
  );
});

test("a tag words its problems in its own language, and its event's message stays English", async ({
  page,
  site,
}) => {
  const head = `<script>told = []; addEventListener('play-error', ({ detail }) => told.push(detail))</script>`;
  const body = `<play-maze lang="es" size="99"></play-maze>
    <play-maze questions="fehlt.gift"></play-maze>
    <play-code mode="puzzle"><pre data-solution>door1.move_up()</pre></play-code>
    <play-course><pre data-course>{"version": 1, "skills": [{"id": "a", "name": 5}]}</pre></play-course>
    <play-xapi endpoint="/xapi" registration="7"></play-xapi>
    <play-explore><pre>${SUM}\n\n${KEYLESS}</pre></play-explore>`;
  await page.goto(site.page(body, { head, lang: 'de' }));
  await expect(page.getByRole('alert')).toContainText([
    '«size» debe ser un número entero de 7 a 61, no «99».',
    '„questions“ nennt die Datei fehlt.gift, aber der Server antwortete mit 404.',
    'Zeile 1 der Lösung: door1 kann nicht fahren. Eine Tür kann nur aufgehen.',
    'In Thema 1: „name“ muss ein Text von höchstens',
    '„registration“ muss eine UUID sein.',
  ]);
  await expect(page.locator('play-explore li')).toContainText('hat keine richtige Antwort');
  expect(await page.evaluate('told')).toContainEqual(
    expect.objectContaining({
      code: 'settings/bad-value',
      message: '"size" must be a whole number from 7 to 61, not "99".',
    }),
  );
});
