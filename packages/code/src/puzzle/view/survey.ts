// Everything that the picture shows about each object, in words, so that code can be written without sight.
import { samePoint, turn, type Direction, type Point } from '@playleaf/core/grid';
import type { Words } from '../messages/catalogue.ts';
import type { Actor, Position, Puzzle, Trigger } from '../rules/level.ts';
import { effectsOf, isChasm, triggerOf } from '../rules/purpose.ts';

/** A position as it is written in Python. */
export function literal(position: Position): string {
  if (typeof position === 'boolean') return position ? 'True' : 'False';
  return JSON.stringify(position);
}

export class Survey {
  readonly #puzzle: Puzzle;
  readonly #t: Words;
  readonly #locale: string;

  constructor(puzzle: Puzzle, t: Words, locale: string) {
    this.#puzzle = puzzle;
    this.#t = t;
    this.#locale = locale;
  }

  list(words: readonly string[], type: Intl.ListFormatType = 'conjunction'): string {
    return new Intl.ListFormat(this.#locale, { type }).format(words);
  }

  /** The two ways that an L points when it faces one. */
  arms(facing: Direction): { one: string; other: string } {
    return { one: this.#t(facing), other: this.#t(turn(facing, 1)) };
  }

  /** An actor as it stands before a run. `setting` is a lever's position now. */
  describe(actor: Actor, setting = 0): string {
    const t = this.#t;
    const { breath, ratchet } = actor;
    return [
      this.#introduce(actor, setting),
      breath && t(`breath_${breath}`),
      ratchet && t('ratchet', { way: t(ratchet) }),
      ...this.#purpose(actor),
      ...(actor.takes === 'move' ? this.#track(actor) : []),
    ]
      .filter(Boolean)
      .join(' ');
  }

  #introduce(
    { kind, name, takes, facing, track, positions, hidden }: Actor,
    setting: number,
  ): string {
    const t = this.#t;
    if (kind === 'statue')
      return t(takes === 'move' ? 'statue_move' : 'statue_rotate', { name, way: t(facing!) });
    if (kind === 'l-block') return t('is_l-block', { name, ...this.arms(facing!) });
    if (kind === 'moving-block') return t('is_moving-block', { name, last: track!.length - 1 });
    if (kind !== 'lever') return t(hidden ? 'isHiddenDoor' : `is_${kind}`, { name });
    const all = positions!.map(literal);
    return t('is_lever', {
      name,
      positions: this.list(all, 'disjunction'),
      position: all[setting]!,
    });
  }

  #purpose(actor: Actor): string[] {
    const t = this.#t;
    const { goal, kind } = actor;
    if (kind === 'lever') return [];
    if (!goal) return [t('leadsNowhere')];
    if (kind === 'door') return [];
    const trigger = triggerOf(this.#puzzle, actor);
    if (trigger) {
      const [effect] = effectsOf(this.#puzzle, trigger);
      return [
        t('thingAt', { thing: this.#thing(trigger), offset: this.#place(actor, trigger) }),
        effect ? t('works', { effect: t(`name_${effect.kind}`) }) : t('fireInTheWay'),
      ];
    }
    const bridges = isChasm(this.#puzzle, goal);
    if (kind !== 'l-block')
      return [t(bridges ? 'gapAt' : 'nicheAt', { offset: this.#place(actor, goal) })];
    return [
      bridges
        ? t('armsBridge', this.arms(goal.facing!))
        : t('armsClear', this.arms(turn(goal.facing!, 2))),
    ];
  }

  #thing(trigger: Trigger): string {
    const { name } = trigger;
    if (trigger.kind !== 'fire-pit') return this.#t(`thing_${trigger.kind}`, { name });
    return this.#t(trigger.burning ? 'thingBurningPit' : 'thingColdPit', { name });
  }

  #track(actor: Actor): string[] {
    const t = this.#t;
    const { track = [], kerbs = [] } = actor;
    const [xs, ys] = [track.map(({ x }) => x), track.map(({ y }) => y)];
    const low = { x: Math.min(...xs), y: Math.min(...ys) };
    const high = { x: Math.max(...xs), y: Math.max(...ys) };
    const gaps: string[] = [];
    for (let y = low.y; y <= high.y; y++) {
      for (let x = low.x; x <= high.x; x++) {
        if (!track.some((tile) => samePoint(tile, { x, y })))
          gaps.push(this.#place(actor, { x, y }));
      }
    }
    return [
      t('trackReaches', {
        offset: this.list([...this.#legs(actor, low), ...this.#legs(actor, high)]),
      }),
      gaps.length > 0 ? t('trackLacks', { tiles: gaps.join('; ') }) : '',
      ...kerbs.map(([a, b]) =>
        t('kerbBetween', { one: this.#place(actor, a), other: this.#place(actor, b) }),
      ),
    ];
  }

  #legs(from: Point, to: Point): string[] {
    const [x, y] = [to.x - from.x, to.y - from.y];
    const legs = [
      [y, y < 0 ? 'up' : 'down'],
      [x, x < 0 ? 'left' : 'right'],
    ] as const;
    return legs
      .filter(([count]) => count !== 0)
      .map(([count, way]) => this.#t('leg', { count: Math.abs(count), way: this.#t(way) }));
  }

  #place(actor: Actor, tile: Point): string {
    if (actor.takes !== 'stop') return this.list(this.#legs(actor, tile)) || this.#t('here');
    return this.#t('atPosition', {
      position: actor.track!.findIndex((one) => samePoint(one, tile)),
    });
  }
}
