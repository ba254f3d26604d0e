import {
  stagesOf,
  type Course,
  type Skill,
  type Stage,
  type StageName,
} from '@playleaf/course/format/course';
import { faultsOf, type Fault } from '@playleaf/course/format/faults';
import { prepareStage, type Surroundings } from '@playleaf/course/format/prepare';
import { asProblem } from '@playleaf/shell/events';
import { loadEntry } from '@playleaf/shell/games';

export type StageFault = Fault & { stage?: StageName };

const loadGame: Surroundings['loadGame'] = async (kind) => (await loadEntry(kind)).loadGame();

/** Finds all that keeps a course from play. A game is checked again only when it has changed. */
export class Checker {
  readonly #known = new WeakMap<Stage, { around: string; faults: Promise<StageFault[]> }>();

  async check(course: Course, settings: Surroundings['settings']): Promise<StageFault[]> {
    const games = course.skills.flatMap((skill) =>
      stagesOf(skill).map((name) => this.#checkStage(skill, name, settings)),
    );
    return [...faultsOf(course), ...(await Promise.all(games)).flat()];
  }

  #checkStage(
    skill: Skill,
    name: StageName,
    settings: Surroundings['settings'],
  ): Promise<StageFault[]> {
    const around = JSON.stringify([skill.id, skill.name, skill.difficulty, name, settings]);
    const known = this.#known.get(skill[name]!);
    if (known?.around === around) return known.faults;
    const faults = prepareStage(skill, name, { loadGame, settings }).then(
      () => [],
      (error: unknown) => [{ ...asProblem(error), skill: skill.id, stage: name }],
    );
    this.#known.set(skill[name]!, { around, faults });
    return faults;
  }
}
