// Opening the report on a class of 1,000, who have each answered 20 questions through the referee.
import { Random } from '@playleaf/core/random';
import { Referee } from '@playleaf/referee/referee';
import type { Report } from '@playleaf/studio/reports/contract';
import { chromium } from '@playwright/test';
import { startLms, type AddedActivity, type Lms } from '../e2e/support/lms.ts';
import { findChromium, QUIET_FLAGS } from '../scripts/chromium.mjs';
import { ms, percentile, type Row } from './measure.ts';

const LEARNERS = Number(process.env.LEARNERS ?? 1000);
const QUESTIONS = 20;
const AT_ONCE = 50;
const RUNS = 5;
const TARGET_MS = 1000;

const BANK = Array.from(
  { length: QUESTIONS },
  (_, n) =>
    `$CATEGORY: Skill ${n % 5}\n\n${n} + ${n}? {=${2 * n} ~${2 * n + 1} ~${2 * n + 2} ~${2 * n + 3}}`,
).join('\n\n');

/** The page notes the time itself, as a locator looks only every half second. */
const WATCH_FOR_TABLE = `requestAnimationFrame(function look() {
  const report = document.querySelector('play-reports');
  if (!report?.shadowRoot?.querySelector('tbody .status')) return requestAnimationFrame(look);
  setTimeout(() => (report.dataset.drawn = performance.now()));
});`;

async function play(lms: Lms, link: AddedActivity, who: string): Promise<void> {
  const { api } = await lms.session(link, who);
  const referee = new Referee({ send: (request) => api('POST', 'referee', request) });
  const random = new Random(who);
  await referee.start();
  for (const slot of referee.slots.keys()) {
    const { options } = (await referee.deal<{ options: { id: string }[] }>(slot)).shown;
    await referee.answer(slot, random.pick(options).id, 8);
  }
  await referee.finish({ outcome: 'left' });
}

async function medianOf(time: () => Promise<number>): Promise<number> {
  const times = [];
  for (let run = 0; run < RUNS; run++) times.push(await time());
  return percentile(times, 0.5);
}

/** From the start of the launch's last request until the table is drawn, with an empty cache. */
async function timePage(lms: Lms, link: AddedActivity): Promise<number> {
  const browser = await chromium.launch({
    executablePath: await findChromium(),
    args: QUIET_FLAGS,
  });
  try {
    return await medianOf(async () => {
      const page = await browser.newPage();
      // A new window keeps the browser busy for a moment, which is no part of the launch.
      await page.waitForTimeout(1500);
      await page.addInitScript(WATCH_FOR_TABLE);
      const frame = await lms.launch(page, link, 'teacher');
      const drawn = frame.locator('play-reports[data-drawn]');
      const taken = Number(await drawn.getAttribute('data-drawn', { timeout: 120_000 }));
      await page.close();
      return taken;
    });
  } finally {
    await browser.close();
  }
}

export async function measure(): Promise<Row[]> {
  // The whole class plays from one address, and far faster than people do.
  process.env.PLAYLEAF_RATE_LIMIT = '1000000';
  const lms = await startLms();
  try {
    const ids = Array.from({ length: LEARNERS }, (_, n) => String(n + 1));
    const course = lms.school.addCourse('Sample course', [
      { id: 'teacher', name: 'Teacher Sample', role: 'teacher' },
      ...ids.map((id) => ({ id, name: `Sample learner ${id}`, role: 'learner' as const })),
    ]);
    const link = await lms.addActivity({
      game: 'maze',
      bank: BANK,
      settings: { count: QUESTIONS },
      course,
    });
    while (ids.length > 0)
      await Promise.all(ids.splice(0, AT_ONCE).map((id) => play(lms, link, id)));
    const { api } = await lms.session(link);
    const server = await medianOf(async () => {
      const start = performance.now();
      const { tasks }: Report = await api('GET', `activities/${link.activityId}/report`);
      const answers = tasks.reduce((total, task) => total + task.answers, 0);
      if (answers !== LEARNERS * QUESTIONS) throw new Error(`The report holds ${answers} answers.`);
      return performance.now() - start;
    });
    const page = await timePage(lms, link);
    const about = `Report on ${LEARNERS.toLocaleString('en')} learners and ${QUESTIONS} questions`;
    return [
      { measure: `${about}: the server's reply`, result: ms(server) },
      {
        measure: `${about}: launch to drawn table`,
        result: ms(page),
        target: 'under 1 s',
        met: page < TARGET_MS,
      },
    ];
  } finally {
    await lms.close();
  }
}
