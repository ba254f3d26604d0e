import { samePoint, step, type Direction, type Point } from '@playleaf/core/grid';
import type { Board, LevelHost, Trace } from '../../modes/mode-view.ts';
import { meetsGoals, shortfallOf, type Goals } from '../../rules/goals.ts';
import type { Command, TraceResponse } from '../../rules/program.ts';
import type { Words } from '../messages/catalogue.ts';
import type { Expedition } from '../rules/expedition.ts';
import { isWayOpen } from '../rules/ground.ts';
import { isEffect, type Actor, type PuzzleItem } from '../rules/level.ts';
import { machinesOf } from '../rules/machines.ts';
import { isWait } from '../rules/prelude.ts';
import { replay } from '../rules/world.ts';
import type { Narration } from './narration.ts';
import type { Moment } from './scene.ts';

/** The milliseconds of one of the avatar's steps. */
export const STRIDE = 130;

const pause = (ms: number): Promise<void> => new Promise((resolve) => setTimeout(resolve, ms));

export interface Cast {
  expedition: Expedition;
  narration: Narration;
  goals: Goals;
  host: LevelHost;
  t: Words;
}

/** Plays runs and walks on an expedition, with their sound and narration. */
export class Director implements Omit<Board, 'element'> {
  moment: Omit<Moment, 'avatar'> = { facing: 'down', mood: 'still' };
  /** How long things take to move, in milliseconds. */
  beat = 0;
  /** What a close camera looks at. */
  focus: Point;
  /** The words of the command that ended the last run. */
  fault?: string;
  changed = (): void => undefined;

  readonly #cast: Cast;
  /** Replaced whenever a walk begins or is cut short. */
  #walk = {};

  constructor(cast: Cast) {
    this.#cast = cast;
    this.focus = cast.expedition.at;
  }

  get canWalk(): boolean {
    return this.moment.tick === undefined && this.moment.mood !== 'leaving';
  }

  reset(): void {
    const { expedition } = this.#cast;
    this.halt();
    expedition.rewind();
    this.focus = expedition.at = expedition.codingTile;
    this.fault = undefined;
    this.beat = 0;
    this.moment = { facing: 'down', mood: 'still' };
    this.#save();
  }

  world(): ReturnType<Board['world']> {
    const { puzzle, world } = this.#cast.expedition;
    this.#show({ tick: 0 });
    return machinesOf(puzzle, world);
  }

  async play(command: Command, ms: number): Promise<void> {
    this.beat = ms * 0.8;
    if (isWait(command)) this.#show({ tick: command.tick });
    else this.#obey(command, ms > 0);
    if (ms > 0) await pause(ms);
  }

  /** A run that opens the way is handed in at the exit, and one that gives no command is free. */
  respond(trace: Trace): TraceResponse | undefined {
    const response = this.#responseTo(trace);
    const isFree =
      this.#cast.expedition.puzzle.program === undefined && trace.commands.every(isWait);
    return isFree || this.#wins(response) ? undefined : response;
  }

  settle(trace: Trace): void {
    const { expedition, host, t } = this.#cast;
    const response = this.#responseTo(trace);
    this.#show({ tick: undefined });
    if (this.#wins(response)) {
      expedition.opening = response;
      this.focus = expedition.at;
      this.#save();
      host.sound.effect('unlock');
      host.say(t('wayOpen'));
      host.show('output');
    } else if (trace.end === 'finished' && !this.respond(trace)) host.say(t('nothingChanged'));
  }

  halt(): void {
    this.#walk = {};
    if (this.moment.mood === 'walking') this.#show({ mood: 'still' });
  }

