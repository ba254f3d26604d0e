import type { Problem } from '@playleaf/core/problem';
import { stagesOf, type Course, type Skill } from './course.ts';

/** A problem, with the id of the skill that has it. */
export type Fault = Problem & { skill?: string };

/** The ids of all skills that come before this one, however far back. In a circle it is among them. */
export function ancestorsOf(skills: readonly Skill[], skill: Skill): Set<string> {
  const found = new Set(skill.needs);
  for (const id of found) {
    for (const need of skills.find((other) => other.id === id)?.needs ?? []) found.add(need);
  }
  return found;
}

function faultsOfSkill(skills: readonly Skill[], skill: Skill, index: number): Fault[] {
  const faults: Fault[] = [];
  const called = skill.name.trim() ? `"${skill.name}"` : `Skill ${index + 1}`;
  const add = (code: string, words: string): void =>
    void faults.push({
      code: `course/${code}`,
      message: `${called} ${words}`,
      place: 'course',
      skill: skill.id,
    });
  const earlier = skills.slice(0, index);
  const isNamesake = ({ name }: Skill): boolean => name.trim() === skill.name.trim();

  if (!skill.name.trim()) add('no-name', 'has no name. Give it one.');
  else if (earlier.some(isNamesake))
    add('same-name', 'is the name of two skills, which reports could not tell apart. Rename one.');
  if (earlier.some(({ id }) => id === skill.id))
    add('same-id', `has the id "${skill.id}" of an earlier skill. Give it its own.`);
  for (const need of skill.needs.filter((id) => !skills.some((other) => other.id === id))) {
    add('unknown-need', `needs "${need}", which is not the id of a skill.`);
  }
  if (ancestorsOf(skills, skill).has(skill.id)) {
    add('circle', 'could never open, as its prerequisites lead back to it. Remove one of them.');
  }
  if (stagesOf(skill).length === 0)
    add('no-game', 'has no game. Give it a theory game, a practice game, or both.');
  return faults;
}

/** What is wrong with the tree itself, whatever its games hold. */
export function faultsOf({ skills }: Course): Fault[] {
  if (skills.length > 0)
    return skills.flatMap((skill, index) => faultsOfSkill(skills, skill, index));
  return [
    { code: 'course/no-skills', message: 'The course has no skills. Add one.', place: 'course' },
  ];
}
