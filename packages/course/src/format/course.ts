// The course file.
import type { Json, JsonObject } from '@playleaf/core/json';
import type { ItemName } from '../rules/items.ts';

export const COURSE_VERSION = 1;
export const MAX_SKILLS = 60;
export const MAX_NAME = 60;
export const MAX_SUMMARY = 300;
export const MAX_REWARD = 10_000;
export const MAX_WEIGHT = 100;

/** In the order in which they are played. */
export const STAGES = ['theory', 'practice'] as const;
export type StageName = (typeof STAGES)[number];

export const DIFFICULTIES = ['easy', 'medium', 'hard'] as const;
export type Difficulty = (typeof DIFFICULTIES)[number];

export const LANDMARKS = [
  'cottage',
  'windmill',
  'tower',
  'lighthouse',
  'mine',
  'observatory',
  'castle',
] as const;
export type Landmark = (typeof LANDMARKS)[number];

/** One game of a skill. */
export type Stage = {
  game: string;
  /** Whole values, never addresses. What is left out comes from the skill and the course. */
  settings: JsonObject;
  /** The text of a question file, or questions in Playleaf's JSON. */
  questions?: Json;
};

/** For full marks in all of a skill's games. The item comes with passing them. */
export type Reward = { coins: number; experience: number; item?: ItemName };

export type Skill = {
  /** Stays the same when the skill is renamed. */
  id: string;
  name: string;
  summary: string;
  /** The ids of the skills that must be passed first. */
  needs: string[];
  difficulty: Difficulty;
  /** Its share of the grade, relative to the other skills. */
  weight: number;
  /** What is left out follows the difficulty. */
  reward: Partial<Reward>;
  /** What stands on its island. Unset, they are used in turn. */
  landmark?: Landmark;
} & Partial<Record<StageName, Stage>>;

export type Course = { version: typeof COURSE_VERSION; title: string; skills: Skill[] };

export const USUAL_REWARDS: Readonly<Record<Difficulty, Reward>> = {
  easy: { coins: 40, experience: 100 },
  medium: { coins: 60, experience: 150 },
  hard: { coins: 90, experience: 220 },
};

export function rewardOf({ difficulty, reward }: Skill): Reward {
  const usual = USUAL_REWARDS[difficulty];
  return {
    ...reward,
    coins: reward.coins ?? usual.coins,
    experience: reward.experience ?? usual.experience,
  };
}

export function stagesOf(skill: Skill): StageName[] {
  return STAGES.filter((name) => skill[name]);
}

/** Names a game in requests, stored attempts and statements. */
export function stageKey(skillId: string, stage: StageName): string {
  return `${skillId}-${stage}`;
}
