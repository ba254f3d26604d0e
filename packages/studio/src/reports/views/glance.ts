// The class in figures and charts.
import { html, nothing, type TemplateResult } from 'lit';
import { GRADE_BANDS, gradeBands, gradesOf, mean, median, reaches } from '../figures.ts';
import { chart, tile } from './pieces.ts';
import type { Scene } from './scene.ts';

const HARDEST_SHOWN = 5;

function gradeChart(scene: Scene, grades: number[]): TemplateResult {
  const { say, report } = scene;
  const { t } = say;
  const bars = gradeBands(grades).map((value, band) => {
    const [from, next] = [band / GRADE_BANDS, (band + 1) / GRADE_BANDS];
    const label = `${Math.round(from * 100)}–${say.percent(next < 1 ? next - 0.01 : 1)}`;
    return { label, value, isLow: next < 1 && reaches(report.passMark, next) };
  });
  return chart(scene, t('grades'), [t('grade'), t('learners')], {
    bars,
    unit: 'count',
    format: say.number,
  });
}

function hardestChart(scene: Scene): TemplateResult {
  const { say, report } = scene;
  const { t } = say;
  const bars = report.tasks.slice(0, HARDEST_SHOWN).map(({ prompt, right, answers }) => ({
    label: prompt,
    value: right / answers,
    isLow: !reaches(right / answers, report.passMark),
  }));
  return chart(scene, t('hardest'), [t('question'), t('rightFirstTime')], {
    bars,
    unit: 'share',
    format: say.percent,
  });
}

export function glance(scene: Scene): TemplateResult {
  const { say, report } = scene;
  const { t } = say;
  const { learners, passMark } = report;
  const count = (status: string): number => learners.filter((one) => one.status === status).length;
  const grades = gradesOf(learners);
  const passed = grades.filter((grade) => reaches(grade, passMark)).length;
  const times = learners.flatMap(({ status, seconds }) => (status === 'finished' ? seconds : []));
  const others = t('othersAre', { playing: count('playing'), waiting: count('not-started') });
  return html`<dl class="tiles">
      ${tile(t('status.finished'), t('outOf', { part: count('finished'), whole: learners.length }), others)}
      ${tile(t('meanGrade'), say.percent(mean(grades)), t('medianIs', { value: say.percent(median(grades)) }))}
      ${tile(t('passed'), t('outOf', { part: passed, whole: grades.length }), t('passMarkIs', { value: say.percent(passMark) }))}
      ${tile(t('typicalTime'), say.duration(median(times)), t('ofFinished'))}
    </dl>
    ${grades.length > 0 ? html`<div class="charts">${gradeChart(scene, grades)}${hardestChart(scene)}</div>` : nothing}`;
}
