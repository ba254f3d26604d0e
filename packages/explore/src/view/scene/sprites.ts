import type { Point } from '@playleaf/core/grid';
import type { Paint } from '@playleaf/shell/art/paint';
import type { Stage } from '@playleaf/shell/stage/stage';
import type { Texture } from 'pixi.js';

/** The scene's units in one tile, which is the size that the hero's sprite is made for. */
export const TILE = 64;

export function middleOfTile({ x, y }: Point): Point {
  return { x: (x + 0.5) * TILE, y: (y + 0.5) * TILE };
}

/** Textures by name, each painted when it is first wanted, round its own middle. */
export class Sprites {
  readonly #textures = new Map<string, Texture>();

  constructor(private readonly stage: Stage) {}

  get(name: string, tiles: number, paint: Paint): Texture {
    let texture = this.#textures.get(name);
    if (!texture) {
      const centred: Paint = (pen) => {
        pen.scale(TILE, TILE);
        pen.translate(tiles / 2, tiles / 2);
        paint(pen);
      };
      texture = this.stage.bake(
        tiles * TILE,
        tiles * TILE,
        centred,
        devicePixelRatio > 1 ? 1.5 : 1,
      );
      this.#textures.set(name, texture);
    }
    return texture;
  }
}
