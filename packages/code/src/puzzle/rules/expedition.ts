import { isFloor, samePoint, step, type Direction, type Point } from '@playleaf/core/grid';
import { findPath } from '@playleaf/core/paths';
import type { Command, TraceResponse } from '../../rules/program.ts';
import { activeTriggers, isHidden, walkableRows } from './ground.ts';
import { isReward, type Actor, type Puzzle, type PuzzleItem } from './level.ts';
import { pullOf } from './vocabulary.ts';
import { applyCommand, replay, type World } from './world.ts';

export type SavedExpedition = {
  version: 1;
  pulls: Command[];
  /** The run that opened the way, which is handed in at the exit. */
  opening?: TraceResponse;
  at: Point;
  /** Indexes into the puzzle's items. */
  collected: number[];
};

/** The avatar in a puzzle: the levers it has pulled, the world as the last run left it, and its walk. */
export class Expedition {
  readonly puzzle: Puzzle;
  pulls: Command[];
  opening?: TraceResponse;
  at: Point;
  world!: World;
  /** The triggers that are set off, and the rows as they can be walked. Both follow `world`. */
  active!: ReadonlySet<string>;
  rows!: string[];
  readonly collected: Set<PuzzleItem>;

  constructor(puzzle: Puzzle, saved?: SavedExpedition) {
    this.puzzle = puzzle;
    this.pulls = saved?.pulls ?? [];
    this.opening = saved?.opening;
    this.#enter(replay(puzzle, this.opening?.commands ?? this.pulls));
    // Only a run that opened the way is kept, so the avatar may have stood where it now cannot.
    const isThere = saved && findPath(this.rows, puzzle.start, saved.at);
    this.at = isThere ? saved.at : puzzle.start;
    this.collected = new Set(
      this.opening ? saved!.collected.map((index) => puzzle.items[index]!) : [],
    );
  }

  get saved(): SavedExpedition {
    const collected = [...this.collected].map((item) => this.puzzle.items.indexOf(item));
    return { version: 1, pulls: this.pulls, opening: this.opening, at: this.at, collected };
  }

  get codingTile(): Point {
    const { x, y } = this.puzzle.items.find(({ kind }) => kind === 'coding-tile')!;
    return { x, y };
  }

  get rewardsLeft(): PuzzleItem[] {
    return this.puzzle.items.filter((item) => isReward(item) && !this.collected.has(item));
  }

  get isComplete(): boolean {
    return (
      this.opening !== undefined &&
      this.rewardsLeft.length === 0 &&
      samePoint(this.at, this.puzzle.exit)
    );
  }

  /** Takes back the last run. The levers stay as they were set. */
  rewind(): void {
    this.opening = undefined;
    this.collected.clear();
    this.#enter(replay(this.puzzle, this.pulls));
  }

  obey(command: Command): void {
    this.#enter(applyCommand(this.puzzle, this.world, command));
  }

  /** A lever acts on the next run, so pulling one takes back the last. */
  pull({ name, positions = [] }: Actor): void {
    const others = this.pulls.filter(({ argument }) => argument !== name);
    const isFullCircle = this.pulls.length - others.length === positions.length - 1;
    this.pulls = isFullCircle ? others : [...this.pulls, pullOf(name)];
    this.rewind();
  }

  /** Takes a step if the tile can be walked on, and gives the reward that lay there. */
  walk(way: Direction): { moved: boolean; found?: PuzzleItem } {
    const to = step(this.at, way);
    if (!isFloor(this.rows, to)) return { moved: false };
    this.at = to;
    const found = this.rewardsLeft.find(
      (item) => samePoint(item, to) && !isHidden(item, this.active),
    );
    if (found) this.collected.add(found);
    return { moved: true, found };
  }

  /** The steps to a tile. To a lever, the last of them bumps into it, which pulls it. */
  pathTo(target: Point | PuzzleItem): Direction[] | undefined {
    if ('kind' in target && isHidden(target, this.active)) return undefined;
    if (!('kind' in target) || target.kind !== 'lever') return findPath(this.rows, this.at, target);
    const path = findPath(this.rows, this.at, step(target, 'down'));
    return path && [...path, 'up'];
  }

  /** The walk to the nearest reward that is left, or else to the exit. */
  nextLeg(): Direction[] | undefined {
    const paths = this.rewardsLeft.flatMap((reward) =>
      [this.pathTo(reward) ?? []].filter(({ length }) => length > 0),
    );
    return paths.sort((a, b) => a.length - b.length)[0] ?? this.pathTo(this.puzzle.exit);
  }

  #enter(world: World): void {
    this.world = world;
    this.active = activeTriggers(this.puzzle, world);
    this.rows = walkableRows(this.puzzle, world);
  }
}
