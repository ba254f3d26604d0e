// What happens in a puzzle, in words.
import { DIRECTIONS, isFloor, samePoint, step, type Point } from '@playleaf/core/grid';
import type { Command } from '../../rules/program.ts';
import type { Words } from '../messages/catalogue.ts';
import type { Expedition } from '../rules/expedition.ts';
import { isHidden } from '../rules/ground.ts';
import {
  isActor,
  isReward,
  isTrigger,
  type Actor,
  type PuzzleItem,
  type Trigger,
} from '../rules/level.ts';
import { footprint } from '../rules/motion.ts';
import { effectsOf } from '../rules/purpose.ts';
import { MOVES } from '../rules/vocabulary.ts';
import { actorNamed } from '../rules/world.ts';
import { literal, type Survey } from './survey.ts';

export class Narration {
  readonly #expedition: Expedition;
  readonly #survey: Survey;
  readonly #t: Words;

  constructor(expedition: Expedition, survey: Survey, t: Words) {
    this.#expedition = expedition;
    this.#survey = survey;
    this.#t = t;
  }

  nameOf(item: PuzzleItem): string {
    return 'name' in item ? item.name : this.#t(`name_${item.kind}`);
  }

  /** The topmost thing on a tile. */
  itemAt(tile: Point): PuzzleItem | undefined {
    const { puzzle, world, collected } = this.#expedition;
    const covers = (actor: Actor): boolean =>
      footprint(actor, world.poses.get(actor.name)!).some((one) => samePoint(one, tile));
    return (
      puzzle.items.filter(isActor).find(covers) ??
      puzzle.items.find((item) => !isActor(item) && samePoint(item, tile) && !collected.has(item))
    );
  }

  positionOf(lever: Actor): string {
    return literal(lever.positions![this.#expedition.world.poses.get(lever.name)!.setting]!);
  }

  describe(actor: Actor): string {
    return this.#survey.describe(actor, this.#expedition.world.poses.get(actor.name)!.setting);
  }

  blocked(tile: Point): string {
    const item = this.itemAt(tile);
    return this.#t('blockedBy', { thing: item ? this.nameOf(item) : this.#t('name_wall') });
  }

  /** Which ways are open, and what is next to the avatar. */
  surroundings(): string {
    const t = this.#t;
    const { at, rows, puzzle, active } = this.#expedition;
    const open = DIRECTIONS.filter((way) => isFloor(rows, step(at, way))).map((way) => t(way));
    const beside = DIRECTIONS.flatMap((way) => {
      const tile = step(at, way);
      const item = this.itemAt(tile);
      const thing = samePoint(tile, puzzle.exit)
        ? t('name_exit')
        : item && !isHidden(item, active) && this.nameOf(item);
      return thing ? t('beside', { way: t(way), thing }) : [];
    });
    return [t('ways', { ways: this.#survey.list(open) }), ...beside].join(' ');
  }

  found(reward: PuzzleItem): string {
    const { collected, puzzle } = this.#expedition;
    const thing = this.#t(reward.kind === 'gem' ? 'name_gem' : 'name_key');
    return this.#t('found', {
      thing,
      found: collected.size,
      count: puzzle.items.filter(isReward).length,
    });
  }

  /** A command that has just been obeyed, and what it set off. `before` are the triggers that were active. */
  command(command: Command, before: ReadonlySet<string>): string {
    const { puzzle, active } = this.#expedition;
    const changed = puzzle.items
      .filter(isTrigger)
      .filter(({ name }) => before.has(name) !== active.has(name));
    return [this.#deed(command), ...changed.flatMap((trigger) => this.#change(trigger))].join(' ');
  }

  /** The objects that are not yet where they belong. */
  misplaced(): string[] {
    const { puzzle, world } = this.#expedition;
    const names = puzzle.items.filter(isActor).flatMap(({ name, goal, takes }) => {
      const pose = world.poses.get(name)!;
      const isDone = pose.done || (takes !== 'open' && takes !== 'stop');
      return !goal ||
        (isDone && samePoint(pose, goal) && (goal.facing ?? pose.facing) === pose.facing)
        ? []
        : name;
    });
    return names.length > 0
      ? [this.#t('notInPlace', { names: this.#survey.list(names.map((name) => `\`${name}\``)) })]
      : [];
  }

  #deed({ object: name, action, argument }: Command): string {
    const t = this.#t;
    const { puzzle, world } = this.#expedition;
    const way = t(MOVES.get(action) ?? (argument === 'left' ? 'left' : 'right'));
    if (world.fault) return t(`fault_${world.fault}`, { name, way });
    const actor = actorNamed(puzzle, name);
    const pose = world.poses.get(name);
    if (!actor || !pose) return '';
    if (actor.kind === 'l-block')
      return t('didTurnArms', { name, ...this.#survey.arms(pose.facing) });
    const position = actor.track?.findIndex((tile) => samePoint(tile, pose)) ?? 0;
    return t(`did_${actor.takes}`, {
      name,
      position,
      way: actor.takes === 'rotate' ? t(pose.facing) : way,
    });
  }

  #change(trigger: Trigger): string[] {
    const t = this.#t;
    const { name } = trigger;
    const isOn = this.#expedition.active.has(name);
    const own =
      trigger.kind === 'fire-pit'
        ? t(trigger.burning === isOn ? 'pitOut' : 'pitLit', { name })
        : t(`${isOn ? 'on' : 'off'}_${trigger.kind}`, { name });
    const [effect] = effectsOf(this.#expedition.puzzle, trigger);
    return effect ? [own, t(isOn ? `on_${effect.kind}` : 'effectUndone')] : [own];
  }
}
