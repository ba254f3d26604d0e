// From a course file to the activities that a referee plays.
import type { Activity, BaseSettings, Game } from '@playleaf/core/game';
import type { JsonObject } from '@playleaf/core/json';
import { ProblemError } from '@playleaf/core/problem';
import { readSettings } from '@playleaf/core/settings';
import type { Task } from '@playleaf/core/task';
import { placedProblem } from '@playleaf/questions/bank';
import { questionTask } from '@playleaf/questions/question-type';
import { say } from '../problems/say.ts';
import type { CourseSettings } from '../settings.ts';
import {
  stageKey,
  stagesOf,
  type Course,
  type Skill,
  type Stage,
  type StageName,
} from './course.ts';
import { faultsOf } from './faults.ts';

/** Throws a ProblemError for a kind that it does not have. */
export type LoadGame = (kind: string) => Game | Promise<Game>;

/** `settings` stay as the teacher gave them, so that an edit of the skill still reaches the game. */
export type PreparedStage = Omit<Stage, 'questions'> & { activity: Activity };
export type PreparedSkill = Omit<Skill, StageName> & Partial<Record<StageName, PreparedStage>>;
export type PreparedCourse = Omit<Course, 'skills'> & { skills: PreparedSkill[] };

export interface Surroundings {
  loadGame: LoadGame;
  settings: Partial<CourseSettings>;
}

async function bankOf({ questions }: Stage): Promise<Task[]> {
  if (!questions || (Array.isArray(questions) && questions.length === 0)) return [];
  const { readQuestions } = await import('@playleaf/questions/read');
  const bank = await readQuestions(questions);
  const error = bank.problems.find(({ severity }) => severity === 'error');
  if (error) throw new ProblemError(error.code, placedProblem(error), { line: error.line });
  return bank.questions.map(questionTask);
}

/** What a game gets from its skill and its course, unless it says otherwise. */
export function inheritedSettings(
  skill: Skill,
  stage: StageName,
  course: Partial<CourseSettings>,
): JsonObject {
  const { theme, passMark, pace, lang, sound, seed } = course;
  return {
    heading: skill.name,
    difficulty: skill.difficulty,
    theme,
    passMark,
    pace,
    lang,
    // A game that is about sound keeps its own default.
    sound: sound || undefined,
    seed: seed && `${seed}/${stageKey(skill.id, stage)}`,
  };
}

async function activityOf(skill: Skill, name: StageName, around: Surroundings): Promise<Activity> {
  const stage = skill[name]!;
  const game = await around.loadGame(stage.game);
  if (game.children) throw new ProblemError('course/nested', say('nested'));
  const given = Object.entries(stage.settings).filter(([, value]) => value !== undefined);
  const unknown = given.find(([setting]) => !Object.hasOwn(game.schema, setting))?.[0];
  if (unknown !== undefined) {
    const message = say('unknownSetting', {
      game: game.kind,
      name: unknown.slice(0, 40),
      known: Object.keys(game.schema).join(', '),
    });
    throw new ProblemError('course/unknown-setting', message);
  }
  const values = {
    ...inheritedSettings(skill, name, around.settings),
    ...Object.fromEntries(given),
  };
  const read = {
    passMark: around.settings.passMark,
    ...readSettings(game.schema, values),
  } as BaseSettings;
  const bank = game.usesBank(read) ? await bankOf(stage) : undefined;
  if (bank?.length === 0) throw new ProblemError('course/no-questions', say('needsQuestions'));
  const settings = ((await game.prepare?.(read, bank ?? [])) ?? read) as JsonObject;
  return { game: game.kind, settings, bank: bank ?? [] };
}

/** Checks one game as if it stood alone. Throws a ProblemError that names its skill. */
export async function prepareStage(
  skill: Skill,
  name: StageName,
  around: Surroundings,
): Promise<PreparedStage> {
  try {
    const { game, settings } = skill[name]!;
    return { game, settings, activity: await activityOf(skill, name, around) };
  } catch (error) {
    if (!(error instanceof ProblemError)) throw error;
    throw new ProblemError(error.code, say(`in.${name}`, { skill: skill.name, problem: error }), {
      place: 'course',
    });
  }
}

/** Throws the first problem. */
export async function prepareCourse(course: Course, around: Surroundings): Promise<PreparedCourse> {
  const [fault] = faultsOf(course);
  if (fault) throw new ProblemError(fault.code, fault, fault);
  const skills: PreparedSkill[] = [];
  for (const skill of course.skills) {
    const { theory, practice, ...about } = skill;
    const prepared: PreparedSkill = about;
    for (const name of stagesOf(skill)) prepared[name] = await prepareStage(skill, name, around);
    skills.push(prepared);
  }
  return { ...course, skills };
}
