// The fields of one skill, but for its games.
import {
  DIFFICULTIES,
  LANDMARKS,
  MAX_NAME,
  MAX_REWARD,
  MAX_SUMMARY,
  MAX_WEIGHT,
  USUAL_REWARDS,
  type Course,
  type Reward,
  type Skill,
} from '@playleaf/course/format/course';
import type { CourseText } from '@playleaf/course/messages/catalogue';
import { ITEM_NAMES } from '@playleaf/course/rules/items';
import { html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { isTicked, segments, selectField, valueOf } from '../fields.ts';
import { mayNeed } from './edits.ts';
import type { BuilderText } from './messages/catalogue.ts';

export interface SkillForm {
  t: BuilderText;
  /** For the words that learners see too. */
  courseText: CourseText;
  locale: string;
  course: Course;
  skill: Skill;
  change(change: Partial<Skill>): void;
}

/** A value out of range is brought into it, where the teacher sees it. Empty is undefined. */
function numberField(
  label: string,
  value: number | undefined,
  range: { min: number; max: number; usual: number },
  set: (value?: number) => void,
): TemplateResult {
  const { min, max, usual } = range;
  const read = (event: Event): void => {
    const typed = (event.target as HTMLInputElement).valueAsNumber;
    const kept = Number.isNaN(typed) ? undefined : Math.min(max, Math.max(min, Math.round(typed)));
    (event.target as HTMLInputElement).value = String(kept ?? '');
    set(kept);
  };
  return html`<label class="field">
    <span>${label}</span>
    <input
      type="number"
      min=${min}
      max=${max}
      placeholder=${usual}
      .value=${String(value ?? '')}
      @change=${read}
    />
  </label>`;
}

function prerequisites({ t, course, skill, change }: SkillForm): TemplateResult | typeof nothing {
  const others = course.skills.filter((other) => other !== skill);
  // A file may name a skill that is not there. It is listed, so that it can be unticked.
  const lost = skill.needs.filter((id) => !others.some((other) => other.id === id));
  if (others.length + lost.length === 0) return nothing;
  const box = (id: string, name: string, isAllowed: boolean): TemplateResult => {
    const isNeeded = skill.needs.includes(id);
    const toggle = (event: Event): void =>
      change({
        needs: isTicked(event) ? [...skill.needs, id] : skill.needs.filter((need) => need !== id),
      });
    return html`<label class="check">
      <input
        type="checkbox"
        .checked=${live(isNeeded)}
        ?disabled=${!isNeeded && !isAllowed}
        @change=${toggle}
      /><bdi>${name}</bdi>
    </label>`;
  };
  return html`<fieldset class="field" aria-describedby="needs-help">
    <legend>${t('needs')}</legend>
    <div class="needs">
      ${others.map((other) => box(other.id, other.name || t('unnamed'), mayNeed(course, skill, other)))}
      ${lost.map((id) => box(id, id, false))}
    </div>
    <small id="needs-help">${t('needsHelp')}</small>
  </fieldset>`;
}

export function skillFields(form: SkillForm): TemplateResult {
  const { t, courseText, skill, change } = form;
  return html`<div class="columns wide">
      <label class="field">
        <span>${t('name')}</span>
        <input
          id="name"
          dir="auto"
          autocomplete="off"
          maxlength=${MAX_NAME}
          .value=${live(skill.name)}
          @input=${(event: Event) => change({ name: valueOf(event) })}
        />
      </label>
      <fieldset class="field">
        <legend>${t('difficulty')}</legend>
        ${segments(
          'difficulty',
          DIFFICULTIES.map((name) => [name, courseText(name)]),
          skill.difficulty,
          (difficulty) => change({ difficulty }),
        )}
      </fieldset>
    </div>
    <label class="field">
      <span>${t('summary')}</span>
      <input
        dir="auto"
        autocomplete="off"
        maxlength=${MAX_SUMMARY}
        .value=${live(skill.summary)}
        @input=${(event: Event) => change({ summary: valueOf(event) })}
      />
    </label>
    ${prerequisites(form)}`;
}

export function rewardFields({
  t,
  courseText,
  locale,
  course,
  skill,
  change,
}: SkillForm): TemplateResult {
  const { reward, weight, landmark } = skill;
  const usual = USUAL_REWARDS[skill.difficulty];
  const setReward = (part: Partial<Reward>): void => change({ reward: { ...reward, ...part } });
  const share = weight / course.skills.reduce((sum, other) => sum + other.weight, 0);
  return html`<div class="columns">
    ${(['coins', 'experience'] as const).map((name) =>
      numberField(t(name), reward[name], { min: 0, max: MAX_REWARD, usual: usual[name] }, (value) =>
        setReward({ [name]: value }),
      ),
    )}
    ${selectField(t('item'), [['', t('none')], ...ITEM_NAMES.map((name) => [name, courseText(name)] as const)], reward.item ?? '', (item) => setReward({ item: item || undefined }))}
    <div class="field">
      ${numberField(t('weight'), weight, { min: 1, max: MAX_WEIGHT, usual: 1 }, (value = 1) => change({ weight: value }))}
      <small>${t('share', { share: share.toLocaleString(locale, { style: 'percent' }) })}</small>
    </div>
    ${selectField(t('landmark'), [['', t('automatic')], ...LANDMARKS.map((name) => [name, t(name)] as const)], landmark ?? '', (chosen) => change({ landmark: chosen || undefined }))}
  </div>`;
}
