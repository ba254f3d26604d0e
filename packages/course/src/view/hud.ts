// What lies over the map: the hero, the purse, and the way on.
import { icon } from '@playleaf/shell/icons';
import { html, nothing, type TemplateResult } from 'lit';
import { styleMap } from 'lit/directives/style-map.js';
import { experienceFor, levelOf } from '../profile/profile.ts';
import { gradeOf, type SkillProgress } from '../rules/progress.ts';
import { canShop } from './news.ts';
import { COIN, CUP, heroPicture } from './pictures.ts';
import type { Wardrobe } from './wardrobe.ts';
import { percent, type Voice } from './wording.ts';

export interface Actions {
  hero(): void;
  shop(): void;
  leaderboard?(): void;
}

const gauge = (share: number): TemplateResult =>
  html`<i class="gauge" style=${styleMap({ '--share': `${share * 100}%` })}></i>`;

export function topRow({ t, profile, theme, locale }: Wardrobe, actions: Actions): TemplateResult {
  const { avatar, coins, experience } = profile;
  const level = levelOf(experience);
  const [floor, ceiling] = [experienceFor(level), experienceFor(level + 1)];
  return html`<div class="row top">
    <button class="plate hero" @click=${actions.hero}>
      <span class="portrait">${heroPicture(avatar, theme)}</span>
      <span class="lines">
        <span class="visually-hidden">${avatar.name && t('hero')}</span>
        <b dir="auto">${avatar.name || t('hero')}</b>
        <small>${t('level', { level })}</small>
        ${gauge((experience - floor) / (ceiling - floor))}
      </span>
    </button>
    ${
      actions.leaderboard
        ? html`<button class="plate" aria-label=${t('leaderboard')} @click=${actions.leaderboard}>
            ${CUP}<span class="roomy">${t('leaderboard')}</span>
          </button>`
        : nothing
    }
    <button
      class="plate ${canShop(profile) ? 'tempting' : ''}"
      aria-label="${t('shop')}, ${t('coins', { count: coins })}"
      @click=${actions.shop}
    >
      ${icon('bag')}<span class="roomy">${t('shop')}</span
      ><span class="purse">${COIN}${coins.toLocaleString(locale)}</span>
    </button>
  </div>`;
}

export function standingLines(voice: Voice, skills: readonly SkillProgress[]): [string, string] {
  const count = skills.filter(({ state }) => state === 'passed').length;
  return [
    voice.t('skillsPassed', { count, total: skills.length }),
    voice.t('gradeSoFar', { grade: percent(voice, gradeOf(skills)) }),
  ];
}

export function bottomRow(
  voice: Voice,
  skills: readonly SkillProgress[],
  label: string,
  go: () => void,
): TemplateResult {
  const [passed, grade] = standingLines(voice, skills);
  return html`<div class="row bottom">
    <p class="plate lines"><b>${passed}</b> <small>${grade}</small>${gauge(gradeOf(skills))}</p>
    <button class="onward" dir="auto" @click=${go}>${label}</button>
  </div>`;
}
