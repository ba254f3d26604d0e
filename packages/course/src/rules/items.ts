// What the shop sells. Items change the games and never the grade.

export const SLOTS = ['hat', 'tool', 'clothes'] as const;
export type Slot = (typeof SLOTS)[number];

export const BOOSTS = ['health', 'speed', 'power'] as const;
export type Boosts = Record<(typeof BOOSTS)[number], number>;

export interface Item {
  slot: Slot;
  price: number;
  /** The lowest level at which it is sold. */
  level: number;
  boosts: Partial<Boosts>;
}

export const ITEMS = {
  cap: { slot: 'hat', price: 30, level: 1, boosts: { speed: 1 } },
  helmet: { slot: 'hat', price: 50, level: 1, boosts: { health: 1 } },
  wizard: { slot: 'hat', price: 80, level: 2, boosts: { power: 2 } },
  crown: { slot: 'hat', price: 160, level: 4, boosts: { health: 1, speed: 1, power: 1 } },
  wrench: { slot: 'tool', price: 35, level: 1, boosts: { power: 1 } },
  shield: { slot: 'tool', price: 60, level: 2, boosts: { health: 1 } },
  wand: { slot: 'tool', price: 110, level: 3, boosts: { speed: 1, power: 2 } },
  tunic: { slot: 'clothes', price: 40, level: 1, boosts: { health: 1 } },
  runner: { slot: 'clothes', price: 70, level: 2, boosts: { speed: 2 } },
  cloak: { slot: 'clothes', price: 80, level: 2, boosts: { speed: 1, power: 1 } },
  armour: { slot: 'clothes', price: 120, level: 3, boosts: { health: 2 } },
} as const satisfies Record<string, Item>;

export type ItemName = keyof typeof ITEMS;
export const ITEM_NAMES = Object.keys(ITEMS) as ItemName[];

export function itemsFor<S extends Slot>(slot: S): ItemFor<S>[] {
  return ITEM_NAMES.filter((name): name is ItemFor<S> => ITEMS[name].slot === slot);
}

export type ItemFor<S extends Slot> = {
  [Name in ItemName]: (typeof ITEMS)[Name]['slot'] extends S ? Name : never;
}[ItemName];
