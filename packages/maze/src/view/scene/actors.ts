import type { Theme } from '@playleaf/core/common-settings';
import type { Point } from '@playleaf/core/grid';
import { glow } from '@playleaf/shell/art/paint';
import { PALETTES } from '@playleaf/shell/art/palettes';
import { Container, Sprite, type Texture } from 'pixi.js';
import type { Maze } from '../../generate/maze.ts';
import { isExitOpen } from '../../rules/progress.ts';
import type { Turn } from '../../rules/rules.ts';
import { hasSeen, tileIndex } from '../../rules/sight.ts';
import { MONSTER_FRAMES, paintMonster } from '../art/monsters.ts';
import { EXIT_HEIGHT, paintChest, paintCoin, paintExit, paintKey } from '../art/things.ts';
import { TILE } from '../art/tiles.ts';
import type { Atlas } from './atlas.ts';
import type { Viewport } from './terrain.ts';

export const centreOf = ({ x, y }: Point): Point => ({ x: (x + 0.5) * TILE, y: (y + 0.5) * TILE });

/** Coins, keys, chests, monsters and the exit, put on screen from a pool on each frame. */
export class Actors {
  readonly layer = new Container();
  /** Where each monster is drawn, which trails where it is. */
  readonly #trailing = new Map<number, Point>();
  #used = 0;

  constructor(
    private readonly atlas: Atlas,
    private readonly maze: Maze,
    private readonly theme: Theme,
  ) {}

  show({ left, top, right, bottom }: Viewport, turn: Turn, time: number, ease: number): void {
    const { atlas, maze, theme } = this;
    const { state } = turn;
    const isShown = (tile: Point): boolean =>
      tile.x >= left &&
      tile.x <= right &&
      tile.y >= top &&
      tile.y <= bottom &&
      hasSeen(maze, state, tile);
    this.#used = 0;
    maze.coins.forEach((coin, index) => {
      if (!isShown(coin) || state.picked.includes(index)) return;
      const sprite = this.#put(atlas('coin', paintCoin), centreOf(coin));
      sprite.scale.x = time === 0 ? 1 : 0.25 + 0.75 * Math.abs(Math.cos(time * 2.5 + index));
    });
    if (isShown(maze.exit)) {
      const isOpen = isExitOpen(maze, state);
      this.#putGlow(
        PALETTES[theme].magic,
        maze.exit,
        (isOpen ? 1.7 : 1.1) + 0.1 * Math.sin(time * 3),
      );
      this.#put(
        atlas(`exit${isOpen}`, (pen) => paintExit(pen, theme, isOpen), TILE, EXIT_HEIGHT),
        centreOf(maze.exit),
      ).y -= 14;
    }
    state.triggers.forEach((trigger, slot) => {
      const { kind } = maze.items[slot]!;
      const { status } = trigger;
      if (kind === 'enemy') return this.#putMonster(turn, slot, time, ease);
      if (!isShown(trigger)) return;
      if (status === 'waiting')
        this.#putGlow(PALETTES[theme].gold, trigger, 0.8 + 0.08 * Math.sin(time * 3 + slot));
      if (kind === 'treasure')
        this.#put(
          atlas(`chest${status}`, (pen) => paintChest(pen, theme, status)),
          centreOf(trigger),
        );
      else if (status === 'waiting')
        this.#put(atlas('key', paintKey), centreOf(trigger)).y += 4 * Math.sin(time * 3 + slot);
    });
    this.layer.children.forEach((sprite, i) => (sprite.visible = i < this.#used));
  }

  /** Monsters move, so they show only where the torch reaches. */
  #putMonster({ state, lit }: Turn, slot: number, time: number, ease: number): void {
    const monster = state.triggers[slot]!;
    if (monster.status !== 'waiting' || !lit.has(tileIndex(this.maze, monster)))
      return void this.#trailing.delete(slot);
    const to = centreOf(monster);
    const from = this.#trailing.get(slot) ?? to;
    const at = { x: from.x + (to.x - from.x) * ease, y: from.y + (to.y - from.y) * ease };
    this.#trailing.set(slot, at);
    const frame = monster.dazed > 0 ? 0 : Math.floor(time * 7 + slot) % MONSTER_FRAMES;
    const sprite = this.#put(
      this.atlas(`monster${slot % 3}${frame}`, (pen) => paintMonster(pen, this.theme, slot, frame)),
      at,
    );
    sprite.scale.x = monster.facing === 'left' ? -1 : 1;
    sprite.alpha = monster.dazed > 0 ? 0.55 : 1;
  }

  #putGlow(colour: string, tile: Point, scale: number): void {
    this.#put(
      this.atlas(`glow${colour}`, (pen) => glow(pen, 64, 64, 64, colour, 0.9), 128),
      centreOf(tile),
    ).scale.set(scale);
  }

  #put(texture: Texture, { x, y }: Point): Sprite {
    const sprite =
      (this.layer.children[this.#used++] as Sprite | undefined) ??
      this.layer.addChild(new Sprite({ anchor: 0.5 }));
    sprite.texture = texture;
    sprite.alpha = 1;
    sprite.scale.set(1);
    sprite.position.set(x, y);
    return sprite;
  }
}
