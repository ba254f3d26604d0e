// Where a learner stands on the tree, from the referee's marks alone.
import type { ChildProgress } from '@playleaf/referee/protocol';
import type { Outline, OutlineSkill, OutlineStage } from './outline.ts';

export type StageProgress = OutlineStage & ChildProgress;

export type SkillProgress = Omit<OutlineSkill, 'stages'> & {
  state: 'locked' | 'open' | 'started' | 'passed';
  /** The mean of its games' best grades. */
  share: number;
  stars: number;
  stages: StageProgress[];
};

/** As on a game's result screen. */
export const STAR_SHARES = [0.3, 0.6, 0.9];
const UNTOUCHED: ChildProgress = { open: false, started: false, passed: false };

function stateOf(stages: readonly StageProgress[]): SkillProgress['state'] {
  if (stages.every(({ passed }) => passed)) return 'passed';
  if (stages.some(({ started }) => started)) return 'started';
  return stages.some(({ open }) => open) ? 'open' : 'locked';
}

export function progressOf(
  { skills }: Outline,
  children: Readonly<Record<string, ChildProgress>> = {},
): SkillProgress[] {
  return skills.map((skill) => {
    const stages = skill.stages.map((stage) => ({
      ...stage,
      ...(children[stage.key] ?? UNTOUCHED),
    }));
    const share = stages.reduce((sum, { best = 0 }) => sum + best, 0) / stages.length;
    const stars = STAR_SHARES.filter((needed) => share >= needed - 1e-9).length;
    return { ...skill, stages, share, stars, state: stateOf(stages) };
  });
}

export function gradeOf(skills: readonly SkillProgress[]): number {
  const total = skills.reduce((sum, { weight }) => sum + weight, 0);
  return skills.reduce((sum, { weight, share }) => sum + weight * share, 0) / total;
}

/** The game to play next: in the skill that the learner is at, or else the first in the teacher's order. */
export function nextStage(
  skills: readonly SkillProgress[],
  at?: string,
): { skill: SkillProgress; stage: StageProgress } | undefined {
  const waiting = skills.flatMap((skill) =>
    skill.stages.filter(({ open, passed }) => open && !passed).map((stage) => ({ skill, stage })),
  );
  return waiting.find(({ skill }) => skill.id === at) ?? waiting[0];
}

/** The prerequisites that are still to be passed. */
export function missingFor(
  skills: readonly SkillProgress[],
  { needs }: SkillProgress,
): SkillProgress[] {
  return skills.filter(({ id, state }) => needs.includes(id) && state !== 'passed');
}
