// What a learner keeps from one activity of a course to the next.
import {
  DEFAULT_PLAYER,
  FACES,
  SKIN_COLOURS,
  type Avatar,
  type Player,
} from '@playleaf/shell/player';
import * as v from 'valibot';
import {
  BOOSTS,
  ITEM_NAMES,
  ITEMS,
  itemsFor,
  SLOTS,
  type Item,
  type ItemName,
} from '../rules/items.ts';

export const MAX_HERO_NAME = 20;

export type Profile = {
  version: 1;
  avatar: Avatar;
  coins: number;
  experience: number;
  owned: ItemName[];
  /** For each skill, the percentage of its reward that has been paid. The latest comes last. */
  paid: [skill: string, percent: number][];
};

const count = v.fallback(v.pipe(v.number(), v.safeInteger(), v.minValue(0)), 0);
const { avatar: usual } = DEFAULT_PLAYER;

/** A damaged field costs only itself. */
const stored = v.object({
  avatar: v.fallback(
    v.object({
      name: v.fallback(v.pipe(v.string(), v.maxLength(MAX_HERO_NAME)), usual.name),
      skin: v.fallback(v.picklist([...SKIN_COLOURS.keys()]), usual.skin),
      face: v.fallback(v.picklist(FACES), usual.face),
      hat: v.fallback(v.optional(v.picklist(itemsFor('hat'))), undefined),
      tool: v.fallback(v.optional(v.picklist(itemsFor('tool'))), undefined),
      clothes: v.fallback(v.optional(v.picklist(itemsFor('clothes'))), undefined),
    }),
    () => ({ name: usual.name, skin: usual.skin, face: usual.face }),
  ),
  coins: count,
  experience: count,
  owned: v.fallback(v.array(v.unknown()), () => []),
  paid: v.fallback(v.array(v.tuple([v.string(), count])), () => []),
});

export function readProfile(given: unknown): Profile {
  const { owned, ...read } = v.parse(stored, typeof given === 'object' && given ? given : {});
  return { version: 1, ...read, owned: ITEM_NAMES.filter((name) => owned.includes(name)) };
}

/** 0, 100, 300, 600 and so on. */
export function experienceFor(level: number): number {
  return 50 * level * (level - 1);
}

export function levelOf(experience: number): number {
  return Math.floor((1 + Math.sqrt(1 + experience / 12.5)) / 2);
}

export function playerOf({ avatar }: Profile): Player {
  const boosts = { ...DEFAULT_PLAYER.boosts };
  for (const name of SLOTS.map((slot) => avatar[slot])) {
    const item: Item | undefined = ITEMS[name as ItemName];
    for (const boost of BOOSTS) boosts[boost] += item?.boosts[boost] ?? 0;
  }
  return { avatar, boosts };
}
