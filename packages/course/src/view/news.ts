// What a learner is told on coming back to the map.
import type { Dialog } from '@playleaf/shell/frame/dialogs';
import { html } from 'lit';
import type { Change } from '../profile/keeper.ts';
import { levelOf, type Profile } from '../profile/profile.ts';
import { offerOf } from '../profile/shop.ts';
import { ITEM_NAMES } from '../rules/items.ts';
import type { SkillProgress } from '../rules/progress.ts';
import { heroPicture, stars } from './pictures.ts';
import { sheet } from './sheet.ts';
import type { Wardrobe } from './wardrobe.ts';
import { listed, namesOf, rewardInWords, type Voice } from './wording.ts';

export interface News {
  passed?: SkillProgress;
  opened: SkillProgress[];
  lines: string[];
}

export function canShop(profile: Profile): boolean {
  return ITEM_NAMES.some((name) => offerOf(profile, name) === 'affordable');
}

export function newsOf(
  voice: Voice,
  earlier: readonly SkillProgress[],
  skills: readonly SkillProgress[],
  { before, after }: Change,
): News {
  const { t } = voice;
  const was = (index: number): string | undefined => earlier[index]?.state;
  const passed = skills.find(({ state }, index) => state === 'passed' && was(index) !== 'passed');
  const opened = skills.filter(({ state }, index) => state !== 'locked' && was(index) === 'locked');
  const rewards = rewardInWords(voice, {
    coins: after.coins - before.coins,
    experience: after.experience - before.experience,
    item: after.owned.find((name) => !before.owned.includes(name)),
  });
  const level = levelOf(after.experience);
  const lines = [
    rewards.length > 0 && t('earned', { rewards: listed(voice, rewards) }),
    level > levelOf(before.experience) && t('levelUp', { level }),
    opened.length > 0 && t('nowOpen', { names: namesOf(voice, opened) }),
    passed && skills.every(({ state }) => state === 'passed') && t('allPassed'),
    canShop(after) && !canShop(before) && t('canAfford'),
  ];
  return { passed, opened, lines: lines.filter((line) => typeof line === 'string') };
}

export function passedDialog(
  { t, profile, theme }: Wardrobe,
  skill: SkillProgress,
  lines: readonly string[],
): Dialog<never> {
  return {
    title: t('passedTitle', { name: skill.name }),
    spoken: lines.join(' '),
    body: (close) =>
      sheet(
        html`<div class="triumph">
          <div class="rays"><span class="model">${heroPicture(profile.avatar, theme)}</span></div>
          ${stars(skill.stars)}
          <div id="lead">${lines.map((line) => html`<p dir="auto">${line}</p>`)}</div>
          <button class="primary" aria-describedby="lead" @click=${() => close()}>
            ${t('onward')}
          </button>
        </div>`,
      ),
  };
}
