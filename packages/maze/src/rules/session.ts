import type { SlotProgress } from '@playleaf/core/game';
import type { Json } from '@playleaf/core/json';
import { generateMaze } from '../generate/maze.ts';
import { play, type MazeAction, type Turn } from './rules.ts';
import { firstState, type MazeState, type World } from './state.ts';
import type { MazeSettings } from '../settings.ts';

/** What a course's bought things add. */
type Boosts = { health: number; speed: number; power: number };
type SavedMaze = { state: MazeState; seconds: number };

const STEP_SECONDS = 0.17;
const ENEMY_SECONDS = { easy: 0.7, medium: 0.52, hard: 0.38 };
/** The difficulty that an answer is paid by when it is found only on resuming. */
const USUAL_DIFFICULTY = 3;

/** One play of a maze: its world, its latest turn, and its clock. */
export class Session {
  readonly world: World;
  turn: Turn;
  seconds: number;
  #sinceTick = 0;

  constructor(
    settings: MazeSettings,
    seed: string,
    slots: readonly SlotProgress[],
    private readonly boosts: Boosts,
    saved: Json | undefined,
  ) {
    const maze = generateMaze({ ...settings, seed, count: slots.length });
    const kept = saved as SavedMaze | undefined;
    this.world = { maze, difficulty: settings.difficulty, extraLight: boosts.power };
    this.turn = play(
      this.world,
      kept?.state ?? firstState(this.world, seed, settings.hearts, boosts.health),
      { type: 'look' },
    );
    this.seconds = kept?.seconds ?? 0;
    // The referee may hold answers that came after the last save.
    slots.forEach(({ answers, credit, solved }, slot) => {
      for (
        let told = this.state.triggers[slot]!.answers;
        told < answers && this.state.triggers[slot]!.status === 'waiting';
        told++
      ) {
        const worth = told === 0 ? credit : Number(solved && told === answers - 1);
        this.act({ type: 'answer', slot, credit: worth, difficulty: USUAL_DIFFICULTY });
      }
    });
  }

  get state(): MazeState {
    return this.turn.state;
  }

  get saved(): SavedMaze {
    return { state: this.state, seconds: Math.round(this.seconds) };
  }

  get stepSeconds(): number {
    return STEP_SECONDS / (1 + this.state.skills.speed / 3 + this.boosts.speed / 10);
  }

  act(action: MazeAction): Turn {
    return (this.turn = play(this.world, this.state, action));
  }

  /** Lets time pass, and returns whether the enemies are due to move. In turns, a step is the time. */
  wait(seconds: number): boolean {
    this.seconds += seconds;
    this.#sinceTick += seconds;
    if (this.#sinceTick < ENEMY_SECONDS[this.world.difficulty]) return false;
    this.#sinceTick = 0;
    return true;
  }
}
