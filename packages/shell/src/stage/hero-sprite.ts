import type { Theme } from '@playleaf/core/common-settings';
import type { Direction } from '@playleaf/core/grid';
import { Sprite, type Texture } from 'pixi.js';
import { HERO_FEET, HERO_SIZE, paintHero, WALK_FRAMES } from '../art/hero.ts';
import type { Avatar } from '../player.ts';
import type { Stage } from './stage.ts';

/** The player's character, anchored at its feet and sized for tiles of 64. */
export class HeroSprite extends Sprite {
  readonly #frames = new Map<string, Texture>();

  constructor(
    private readonly stage: Stage,
    private readonly avatar: Avatar,
    private readonly theme: Theme,
  ) {
    super({ anchor: { x: HERO_FEET.x / HERO_SIZE.width, y: HERO_FEET.y / HERO_SIZE.height } });
    this.pose('down', 0);
  }

  /** `strides` counts the frames walked so far, and is 0 while standing. */
  pose(facing: Direction, strides: number): void {
    const { avatar, theme } = this;
    const frame = Math.floor(strides) % WALK_FRAMES;
    const texture =
      this.#frames.get(facing + frame) ??
      this.stage.bake(
        HERO_SIZE.width,
        HERO_SIZE.height,
        (pen) => paintHero(pen, { avatar, theme, facing, frame }),
        2,
      );
    this.#frames.set(facing + frame, texture);
    this.texture = texture;
  }
}
