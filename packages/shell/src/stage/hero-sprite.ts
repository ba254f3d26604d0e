import type { Theme } from '@playleaf/core/common-settings';
import { DIRECTIONS, type Direction } from '@playleaf/core/grid';
import { Sprite, type Texture } from 'pixi.js';
import { HERO_FEET, HERO_SIZE, paintHero, WALK_FRAMES } from '../art/hero.ts';
import type { Avatar } from '../player.ts';
import type { Stage } from './stage.ts';

/** The player's character, anchored at its feet and sized for tiles of 64. */
export class HeroSprite extends Sprite {
  readonly #frames: Record<string, Texture[]>;

  constructor(stage: Stage, avatar: Avatar, theme: Theme) {
    super({ anchor: { x: HERO_FEET.x / HERO_SIZE.width, y: HERO_FEET.y / HERO_SIZE.height } });
    const { width, height } = HERO_SIZE;
    const walk = (facing: Direction): Texture[] =>
      Array.from({ length: WALK_FRAMES }, (_, frame) =>
        stage.bake(width, height, (pen) => paintHero(pen, { avatar, theme, facing, frame }), 2),
      );
    this.#frames = Object.fromEntries(DIRECTIONS.map((facing) => [facing, walk(facing)]));
    this.pose('down', 0);
  }

  /** `strides` counts the frames walked so far, and is 0 while standing. */
  pose(facing: Direction, strides: number): void {
    this.texture = this.#frames[facing]![Math.floor(strides) % WALK_FRAMES]!;
  }
}
