import { Container, Sprite, type Texture } from 'pixi.js';
import { polygon } from '../art/paint.ts';
import type { Stage } from './stage.ts';

export interface Burst {
  x: number;
  y: number;
  colours: readonly string[];
  count?: number;
  /** In the layer's units a second. */
  speed?: number;
  size?: number;
}

type Spark = { sprite: Sprite; vx: number; vy: number; life: number; size: number };

const LIFE_SECONDS = 0.75;

/** Sparks for pickups, hits and wins. Add `layer` to the world, and call `advance` on each frame. */
export class Particles {
  readonly layer = new Container();
  #sparks: Spark[] = [];
  readonly #textures = new Map<string, Texture>();

  constructor(private readonly stage: Stage) {}

  burst({ x, y, colours, count = 16, speed = 170, size = 14 }: Burst): void {
    for (let i = 0; i < count; i++) {
      const texture = this.#texture(colours[i % colours.length]!);
      const sprite = this.layer.addChild(new Sprite({ texture, anchor: 0.5, x, y }));
      const angle = Math.random() * Math.PI * 2;
      const pace = speed * (0.35 + Math.random() * 0.65);
      const life = LIFE_SECONDS * (0.6 + Math.random() * 0.4);
      this.#sparks.push({
        sprite,
        vx: Math.cos(angle) * pace,
        vy: Math.sin(angle) * pace - speed / 2,
        life,
        size,
      });
    }
    this.stage.invalidate();
  }

  /** Returns whether any spark is left. */
  advance(seconds: number): boolean {
    this.#sparks = this.#sparks.filter((spark) => {
      const { sprite } = spark;
      spark.life -= seconds;
      if (spark.life <= 0) return void sprite.destroy();
      spark.vy += spark.size * 24 * seconds;
      sprite.x += spark.vx * seconds;
      sprite.y += spark.vy * seconds;
      sprite.rotation += seconds * 5;
      sprite.setSize(spark.size * Math.min(1.4, spark.life * 3));
      return true;
    });
    return this.#sparks.length > 0;
  }

  /** A texture for each colour, since tinting is slow on a 2D canvas. */
  #texture(colour: string): Texture {
    const texture =
      this.#textures.get(colour) ??
      this.stage.bake(24, 24, (pen) =>
        polygon(pen, [12, 0, 15, 9, 24, 12, 15, 15, 12, 24, 9, 15, 0, 12, 9, 9], colour),
      );
    this.#textures.set(colour, texture);
    return texture;
  }
}
