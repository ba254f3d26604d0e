// The list of skills, and the card of the one that is being edited.
import {
  MAX_SKILLS,
  STAGES,
  stagesOf,
  type Course,
  type Skill,
  type Stage,
  type StageName,
} from '@playleaf/course/format/course';
import { inheritedSettings } from '@playleaf/course/format/prepare';
import type { CourseSettings } from '@playleaf/course/settings';
import { outlineIcon } from '@playleaf/shell/icons';
import { problemText } from '@playleaf/shell/problems/text';
import { html, nothing, type TemplateResult } from 'lit';
import { iconButton, note } from '../fields.ts';
import { studioIcon } from '../icons.ts';
import type { StageFault } from './checker.ts';
import { rewardFields, skillFields, type SkillForm } from './skill-fields.ts';
import './stage-form.ts';

export interface Panel extends SkillForm {
  settings: Partial<CourseSettings>;
  games: readonly (readonly [kind: string, name: string])[];
  faults: readonly StageFault[];
  select(id: string): void;
  move(by: -1 | 1): void;
  copy(): void;
  remove(): void;
}

const ARROWS = { earlier: 'M12 19V5M6 11l6-6 6 6', later: 'M12 5v14M6 13l6 6 6-6' };

export const isFull = ({ skills }: Course): boolean => skills.length >= MAX_SKILLS;

function gameName({ games, t }: Panel, stage: Stage | undefined): string {
  return stage ? (games.find(([kind]) => kind === stage.game)?.[1] ?? stage.game) : t('none');
}

export function skillList(panel: Panel): TemplateResult {
  const { t, course, faults } = panel;
  const line = (skill: Skill, index: number): TemplateResult =>
    html`<li>
      <button
        aria-current=${skill === panel.skill ? 'true' : nothing}
        @click=${() => panel.select(skill.id)}
      >
        <span class="number">${index + 1}</span>
        <span class="grow">
          <bdi>${skill.name || t('unnamed')}</bdi>
          <small
            >${stagesOf(skill)
              .map((name) => gameName(panel, skill[name]))
              .join(' · ')}</small
          >
        </span>
        ${faults.some((fault) => fault.skill === skill.id) ? html`<span class="flag" role="img" aria-label=${t('unfinished')} title=${t('unfinished')}>${studioIcon('warning')}</span>` : nothing}
      </button>
    </li>`;
  return html`<ol class="skills" aria-label=${t('skills')}>
    ${course.skills.map(line)}
  </ol>`;
}

function stageSection(panel: Panel, name: StageName, isOpen: boolean): TemplateResult {
  const { t, skill, faults } = panel;
  const own = faults.filter((fault) => fault.skill === skill.id && fault.stage === name);
  return html`<details id=${name} ?open=${isOpen}>
      <summary>${t(name)} <span class="badge">${gameName(panel, skill[name])}</span></summary>
      <play-course-stage
        .stage=${skill[name]}
        .inherited=${inheritedSettings(skill, name, panel.settings)}
        .games=${panel.games}
        .t=${t}
        .locale=${panel.locale}
        @change=${({ detail }: CustomEvent<{ stage?: Stage }>) => panel.change({ [name]: detail.stage })}
      ></play-course-stage>
    </details>
    ${own.map((fault) => note(problemText(fault, panel.locale), 'warning'))}`;
}

/** `isNew` unfolds the theory game, which is the next thing to fill in. */
export function skillCard(panel: Panel, isNew: boolean): TemplateResult {
  const { t, course, skill, faults } = panel;
  const mover = (name: keyof typeof ARROWS, by: -1 | 1): TemplateResult =>
    html`<button
      class="icon"
      aria-label=${t(name)}
      title=${t(name)}
      aria-disabled=${course.skills[course.skills.indexOf(skill) + by] ? nothing : 'true'}
      @click=${() => panel.move(by)}
    >
      ${outlineIcon(ARROWS[name])}
    </button>`;
  return html`<div class="card stack" role="group" aria-labelledby="skill-name">
    <div class="row">
      <b id="skill-name" class="grow" dir="auto">${skill.name || t('unnamed')}</b>
      ${mover('earlier', -1)} ${mover('later', 1)}
      ${isFull(course) ? nothing : iconButton('copy', t('copy'), panel.copy)}
      ${iconButton('delete', t('delete'), panel.remove)}
    </div>
    ${faults.filter((fault) => fault.skill === skill.id && !fault.stage).map((fault) => note(problemText(fault, panel.locale), 'warning'))}
    ${skillFields(panel)}
    ${STAGES.map((name) => stageSection(panel, name, isNew && name === 'theory'))}
    <details>
      <summary>${t('more')}</summary>
      ${rewardFields(panel)}
    </details>
  </div>`;
}
