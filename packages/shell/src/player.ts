export const SKIN_COLOURS = ['#ffe0c2', '#f5c396', '#dba068', '#b57a48', '#8a5533', '#5c3822'];
export const FACES = ['smile', 'grin', 'calm', 'wink', 'glasses', 'freckles'] as const;
export const HATS = ['cap', 'wizard', 'helmet', 'crown'] as const;
export const TOOLS = ['torch', 'wand', 'wrench', 'shield'] as const;
export const CLOTHES = ['tunic', 'cloak', 'armour', 'runner'] as const;

export type Avatar = {
  name: string;
  /** An index into `SKIN_COLOURS`. */
  skin: number;
  face: (typeof FACES)[number];
  hat?: (typeof HATS)[number];
  tool?: (typeof TOOLS)[number];
  clothes?: (typeof CLOTHES)[number];
};

/** What bought things add. They change the game and never the grade. */
export type Boosts = {
  /** Extra hearts. */
  health: number;
  /** Steps of about a tenth more speed. */
  speed: number;
  /** Steps of strength, such as a brighter torch or a faster tool. */
  power: number;
};

export type Player = { avatar: Avatar; boosts: Boosts };

export const DEFAULT_PLAYER: Player = {
  avatar: { name: '', skin: 2, face: 'smile' },
  boosts: { health: 0, speed: 0, power: 0 },
};
