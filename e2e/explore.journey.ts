import { readFileSync } from 'node:fs';
import { expect, mergeTests } from '@playwright/test';
import { VOLCANOES } from '../demo/lessons/volcanoes.ts';
import { violations } from './support/axe.ts';
import { button, dialog, listenUntilDialog, start, tapUntilDialog } from './support/explore.ts';
import { test as withLms } from './support/lms.ts';
import { answerQuestion, bankOf, openQuestion } from './support/questions.ts';
import { test as withSite } from './support/site.ts';

const test = mergeTests(withLms, withSite);

const GIFT = `What is melted rock called above the ground? {=Lava ~Magma ~Crust}

Which layer lies beneath the crust? {=The mantle ~The vent ~The crater}`;

const told = (statements) =>
  statements.map(({ verb, object }) => `${verb.id.split('/').pop()} ${object.id.split('/').pop()}`);

async function answer(scope, bank, right) {
  await answerQuestion(scope, bank, { right });
  await button(scope, 'Continue').press('Enter');
}

test.describe('on a phone', () => {
  test.use({ viewport: { width: 360, height: 740 }, hasTouch: true, isMobile: true });

  test('a launched learner wins the caves live, by touch', async ({ page, lms }) => {
    const map = { seed: 'fern', width: 24, height: 20, disks: 2, difficulty: 'easy' };
    const link = await lms.addActivity({
      game: 'explore',
      settings: { ...map, lesson: VOLCANOES },
      bank: GIFT,
    });
    const tool = await lms.launch(page, link);
    await button(tool, 'Start').tap();

    for (const [disk, heading] of ['A cracked shell', 'Runny or sticky'].entries()) {
      await tapUntilDialog(page, tool);
      await expect(dialog(tool, `Disk ${disk + 1} of 2`)).toContainText(heading);
      await button(tool, 'Continue').tap();
    }
    await tapUntilDialog(page, tool);
    await expect(dialog(tool, 'The whole lesson')).toContainText(
      /A cracked shell[^]*Living next door/,
    );
    await button(tool, 'Go to the questions').tap();
    for (let question = 1; question <= 2; question++) {
      await expect(dialog(tool, `Question ${question} of 2`)).toBeVisible();
      await openQuestion(tool)
        .getByText(/^\s*(Lava|The mantle)\s*$/)
        .tap();
      await openQuestion(tool).locator('button.primary').tap();
      await button(tool, 'Continue').tap();
    }

    await expect(tool.getByRole('heading', { name: 'You won!' })).toBeVisible();
    await expect.poll(() => lms.grade(link)).toBe(100);
    expect(told(await lms.statements(link))).toEqual(
      expect.arrayContaining([
        'accessed map-1',
        'unlocked disk-2',
        expect.stringMatching(/^unlocked map-1-guard-\d+$/),
        'accessed gate',
      ]),
    );
  });
});

