import type { Reward } from '../format/course.ts';
import type { CourseText } from '../messages/catalogue.ts';
import { BOOSTS, type Boosts } from '../rules/items.ts';
import { missingFor, type SkillProgress } from '../rules/progress.ts';

export interface Voice {
  t: CourseText;
  locale: string;
}

export function percent({ locale }: Voice, share: number): string {
  return share.toLocaleString(locale, { style: 'percent' });
}

export function listed({ locale }: Voice, words: readonly string[]): string {
  return new Intl.ListFormat(locale).format(words);
}

export function namesOf(voice: Voice, skills: readonly SkillProgress[]): string {
  return listed(
    voice,
    skills.map(({ name }) => name),
  );
}

export function skillInWords(
  voice: Voice,
  skills: readonly SkillProgress[],
  skill: SkillProgress,
): string {
  const { name, stars, state } = skill;
  return voice.t(`${state}Skill`, {
    name,
    stars,
    needs: namesOf(voice, missingFor(skills, skill)),
  });
}

export function rewardInWords({ t }: Voice, { coins, experience, item }: Reward): string[] {
  return [
    coins > 0 && t('coins', { count: coins }),
    experience > 0 && t('experience', { count: experience }),
    item && t(item),
  ].filter((words) => typeof words === 'string');
}

export function boostsInWords({ t }: Voice, boosts: Partial<Boosts>): string[] {
  return BOOSTS.filter((boost) => boosts[boost]).map((boost) =>
    t(boost, { count: boosts[boost]! }),
  );
}
