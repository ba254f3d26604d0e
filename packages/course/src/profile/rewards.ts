import { fingerprint } from '@playleaf/questions/identity';
import type { SkillProgress } from '../rules/progress.ts';
import type { Profile } from './profile.ts';

/** So that a profile stays within what a server stores. */
const MAX_PAID = 1500;

/**
 * Pays what the learner's best grades have earned and the profile has not had yet. Paying twice changes
 * nothing, so no reward is lost to a closed tab and none is won by playing again for the same grade.
 */
export function payRewards(
  profile: Profile,
  title: string,
  skills: readonly SkillProgress[],
): Profile {
  const paid = new Map(profile.paid);
  const owned = new Set(profile.owned);
  let { coins, experience } = profile;
  for (const { id, name, reward, share, state } of skills) {
    if (reward.item && state === 'passed') owned.add(reward.item);
    const key = fingerprint([title, id, name].join('\n')).slice(0, 10);
    const [before, now] = [paid.get(key) ?? 0, Math.round(share * 100)];
    if (now <= before) continue;
    const due = (whole: number): number =>
      Math.round((whole * now) / 100) - Math.round((whole * before) / 100);
    coins += due(reward.coins);
    experience += due(reward.experience);
    paid.delete(key);
    paid.set(key, now);
  }
  return { ...profile, coins, experience, owned: [...owned], paid: [...paid].slice(-MAX_PAID) };
}
