import type { Worded } from '@playleaf/core/phrase';
import type { Problem } from '@playleaf/core/problem';
import { say } from '../problems/say.ts';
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
  const called = skill.name.trim()
    ? say('named', { name: skill.name })
    : say('numbered', { number: index + 1 });
  const add = (code: string, fault: Worded): void =>
    void faults.push({
      code: `course/${code}`,
      ...say('aboutSkill', { skill: called, fault }),
      place: 'course',
      skill: skill.id,
    });
  const earlier = skills.slice(0, index);
  const isNamesake = ({ name }: Skill): boolean => name.trim() === skill.name.trim();

  if (!skill.name.trim()) add('no-name', say('fault.noName'));
  else if (earlier.some(isNamesake)) add('same-name', say('fault.sameName'));
  if (earlier.some(({ id }) => id === skill.id))
    add('same-id', say('fault.sameId', { id: skill.id }));
  for (const need of skill.needs.filter((id) => !skills.some((other) => other.id === id))) {
    add('unknown-need', say('fault.unknownNeed', { need }));
  }
  if (ancestorsOf(skills, skill).has(skill.id)) {
    add('circle', say('fault.circle'));
  }
  if (stagesOf(skill).length === 0) add('no-game', say('fault.noGame'));
  return faults;
}

/** What is wrong with the tree itself, whatever its games hold. */
export function faultsOf({ skills }: Course): Fault[] {
  if (skills.length > 0)
    return skills.flatMap((skill, index) => faultsOfSkill(skills, skill, index));
  return [{ code: 'course/no-skills', ...say('noSkills'), place: 'course' }];
}
