import type { Json } from '@playleaf/core/json';
import type { Question } from '@playleaf/questions/model';
import { COURSE_VERSION, MAX_NAME, MAX_SKILLS, type Course, type Skill } from './course.ts';

export function newSkill(id: string, name: string, needs: string[] = []): Skill {
  return { id, name, summary: '', needs, difficulty: 'medium', weight: 1, reward: {} };
}

/** A course from nothing but questions: a maze for each category, each opening the next. */
export function draftCourse(questions: readonly Question[], unnamed = 'Questions'): Course {
  const groups = new Map<string, Question[]>();
  for (const question of questions) {
    const wanted = (question.category?.split('/').at(-1)?.trim() || unnamed)
      .slice(0, MAX_NAME)
      .trim();
    // Categories beyond the limit join the last skill.
    const name =
      groups.has(wanted) || groups.size < MAX_SKILLS ? wanted : [...groups.keys()].at(-1)!;
    if (!groups.has(name)) groups.set(name, []);
    groups.get(name)!.push(question);
  }
  const skills = [...groups].map(([name, own], index): Skill => ({
    ...newSkill(`skill-${index + 1}`, name, index > 0 ? [`skill-${index}`] : []),
    theory: { game: 'maze', settings: {}, questions: own as Json },
  }));
  return { version: COURSE_VERSION, title: '', skills };
}
