// The builder's changes to a course. Each gives a new course and leaves the old one for Undo.
import { MAX_NAME, type Course, type Skill } from '@playleaf/course/format/course';
import { newSkill } from '@playleaf/course/format/draft';
import { ancestorsOf } from '@playleaf/course/format/faults';

function firstFree(isTaken: (number: number) => boolean, from: number): number {
  let number = from;
  while (isTaken(number)) number++;
  return number;
}

function freeId({ skills }: Course): string {
  return `skill-${firstFree((number) => skills.some(({ id }) => id === `skill-${number}`), skills.length + 1)}`;
}

function freeName({ skills }: Course, named: (number: number) => string, from: number): string {
  return named(firstFree((number) => skills.some(({ name }) => name === named(number)), from));
}

function inserted(course: Course, after: Skill | undefined, skill: Skill): [Course, Skill] {
  const at = after ? course.skills.indexOf(after) + 1 : course.skills.length;
  return [{ ...course, skills: course.skills.toSpliced(at, 0, skill) }, skill];
}

/** A skill that `after` opens, with a maze that waits for its questions. */
export function addSkill(
  course: Course,
  named: (number: number) => string,
  after?: Skill,
): [Course, Skill] {
  const skill = newSkill(
    freeId(course),
    freeName(course, named, course.skills.length + 1),
    after ? [after.id] : [],
  );
  return inserted(course, after, { ...skill, theory: { game: 'maze', settings: {} } });
}

export function copySkill(course: Course, skill: Skill): [Course, Skill] {
  const name = freeName(course, (number) => `${skill.name.slice(0, MAX_NAME - 4)} ${number}`, 2);
  return inserted(course, skill, { ...skill, id: freeId(course), name });
}

/** What needed the skill now needs what it needed, so that nothing opens early. */
export function removeSkill(course: Course, gone: Skill): Course {
  const skills = course.skills
    .filter((skill) => skill !== gone)
    .map((skill) => {
      const needs = skill.needs.flatMap((id) => (id === gone.id ? gone.needs : id));
      return {
        ...skill,
        needs: [...new Set(needs)].filter((id) => id !== skill.id && id !== gone.id),
      };
    });
  return { ...course, skills };
}

export function moveSkill(course: Course, skill: Skill, by: -1 | 1): Course {
  const from = course.skills.indexOf(skill);
  const other = course.skills[from + by];
  return other
    ? { ...course, skills: course.skills.with(from, other).with(from + by, skill) }
    : course;
}

export function changeSkill(course: Course, id: string, change: Partial<Skill>): Course {
  return {
    ...course,
    skills: course.skills.map((skill) => (skill.id === id ? { ...skill, ...change } : skill)),
  };
}

/** False where `other` comes after `skill`, as neither could then ever open. */
export function mayNeed({ skills }: Course, skill: Skill, other: Skill): boolean {
  return other !== skill && !ancestorsOf(skills, other).has(skill.id);
}
