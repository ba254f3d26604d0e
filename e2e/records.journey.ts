import { startRecordStore } from '@playleaf/xapi/testing/record-store';
import { verbOf } from '@playleaf/xapi/testing/validate';
import { expect, mergeTests, type Page } from '@playwright/test';
import { readFile } from 'node:fs/promises';
import { violations } from './support/axe.ts';
import { test as withLms } from './support/lms.ts';
import { test as withSite } from './support/site.ts';

const test = mergeTests(withSite, withLms).extend({
  // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
  async store({}, use) {
    const store = await startRecordStore();
    await use(store);
    store.close();
  },
});

const BANK = 'What is 2 + 2? {=4 ~3 ~5}';
const GAME = `<div data-play="maze"><pre>${BANK}</pre></div>`;
const start = (scope) => scope.getByRole('button', { name: 'Start', exact: true }).click();
const verbsIn = ({ statements }) => statements.map(verbOf);
const waiting = (page: Page) =>
  page.evaluate(
    () => Object.keys(localStorage).filter((key) => key.startsWith('playleaf:xapi:')).length,
  );

test("the docs' example keeps its statements through an outage and a reload", async ({
  page,
  site,
  store,
}) => {
  const [, example] = /```html\n([^`]+)```/.exec(await readFile('docs/records.md', 'utf8'))!;
  store.fault = 'down';
  await page.goto(site.page(example.replace('https://lrs.example.edu/xapi/', store.endpoint)));
  await start(page);
  await expect.poll(() => waiting(page)).toBeGreaterThan(0);
  await page.goto(site.page('', { loader: false }));
  store.fault = undefined;
  await page.goBack();
  await expect.poll(() => waiting(page)).toBe(0);
  expect(store.statements[0]).toMatchObject({
    actor: { mbox: 'mailto:sam@example.edu' },
    verb: { display: { en: 'initialized' } },
    object: { definition: { name: { en: 'Sums' } } },
  });
});

test('a Tin Can launch reaches its store from the data-play form, where storage throws', async ({
  page,
  site,
  store,
}) => {
  await page.addInitScript(() =>
    Object.defineProperty(window, 'localStorage', {
      get() {
        throw new DOMException('Access is denied.', 'SecurityError');
      },
    }),
  );
  const registration = crypto.randomUUID();
  const actor = '{"name":["Sam Sample"],"mbox":["mailto:sam@example.edu"]}';
  const launch = new URLSearchParams({
    endpoint: store.endpoint,
    auth: store.auth,
    actor,
    registration,
    activity_id: 'urn:sample:sums',
  });
  await page.goto(
    `${site.page(`<div data-play="xapi" data-launch-origins="${store.endpoint}">${GAME}</div>`)}?${launch}`,
  );
  await start(page);
  await expect.poll(() => verbsIn(store)).toContain('initialized');
  expect(store.statements[0]).toMatchObject({
    actor: { name: 'Sam Sample' },
    object: { id: 'urn:sample:sums' },
    context: { registration },
  });
});

test('a launch for a store that the tag does not allow sends nothing, and says so', async ({
  page,
  site,
  store,
}) => {
  const url = site.page(`<play-xapi launch-origins="https://lrs.example.edu">${GAME}</play-xapi>`);
  await page.goto(`${url}?${new URLSearchParams({ endpoint: store.endpoint, auth: store.auth })}`);
  await expect(page.getByRole('alert')).toContainText('Add it to "launch-origins"');
  await expect(page.getByRole('button', { name: 'Start', exact: true })).toBeVisible();
  expect(await violations(page)).toEqual([]);
  await page.evaluate(() => addEventListener('play-statement', () => (document.title = 'played')));
  await start(page);
  await expect(page).toHaveTitle('played');
  expect([store.requests, await waiting(page)]).toEqual([0, 0]);
});

test('a public activity plays on another site, and is recorded anonymously', async ({
  page,
  site,
  lms,
}) => {
  const link = await lms.addActivity({ game: 'maze', bank: BANK, graded: false });
  const teacher = await lms.session(link);
  await teacher.api('POST', `activities/${link.activityId}/share`, { confirmed: true });
  const script = `<script type="module" src="${lms.url}/sdk/playleaf.js"></script>`;
  await page.goto(
    site.page(`<play-maze activity="${link.activityId}"></play-maze>`, {
      loader: false,
      head: script,
    }),
  );
  await start(page);
  await expect.poll(async () => (await lms.statements(link)).map(verbOf)).toContain('initialized');
  expect((await lms.statements(link))[0].actor.account.name).toMatch(/^[\da-f]{32}$/);
});