  /** Walks for as long as `next` gives a direction and nothing is in the way. */
  async walk(next: () => Direction | undefined, pace: (steps: number) => number): Promise<void> {
    const { narration, host } = this.#cast;
    if (!this.canWalk) return;
    const walk = (this.#walk = {});
    let isQuiet = false;
    for (let steps = 0, way = next(); way; steps++, way = next()) {
      const outcome = this.#step(way);
      isQuiet = outcome === 'quiet';
      if (outcome === 'blocked' || !this.canWalk) break;
      if (pace(steps) > 0) await pause(pace(steps));
      if (this.#walk !== walk) return;
    }
    this.halt();
    if (isQuiet) host.narrate(narration.surroundings());
  }

  async goTo(target: Point | PuzzleItem, pace: number): Promise<void> {
    const { expedition, host, t } = this.#cast;
    const path = expedition.pathTo(target);
    if (!path) return host.say(t('unreachable'));
    if (path.length === 0) this.#arrive();
    await this.walk(
      () => path.shift(),
      () => pace,
    );
  }

  /** Collects every reward and leaves. */
  async walkOut(pace: number): Promise<void> {
    const { expedition } = this.#cast;
    if (expedition.isComplete && this.canWalk) this.#arrive();
    else
      await this.walk(
        () => expedition.nextLeg()?.[0],
        () => pace,
      );
  }

  #step(facing: Direction): 'blocked' | 'quiet' | 'told' {
    const { expedition, narration, host } = this.#cast;
    const { moved, found } = expedition.walk(facing);
    this.focus = expedition.at;
    this.#show({ facing, mood: 'walking' });
    if (!moved) {
      const tile = step(expedition.at, facing);
      const item = narration.itemAt(tile);
      if (item?.kind === 'lever') this.#pull(item);
      else {
        host.sound.effect('bump');
        host.narrate(narration.blocked(tile));
      }
      return 'blocked';
    }
    host.sound.effect(found ? 'pickup' : 'step');
    this.#save();
    if (found) {
      this.#show({
        sparks: { ...expedition.at, colour: found.kind === 'gem' ? '#ff5fa2' : '#ffd24d' },
      });
      host.say(narration.found(found));
    }
    return this.#arrive() || found ? 'told' : 'quiet';
  }

  /** Whether there was something to say about the tile. */
  #arrive(): boolean {
    const { expedition, host, t } = this.#cast;
    const { at, puzzle, opening, rewardsLeft } = expedition;
    if (expedition.isComplete) {
      this.#show({ mood: 'leaving', sparks: { ...at, colour: '#ffd24d' } });
      host.say(t('solved'));
      void host
        .submit(opening!)
        .then((verdict) => verdict?.correct || this.#show({ mood: 'still' }));
    } else if (samePoint(at, puzzle.exit))
      host.say(t('exitShut', { count: Math.max(1, rewardsLeft.length) }));
    else if (samePoint(at, expedition.codingTile) && !opening) {
      host.say(t(puzzle.program === undefined ? 'onCodingTile' : 'onCodingTileLocked'));
    } else return false;
    return true;
  }

  #pull(lever: Actor): void {
    const { expedition, narration, host, t } = this.#cast;
    expedition.pull(lever);
    this.beat = 250;
    this.#show({ jammed: undefined });
    this.#save();
    host.sound.effect('door');
    host.say(t('did_pull', { name: lever.name, position: narration.positionOf(lever) }));
  }

  #obey(command: Command, isHeard: boolean): void {
    const { expedition, narration, host } = this.#cast;
    const before = expedition.active;
    if (expedition.world.fault) return;
    expedition.obey(command);
    const { world, active, puzzle } = expedition;
    const words = narration.command(command, before);
    const opened = puzzle.items
      .filter(isEffect)
      .find(({ trigger }) => active.has(trigger) && !before.has(trigger));
    this.focus = world.poses.get(command.object) ?? this.focus;
    this.#show({
      tick: world.tick,
      ...(opened && { sparks: { x: opened.x, y: opened.y, colour: '#fff3b0' } }),
    });
    if (world.fault) {
      this.fault = words;
      this.#show({ jammed: command.object });
      host.shake();
      host.sound.effect('hit');
    } else if (isHeard) {
      host.sound.effect(opened || command.action === 'open' ? 'door' : 'step');
      host.say(words);
    }
  }

  #responseTo({ source, commands }: Trace): TraceResponse {
    return {
      source,
      commands: [...this.#cast.expedition.pulls, ...commands.filter((one) => !isWait(one))],
    };
  }

  #wins({ source, commands }: TraceResponse): boolean {
    const {
      expedition: { puzzle },
      goals,
    } = this.#cast;
    return isWayOpen(puzzle, replay(puzzle, commands)) && meetsGoals(shortfallOf(source, goals));
  }

  #show(changes: Partial<Moment>): void {
    this.moment = { ...this.moment, ...changes };
    this.changed();
  }

  #save(): void {
    this.#cast.host.save(this.#cast.expedition.saved);
    this.changed();
  }
}
