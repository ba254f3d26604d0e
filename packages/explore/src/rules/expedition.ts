import { DIRECTIONS, step, type Direction, type Point } from '@playleaf/core/grid';
import { isJsonObject, type Json } from '@playleaf/core/json';
import { walkingDistances } from '@playleaf/core/paths';
import { generateRound } from '../generate/round.ts';
import type { ExploreSettings } from '../settings.ts';
import { Fog } from './fog.ts';
import { play } from './play.ts';
import { disksFound, startState, type Action, type Occurrence, type State } from './state.ts';
import { World, type Thing, type Upgrades } from './world.ts';

export type Saved = {
  version: 1;
  state: State;
  fog: number[];
  /** From this map's first reading of the lesson: how many answers each slot may have in all. */
  allowance?: number[];
};

const NOTICE_THINGS = 8;

/** One learner's way through the maps of an attempt: the state, and what follows from it. */
export class Expedition {
  world!: World;
  state!: State;
  fog!: Fog;
  allowance?: number[];
  /** Steps to the next goal from every tile. It is worked out once for each goal. */
  #signal?: Int32Array;

  /** `settings.disks` is the number of pieces that the lesson has. */
  constructor(
    private readonly settings: ExploreSettings,
    private readonly seed: string,
    private readonly upgrades: Upgrades,
    saved?: Json,
  ) {
    const before = isJsonObject(saved) && saved.version === 1 ? (saved as Saved) : undefined;
    this.#arrive(before?.state.round ?? 0, before?.fog);
    this.state = before?.state ?? startState(this.world);
    this.allowance = before?.allowance;
  }

  get found(): number {
    return disksFound(this.world, this.state);
  }

  get hasAllDisks(): boolean {
    return this.found === this.world.disks.length;
  }

  get missingDisks(): Thing[] {
    return this.world.disks.filter(({ id }) => !this.state.done.includes(id));
  }

  /** The disks and chests near the hero that have been seen and not yet taken. */
  get inView(): Thing[] {
    const { world, state, fog } = this;
    return world
      .near(state.hero, NOTICE_THINGS)
      .filter(
        ({ kind, id, x, y }) => kind !== 'guard' && fog.isSeen(x, y) && !state.done.includes(id),
      );
  }

  act(action: Action): Occurrence[] {
    const { state, occurred } = play(this.world, this.state, action);
    this.state = state;
    this.fog.clearAround(state.hero);
    if (occurred.some(({ type }) => type === 'disk')) this.#signal = undefined;
    return occurred;
  }

  goToNewMap(): void {
    this.#arrive(this.state.round + 1);
    this.state = startState(this.world, this.state);
    this.allowance = undefined;
  }

  /** At most `limit` steps of the walk to the nearest disk or, once all are found, to the exit. */
  wayToGoal(limit = Infinity): Direction[] {
    const { rows, exit } = this.world.level;
    const signal = (this.#signal ??= walkingDistances(
      rows,
      this.hasAllDisks ? exit : this.missingDisks,
    ));
    const stepsAt = ({ x, y }: Point): number => signal[y * rows[0]!.length + x]!;
    const way: Direction[] = [];
    for (let here = this.state.hero; stepsAt(here) > 0 && way.length < limit;) {
      const leadsOn = (direction: Direction): boolean =>
        stepsAt(step(here, direction)) === stepsAt(here) - 1;
      // Going straight on where that is no longer makes a way easier to tell and to follow.
      const direction = [...way.slice(-1), ...DIRECTIONS].find(leadsOn)!;
      way.push(direction);
      here = step(here, direction);
    }
    return way;
  }

  toSaved(): Saved {
    return { version: 1, state: this.state, fog: this.fog.toRuns(), allowance: this.allowance };
  }

  #arrive(round: number, seen?: readonly number[]): void {
    const level = generateRound(this.settings, this.seed, round);
    this.world = new World(level, this.settings.difficulty, this.upgrades);
    this.fog = new Fog(level, seen);
    this.fog.clearAround(level.start);
    this.#signal = undefined;
  }
}
