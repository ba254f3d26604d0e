// All that a browser is told of a course: the tree, and nothing from inside its games.
import {
  LANDMARKS,
  rewardOf,
  stageKey,
  stagesOf,
  type Course,
  type Difficulty,
  type Landmark,
  type Reward,
  type StageName,
} from '../format/course.ts';

export type OutlineStage = { key: string; name: StageName; game: string; passMark?: number };

export type OutlineSkill = {
  id: string;
  name: string;
  summary: string;
  needs: string[];
  difficulty: Difficulty;
  weight: number;
  reward: Reward;
  landmark: Landmark;
  stages: OutlineStage[];
};

export type Outline = { title: string; skills: OutlineSkill[] };

/** The castle is kept for the last skill. */
function usualLandmark(index: number, count: number): Landmark {
  return index > 0 && index === count - 1 ? 'castle' : LANDMARKS[index % (LANDMARKS.length - 1)]!;
}

/** Each field is named, so that nothing secret can come along. */
export function outlineOf(
  { title, skills }: Course,
  passMarks: ReadonlyMap<string, number> = new Map(),
): Outline {
  return {
    title,
    skills: skills.map((skill, index) => {
      const { id, name, summary, needs, difficulty, weight } = skill;
      const stages = stagesOf(skill).map((stage) => {
        const key = stageKey(id, stage);
        return { key, name: stage, game: skill[stage]!.game, passMark: passMarks.get(key) };
      });
      const landmark = skill.landmark ?? usualLandmark(index, skills.length);
      return {
        id,
        name,
        summary,
        needs,
        difficulty,
        weight,
        reward: rewardOf(skill),
        landmark,
        stages,
      };
    }),
  };
}