test('a launched learner wins the rooms by narration alone, through a reload', async ({
  page,
  lms,
}) => {
  const map = { terrain: 'rooms', seed: 'fern', rooms: 7, disks: 3, pace: 'turns' };
  const link = await lms.addActivity({
    game: 'explore',
    settings: { ...map, lesson: VOLCANOES },
    bank: GIFT,
  });
  const bank = await bankOf(GIFT);
  const tool = await lms.launch(page, link);
  await start(tool);
  await expect(tool.getByRole('log')).toContainText(/Nearest disk, \d+ steps away/);

  const heard = [];
  for (let disk = 1; disk <= 3; disk++) {
    const isSaved =
      disk === 1 &&
      page.waitForResponse((reply) => /"done":\[\d/.test(reply.request().postData() ?? ''));
    heard.push(...(await listenUntilDialog(page, tool)));
    await expect(dialog(tool, `Disk ${disk} of 3`).getByRole('document')).toBeFocused();
    await page.keyboard.press('Enter');
    if (!isSaved) continue;
    await isSaved;
    await page.reload();
    await start(tool);
    await expect(tool.getByRole('log')).toContainText('Disks: 1 of 3.');
  }
  heard.push(...(await listenUntilDialog(page, tool)));
  expect(heard.join(' ')).toMatch(/Danger! Dodge[^]*is switched off/);
  expect(heard.join(' ')).not.toContain('You are hit');

  await expect(dialog(tool, 'The whole lesson')).toBeVisible();
  await page.keyboard.press('Enter');
  await answer(tool, bank, false);
  await expect(button(dialog(tool, 'Try question 1 again?'), 'Try again')).toBeFocused();
  await page.keyboard.press('Enter');
  await answer(tool, bank, true);
  await answer(tool, bank, true);

  await expect(tool.getByRole('heading', { name: 'You won!' })).toBeVisible();
  await expect.poll(() => lms.grade(link)).toBe(50);
  expect(told(await lms.statements(link))).toContain('used energy');
});

test("the manual's example goes on to a new map when the tries run out", async ({ page, site }) => {
  const example = /<play-explore [^]*?<\/play-explore>/.exec(
    readFileSync('docs/explore.md', 'utf8'),
  )![0];
  const bank = await bankOf(/<pre>([^]*?)<\/pre>/.exec(example)![1]);
  await page.goto(site.page(example.replace('<play-explore', '$& seed="calm" pace="turns"')));
  await start(page);
  const reachGate = async () => {
    for (const heading of ['Roots', 'Leaves']) {
      await listenUntilDialog(page, page);
      await expect(dialog(page).getByRole('heading', { name: heading })).toBeVisible();
      await page.keyboard.press('Enter');
    }
    await listenUntilDialog(page, page);
    await button(page, 'Go to the questions').click();
  };

  await button(page, 'Journal').click();
  await expect(dialog(page, 'Journal')).toContainText('Nothing here yet');
  await page.keyboard.press('Escape');
  await reachGate();
  await answer(page, bank, false);
  await answer(page, bank, true);
  await expect(dialog(page, 'No tries left')).toContainText('Roots hold a plant');
  expect(await violations(page)).toEqual([]);

  await page.reload();
  await start(page);
  await button(dialog(page, 'No tries left'), 'Go to a new map').click();
  await expect(page.getByRole('log')).toContainText(/Map 2\.[^]*Disks: 0 of 2/);
  await reachGate();
  await answer(page, bank, true);

  await expect(page.getByRole('heading', { name: 'You won!' })).toBeVisible();
  await expect(page.getByText('1 of 2 points')).toBeVisible();
});

test("a lesson from a file shows its words and runs nothing, in the manual's own room", async ({
  page,
  site,
}) => {
  const kit = /```json\n([^]*?)```/.exec(readFileSync('docs/explore.md', 'utf8'))![1];
  const lesson =
    '<h2>Bees</h2><p>Bees <b>dance</b>.<img src="none" alt="A bee" onerror="document.title = 1"></p>';
  const tag =
    '<play-explore terrain="rooms" seed="a" rooms="30" combat="off" pace="turns" lesson="bees.html" kit="kit.json">';
  await page.goto(
    site.page(`${tag}</play-explore>`, { files: { 'bees.html': lesson, 'kit.json': kit } }),
  );
  await start(page);
  const names = await page
    .locator('play-explore-view')
    .evaluate(({ expedition }) => expedition.world.level.rooms.map(({ name }) => name));
  expect(names).toContain('Baths');
  await listenUntilDialog(page, page);
  await expect(dialog(page, 'Disk 1 of 1').locator('b')).toHaveText('dance');
  await expect(page.getByRole('img', { name: 'A bee' })).not.toHaveAttribute('onerror');
  await expect(page.getByRole('img', { name: 'A bee' })).toHaveAttribute(
    'src',
    new URL('none', page.url()).href,
  );
});

test("with a teacher's questions and no lesson, the disks only open the gate", async ({
  page,
  site,
}) => {
  const question = 'Which part of a cell holds its DNA? {=Nucleus ~Wall}';
  const map = 'seed="calm" width="24" height="24" pace="turns" combat="off"';
  await page.goto(
    site.page(
      `<play-explore ${map}><pre>${question}</pre></play-explore><play-explore ${map}></play-explore>`,
    ),
  );
  const [own, sample] = [0, 1].map((at) => page.locator('play-explore').nth(at));
  await start(own);
  await expect(button(own, 'Journal')).toBeHidden();
  expect((await listenUntilDialog(page, own)).join()).toContain('Disk 3 of 4');
  await answer(own, await bankOf(question), true);
  await expect(own.getByRole('heading', { name: 'You won!' })).toBeVisible();

  await start(sample);
  await listenUntilDialog(page, sample);
  await expect(dialog(sample, 'Disk 1 of 4')).toContainText('Sample lesson');
});
