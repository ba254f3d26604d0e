import type { Child, Game } from '@playleaf/core/game';
import { isJsonObject, type Json } from '@playleaf/core/json';
import type { Question } from '@playleaf/questions/model';
import { stageKey, stagesOf } from './format/course.ts';
import { draftCourse } from './format/draft.ts';
import { prepareCourse, type LoadGame, type PreparedCourse } from './format/prepare.ts';
import { readCourse } from './format/read.ts';
import { outlineOf } from './rules/outline.ts';
import { courseSettings, type CourseSettings } from './settings.ts';

const courseIn = ({ course }: CourseSettings): PreparedCourse =>
  course as unknown as PreparedCourse;

/** A drafted course is drafted again at each save, so that it follows its questions. */
export function isDrafted(course: unknown): boolean {
  return course === undefined || (isJsonObject(course) && course.drafted === true);
}

function childrenOf({ skills }: PreparedCourse): Child[] {
  const keys = new Map(
    skills.map((skill) => [skill.id, stagesOf(skill).map((name) => stageKey(skill.id, name))]),
  );
  return skills.flatMap((skill) => {
    const own = keys.get(skill.id)!;
    const before = skill.needs.flatMap((id) => keys.get(id)!);
    return stagesOf(skill).map((name, index) => ({
      key: own[index]!,
      activity: skill[name]!.activity,
      needs: index === 0 ? before : own.slice(0, index),
      skill: skill.name,
      weight: skill.weight / own.length,
    }));
  });
}

/** The course, over the games that a page or a server has. */
export function courseGame(loadGame: LoadGame): Game<CourseSettings> {
  return {
    kind: 'course',
    schema: courseSettings,
    usesBank: ({ course }) => isDrafted(course),
    slotCount: () => 0,

    async prepare(settings, bank) {
      const drafted = isDrafted(settings.course);
      const given = drafted
        ? draftCourse(bank.map(({ spec }) => spec as Question))
        : readCourse(settings.course);
      const course = await prepareCourse(given, { loadGame, settings });
      return {
        ...settings,
        heading: settings.heading ?? (course.title || undefined),
        course: { ...course, ...(drafted && { drafted }) } as unknown as Json,
      };
    },

    children({ settings }) {
      const children = childrenOf(courseIn(settings));
      return settings.prerequisites ? children : children.map((child) => ({ ...child, needs: [] }));
    },

    content({ settings }) {
      const course = courseIn(settings);
      const passMarks = childrenOf(course).map(
        ({ key, activity }) => [key, activity.settings.passMark as number] as const,
      );
      return outlineOf(course, new Map(passMarks));
    },
  };
}
