import type { Avatar } from '@playleaf/shell/player';
import { ITEMS, type ItemName } from '../rules/items.ts';
import { levelOf, type Profile } from './profile.ts';

export type Offer = 'worn' | 'owned' | 'level' | 'dear' | 'affordable';

export function offerOf({ avatar, owned, coins, experience }: Profile, name: ItemName): Offer {
  const { slot, price, level } = ITEMS[name];
  if (owned.includes(name)) return avatar[slot] === name ? 'worn' : 'owned';
  if (levelOf(experience) < level) return 'level';
  return coins < price ? 'dear' : 'affordable';
}

export function wearing(avatar: Avatar, name: ItemName): Avatar {
  return { ...avatar, [ITEMS[name].slot]: name };
}

/** Puts the item on, buying it first if need be. Changes nothing if it cannot be had. */
export function wear(profile: Profile, name: ItemName): Profile {
  const offer = offerOf(profile, name);
  const avatar = wearing(profile.avatar, name);
  if (offer === 'owned') return { ...profile, avatar };
  if (offer !== 'affordable') return profile;
  return {
    ...profile,
    avatar,
    coins: profile.coins - ITEMS[name].price,
    owned: [...profile.owned, name],
  };
}

export function takeOff(profile: Profile, name: ItemName): Profile {
  if (offerOf(profile, name) !== 'worn') return profile;
  return { ...profile, avatar: { ...profile.avatar, [ITEMS[name].slot]: undefined } };
}
