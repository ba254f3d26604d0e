import { loadTranslator } from '@playleaf/core/messages';
import { catalogue } from '../../messages/catalogue.ts';
import {
  MAX_CASE_OUTPUT,
  passes,
  tidyOutput,
  type ExerciseDetail,
  type ExerciseShown,
  type ShownCase,
} from '../../rules/exercise.ts';
import { shortfallOf } from '../../rules/goals.ts';
import { python } from '../../sandbox/python.ts';
import { outputOf, type Recording } from '../../sandbox/recording.ts';
import { shortfallSentences } from '../../view/notice.ts';
import type { Level, LevelAction, LevelHost } from '../mode-view.ts';
import { CaseList } from './case-list.ts';

const isOpen = ({ output }: ShownCase): boolean => output !== undefined;
const hasFailed = (run?: Recording): boolean => run !== undefined && run.end !== 'finished';

/** Stops at a case that runs out of time, so that an endless loop is waited for only once. */
async function runCases(
  source: string,
  cases: (ShownCase | undefined)[],
  seconds: number,
): Promise<(Recording | undefined)[]> {
  const runs: (Recording | undefined)[] = [];
  for (const one of cases) {
    const answers = one?.input
      ?.replace(/\n$/, '')
      .split(/\r?\n/)
      .map((text) => ({ text }));
    const run = one && (await python.run({ source, seconds, answers, call: one.call }));
    runs.push(run);
    if (run?.end === 'time') break;
  }
  return runs;
}

function answerOf(run: Recording | undefined): string | null {
  const output = run?.end === 'finished' ? tidyOutput(outputOf(run)) : null;
  return output !== null && output.length <= MAX_CASE_OUTPUT ? output : null;
}

export default async function openExercise(
  { cases, goals }: ExerciseShown,
  host: LevelHost,
): Promise<Level> {
  const t = await loadTranslator(catalogue, host.locale);
  const panel = Object.assign(new CaseList(), { t, cases });
  const show = (runs: (Recording | undefined)[], passed: (boolean | undefined)[]): void => {
    panel.results = runs.map((run, at) => run && { output: outputOf(run), passed: passed[at] });
    host.show('task');
  };

  const test: LevelAction['perform'] = async (source) => {
    const open = cases.map((one) => (isOpen(one) ? one : undefined));
    const runs = await runCases(source, open, host.timeLimit);
    const results = open.map((one, at) => one && passes(one.output!, answerOf(runs[at])));
    show(runs, results);
    const [passed, count] = [results, open].map((list) => list.filter(Boolean).length) as [
      number,
      number,
    ];
    return {
      failure: runs.find(hasFailed),
      report: t('openCasesPassed', { passed, count }),
      good: passed === count,
    };
  };

  const handIn: LevelAction['perform'] = async (source) => {
    // A program that misses a goal earns nothing, so no hand-in is spent on it.
    const unmet = shortfallSentences(shortfallOf(source, goals), goals.maxLines, t);
    if (unmet.length > 0) return { report: unmet.join(' ') };
    const runs = await runCases(source, cases, host.timeLimit);
    const verdict = await host.submit({ source, outputs: runs.map(answerOf) });
    if (verdict) show(runs, (verdict.detail as ExerciseDetail).passed);
    // An error's message could quote a hidden input. A limit quotes nothing.
    return {
      failure: runs.find((run, at) => hasFailed(run) && (isOpen(cases[at]!) || !run!.error)),
    };
  };

  return {
    brief: host.hasTask ? [] : [t('exerciseBrief')],
    objects: [],
    ...goals,
    panel,
    actions: [
      ...(cases.some(isOpen) ? [{ label: t('test'), perform: test }] : []),
      { label: t('handIn'), perform: handIn },
    ],
    explain({ detail }) {
      const { passed } = detail as ExerciseDetail;
      return [t('casesPassed', { passed: passed.filter(Boolean).length, count: passed.length })];
    },
  };
}
