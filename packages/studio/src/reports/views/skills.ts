import { html, nothing, type TemplateResult } from 'lit';
import type { LearnerLine, SkillLine } from '../contract.ts';
import { reaches } from '../figures.ts';
import { NO_VALUE } from '../formats.ts';
import { chart, columns, link, shareMeter, table } from './pieces.ts';
import type { Scene } from './scene.ts';

const NAMES_SHOWN = 6;

function row(
  scene: Scene,
  skill: SkillLine,
  learners: Map<string | null, LearnerLine>,
): TemplateResult {
  const { say } = scene;
  const { name, answers, right, passed } = skill;
  const struggling = skill.struggling.flatMap((id) => learners.get(id) ?? []);
  const names = (from: number, to?: number): TemplateResult =>
    html`<div class="names">
      ${struggling.slice(from, to).map((one) => link(scene, { view: 'learner', id: one.id! }, say.name(one)))}
    </div>`;
  const more = struggling.length - NAMES_SHOWN;
  return html`<tr>
    <th scope="row" class="prose">${name}</th>
    <td>
      ${answers > 0 ? shareMeter(scene, right / answers) : NO_VALUE}<small
        >${say.t('outOf', { part: right, whole: answers })}</small
      >
    </td>
    <td>${say.number(skill.learners)}</td>
    ${passed === null ? nothing : html`<td>${say.number(passed)}</td>`}
    <td class="prose">
      ${struggling.length > 0 ? names(0, NAMES_SHOWN) : NO_VALUE}
      ${
        more > 0
          ? html`<details>
              <summary>${say.t('andMore', { count: more })}</summary>
              ${names(NAMES_SHOWN)}
            </details>`
          : nothing
      }
    </td>
  </tr>`;
}

export function skillsView(scene: Scene): TemplateResult {
  const { say, report } = scene;
  const { t } = say;
  const learners = new Map(report.learners.map((one) => [one.id, one]));
  const bars = report.skills
    .filter(({ answers }) => answers > 0)
    .map(({ name, right, answers }) => ({
      label: name,
      value: right / answers,
      isLow: !reaches(right / answers, report.passMark),
    }));
  const isCourse = report.skills.some(({ passed }) => passed !== null);
  const head = columns(
    t('skill'),
    t('rightFirstTime'),
    t('learners'),
    ...(isCourse ? [t('passed')] : []),
    t('needHelp'),
  );
  // A skill that has left the course keeps its answers, and its row keeps its cells.
  const rows = report.skills.map((skill) =>
    row(scene, { ...skill, passed: skill.passed ?? (isCourse ? 0 : null) }, learners),
  );
  return html`${chart(scene, t('bySkill'), [t('skill'), t('rightFirstTime')], { bars, unit: 'share', format: say.percent })}
    <div class="card stack">
      ${table(t('skills'), head, rows)}
      <small>${t('aboutSkills', { value: say.percent(report.passMark) })}</small>
    </div>`;
}
