import { OFFSETS, step, type Direction, type Point } from '@playleaf/core/grid';
import { findTarget, isThreatened } from '../rules/attacks.ts';
import type { Expedition } from '../rules/expedition.ts';
import type { Action, Occurrence } from '../rules/state.ts';

/** What the pilot reads and drives. */
export interface Controls {
  expedition: Expedition;
  takesTurns(): boolean;
  /** False under a dialog, and while the keys would go elsewhere. */
  isPlaying(): boolean;
  /** Where the stick or the held keys point. */
  vector(): Point;
  isFiring(): boolean;
  /** Steps of a tenth more speed, from a course. */
  boost(): number;
  /** Plays these actions as one move. */
  perform(...actions: Action[]): Occurrence[];
  /** A walk from the "go to" list is over, whether or not it got there. */
  onHalt(hasArrived: boolean): void;
}

const STEP_SECONDS = 0.17;
const FIRE_SECONDS = 0.45;
/** A key must be held this long before it repeats in turns, so that a tap is one step. */
const HOLD_SECONDS = 0.35;
export const BEAT_SECONDS = { easy: 0.6, medium: 0.48, hard: 0.38 };
const HALTS: readonly Occurrence['type'][] = [
  'bumped',
  'noticed',
  'signalled',
  'disk',
  'rescued',
  'finished',
];

/** Turns input and passing time into actions: at once in turns, and at a steady pace when live. */
export class Pilot {
  #route: Direction[] = [];
  #tap?: Direction;
  #untilStep = 0;
  #untilFire = 0;
  #sinceBeat = 0;

  constructor(private readonly controls: Controls) {}

  get stepSeconds(): number {
    return STEP_SECONDS / (1 + this.controls.boost() / 10);
  }

  /** How far the guards' next beat has come, from 0 to 1. */
  get beatShare(): number {
    return this.#sinceBeat / BEAT_SECONDS[this.controls.expedition.world.difficulty];
  }

  steer(direction: Direction): void {
    this.#route = [];
    if (this.controls.takesTurns()) {
      this.#step(OFFSETS[direction]);
      this.#untilStep = HOLD_SECONDS;
    } else if (this.#untilStep > 0) this.#tap = direction;
    else this.#step(OFFSETS[direction]);
  }

  fire(): void {
    this.#route = [];
    if (this.#untilFire > 0 && !this.controls.takesTurns()) return;
    this.#untilFire = FIRE_SECONDS;
    this.#move({ type: 'fire' });
  }

  wait(): void {
    if (this.controls.takesTurns()) this.controls.perform({ type: 'beat' });
  }

  /** Walks a way until something needs the player. `atOnce` leaves out the time that it takes. */
  follow(route: readonly Direction[], atOnce: boolean): void {
    this.#route = [...route];
    while (atOnce && this.#route.length > 0) this.#followOneStep();
  }

  get isFollowing(): boolean {
    return this.#route.length > 0;
  }

  /** Returns whether it has more to do without further input. */
  advance(seconds: number): boolean {
    const { controls } = this;
    if (!controls.isPlaying()) return false;
    const isLive = !controls.takesTurns();
    const isFighting = controls.expedition.state.robots.length > 0;
    const held = this.#heldStep(isLive);
    this.#untilStep -= seconds;
    this.#untilFire -= seconds;
    if (this.#untilStep <= 0) {
      if (this.isFollowing) this.#followOneStep();
      else if (this.#tap) this.#step(held ?? OFFSETS[this.#tap]);
      else if (held && (isLive || !isFighting)) this.#step(held);
      else this.#untilStep = 0;
    }
    if (isLive && controls.isFiring() && controls.isPlaying()) this.fire();

    this.#sinceBeat = isLive && isFighting ? this.#sinceBeat + seconds : 0;
    if (this.beatShare >= 1 && controls.isPlaying()) {
      this.#sinceBeat = 0;
      const occurred = controls.perform({ type: 'beat' });
      if (this.isFollowing && mustHalt(controls.expedition, occurred)) this.#halt(false);
    }
    const isCooling = this.#untilStep > 0 || this.#untilFire > 0;
    return isCooling || this.isFollowing || held !== undefined || (isLive && isFighting);
  }

  /** The nearest of eight directions when live, and of four in turns. */
  #heldStep(isLive: boolean): Point | undefined {
    const { x, y } = this.controls.vector();
    const strongest = Math.max(Math.abs(x), Math.abs(y));
    if (strongest < 0.35) return undefined;
    const least = isLive ? strongest * 0.42 : strongest;
    const across = Math.abs(x) >= least ? Math.sign(x) : 0;
    return { x: across, y: Math.abs(y) >= least && (isLive || across === 0) ? Math.sign(y) : 0 };
  }

  #move(action: Action): Occurrence[] {
    const { controls } = this;
    return controls.takesTurns()
      ? controls.perform(action, { type: 'beat' })
      : controls.perform(action);
  }

  #step(by: Point): Occurrence[] {
    const { expedition } = this.controls;
    const from = expedition.state.hero;
    this.#tap = undefined;
    const occurred = this.#move({ type: 'step', ...by });
    const { x, y } = expedition.state.hero;
    // What a frame ran over is taken off the next step, so that speed does not depend on frames.
    const overrun = Math.max(-this.stepSeconds / 2, Math.min(0, this.#untilStep));
    this.#untilStep = overrun + this.stepSeconds * (x !== from.x && y !== from.y ? Math.SQRT2 : 1);
    return occurred;
  }

  #followOneStep(): void {
    const { expedition } = this.controls;
    const { robots, hero } = expedition.state;
    const direction = this.#route[0]!;
    if (isThreatened(robots, step(hero, direction))) {
      this.wait();
      return this.#halt(false);
    }
    if (mustHalt(expedition, this.#step(OFFSETS[direction]))) return this.#halt(false);
    this.#route.shift();
    if (!this.isFollowing) this.#halt(true);
  }

  #halt(hasArrived: boolean): void {
    this.#route = [];
    this.controls.onHalt(hasArrived);
  }
}

function mustHalt({ world, state }: Expedition, occurred: readonly Occurrence[]): boolean {
  return (
    occurred.some(({ type }) => HALTS.includes(type)) || findTarget(world, state) !== undefined
  );
}
