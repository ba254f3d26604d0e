import type { Point } from '@playleaf/core/grid';
import { Container, Sprite, type Texture } from 'pixi.js';
import { paintCharge, paintRobot } from '../../art/robots.ts';
import { paintChest, paintDisk, paintExit, paintHalo } from '../../art/things.ts';
import type { Guard, Rectangle } from '../../generate/level.ts';
import type { Expedition } from '../../rules/expedition.ts';
import { fullCharge } from '../../rules/guards.ts';
import type { Thing } from '../../rules/world.ts';
import { middleOfTile, TILE, type Sprites } from './sprites.ts';

/** Characters are drawn a little larger than their tile, so that they read on a phone. */
export const FIGURE_SCALE = 1.18;
const ROBOT_TILES_A_SECOND = 5;

/** Moves `at` towards `to` by at most `tiles`. Returns whether it has further to go. */
export function glide(at: Point, to: Point, tiles: number): boolean {
  const gap = Math.hypot(to.x - at.x, to.y - at.y);
  const share = gap <= tiles ? 1 : tiles / gap;
  at.x += (to.x - at.x) * share;
  at.y += (to.y - at.y) * share;
  if (share === 1) Object.assign(at, { x: to.x, y: to.y });
  return share < 1;
}

/** The disks, chests, guards and gate that are in view. Those out of view have no sprite. */
export class Cast {
  readonly layer = new Container({ sortableChildren: true });
  readonly #shown = new Map<string, Sprite>();
  readonly #used = new Set<string>();
  /** Where the guards that have left their posts are drawn. */
  readonly #places = new Map<number, Point>();

  constructor(
    private readonly sprites: Sprites,
    private readonly expedition: Expedition,
  ) {}

  /** `time` stands at 0 for reduced motion. Returns whether a robot is still on its way. */
  draw(view: Rectangle, seconds: number, time: number): boolean {
    const { world, state, fog, hasAllDisks } = this.expedition;
    const middle = { x: view.x + view.width / 2, y: view.y + view.height / 2 };
    const near = world.near(middle, Math.max(view.width, view.height) / 2 + 2);
    const roaming = [...this.#places.keys(), ...state.robots.map(({ id }) => id)];
    let isMoving = false;
    this.#used.clear();
    for (const thing of new Set([...near, ...roaming.map((id) => world.things[id]!)])) {
      const isDone = state.done.includes(thing.id);
      if (thing.kind === 'guard')
        isMoving = this.#drawGuard(thing, isDone, seconds, time) || isMoving;
      else if (fog.isSeen(thing.x, thing.y)) this.#drawPickup(thing, isDone, time);
    }
    const { exit } = world.level;
    if (fog.isSeen(exit.x, exit.y)) {
      const gate = this.sprites.get(`gate ${hasAllDisks}`, 3, (pen) => paintExit(pen, hasAllDisks));
      this.#put('gate', gate, exit).zIndex -= 0.5;
    }
    for (const [name, sprite] of this.#shown) {
      if (this.#used.has(name)) continue;
      sprite.destroy();
      this.#shown.delete(name);
    }
    return isMoving;
  }

  #put(name: string, texture: Texture, tile: Point, lift = 0): Sprite {
    const sprite = this.#shown.get(name) ?? this.layer.addChild(new Sprite({ anchor: 0.5 }));
    const { x, y } = middleOfTile(tile);
    this.#shown.set(name, sprite);
    this.#used.add(name);
    sprite.texture = texture;
    sprite.position.set(x, y - lift * TILE);
    sprite.zIndex = tile.y;
    return sprite;
  }

  #drawPickup(thing: Thing, isDone: boolean, time: number): void {
    const { sprites } = this;
    if (thing.kind === 'chest') {
      const chest = sprites.get(`${thing.loot} ${isDone}`, 1.5, (pen) =>
        paintChest(pen, thing.loot, isDone),
      );
      this.#put(`${thing.id}`, chest, thing).zIndex -= 0.2;
    } else if (!isDone) {
      this.#put(`halo ${thing.id}`, sprites.get('halo', 2, paintHalo), thing).zIndex -= 0.1;
      const lift = 0.18 + Math.sin(time * 3 + thing.id) * 0.07;
      this.#put(`${thing.id}`, sprites.get('disk', 1, paintDisk), thing, lift);
    }
  }

  #drawGuard(guard: Guard & Thing, isOff: boolean, seconds: number, time: number): boolean {
    const { sprites, expedition } = this;
    const { id, type } = guard;
    const robot = expedition.state.robots.find((one) => one.id === id);
    if (robot && !this.#places.has(id)) this.#places.set(id, { x: robot.x, y: robot.y });
    if (!robot && !isOff) this.#places.delete(id);
    const at = this.#places.get(id) ?? guard;
    const isMoving =
      robot !== undefined &&
      glide(at, robot, time === 0 ? Infinity : seconds * ROBOT_TILES_A_SECOND);
    if (!robot && !expedition.fog.isSeen(Math.round(at.x), Math.round(at.y))) return false;

    const mood = isOff ? 'off' : robot ? 'alert' : 'idle';
    const hovers = type === 'area' && !isOff;
    const stride = isMoving || (hovers && time > 0) ? (Math.floor(time * 8) % 2) * 2 - 1 : 0;
    const body = sprites.get(`${type} ${mood} ${stride}`, 2, (pen) =>
      paintRobot(pen, type, mood, stride),
    );
    const sprite = this.#put(
      `${id}`,
      body,
      at,
      isOff ? 0 : Math.sin(time * 4 + id) * (hovers ? 0.05 : 0.015),
    );
    sprite.scale.set(FIGURE_SCALE);
    sprite.rotation = robot?.attack ? Math.sin(time * 40) * 0.06 : 0;
    if (isOff) sprite.zIndex -= 0.3;
    if (robot) {
      const full = fullCharge(expedition.world, type);
      const cells = sprites.get(`charge ${robot.charge}/${full}`, 1.5, (pen) =>
        paintCharge(pen, robot.charge, full),
      );
      this.#put(`charge ${id}`, cells, at, type === 'ranged' ? 1.2 : 0.92).zIndex += 2;
    }
    return isMoving;
  }
}
