import { isFloor, step, type Direction } from '@playleaf/core/grid';
import { pathTo, type Destination } from '../rules/places.ts';
import type { Session } from '../rules/session.ts';

interface Legs {
  session: Session;
  held(): Direction[];
  /** Takes one step. `isLed` is true on the way to a place. */
  step(direction: Direction, isLed: boolean): void;
  /** Hears that a walk to a place has ended with nothing met. */
  arrive(to: Destination): void;
  takesTurns(): boolean;
  /** With reduced motion, a walk to a place happens at once. */
  isInstant(): boolean;
}

/** Turns held keys and chosen places into steps at the hero's pace. */
export class Walker {
  #to?: Destination;
  #path: Direction[] = [];
  #wait = 0;

  constructor(private readonly legs: Legs) {}

  /** A press always steps at once. Holding it goes on after a pause that a mere tap never outlasts. */
  press(direction: Direction): void {
    this.stop();
    this.#wait = this.legs.takesTurns() ? 0.35 : Math.max(0.19, this.legs.session.stepSeconds);
    this.legs.step(direction, false);
  }

  walkTo(to: Destination): void {
    this.#to = to;
    this.#path = [];
    this.#wait = 0;
    if (!this.#plan()) return this.#arrive();
    while (this.#to && this.legs.isInstant()) this.#lead();
  }

  /** Where the hero is being led, if anywhere. */
  get destination(): Destination | undefined {
    return this.#to;
  }

  stop(): void {
    this.#to = undefined;
  }

  /** Returns whether there is more walking to do. */
  advance(seconds: number): boolean {
    const { session } = this.legs;
    const held = this.legs.held();
    if (!this.#to && held.length === 0) return false;
    this.#wait -= seconds;
    if (this.#wait > 0) return true;
    // Of two held directions the open one wins, so that corners need no timing.
    const open = held.find((way) => isFloor(session.world.maze.rows, step(session.state.at, way)));
    this.#wait = this.#to || open ? Math.max(0, this.#wait + session.stepSeconds) : 0;
    if (this.#to) this.#lead();
    else if (open) this.legs.step(open, false);
    return true;
  }

  #plan(): boolean {
    const { world, state } = this.legs.session;
    this.#path = pathTo(world.maze, state, this.#to!) ?? [];
    return this.#path.length > 0;
  }

  #lead(): void {
    this.legs.step(this.#path.shift()!, true);
    const to = this.#to;
    if (!to) return;
    // Monsters move and darkness draws back, so those ways are found anew at each step.
    const goesOn =
      to.type === 'trigger' || to.type === 'unexplored' ? this.#plan() : this.#path.length > 0;
    if (!goesOn) this.#arrive();
  }

  #arrive(): void {
    const to = this.#to!;
    this.stop();
    this.legs.arrive(to);
  }
}
