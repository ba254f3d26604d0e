import type { Point } from '@playleaf/core/grid';
import type { Stage } from '@playleaf/shell/stage/stage';
import { Sprite } from 'pixi.js';
import { lamplight, paintShade, type Light } from '../../art/shade.ts';
import type { Terrain } from '../../art/terrain.ts';
import type { Rectangle } from '../../generate/level.ts';
import { SIGHT, type Fog } from '../../rules/fog.ts';
import { TILE } from './sprites.ts';

/** Tiles over which sight fades into the fog. */
const FADE = 2.5;

/** The fog and the night: one pixel for each tile in view, stretched over the terrain. */
export class Veil {
  readonly sprite = new Sprite();
  #canvas?: { pen: CanvasRenderingContext2D; image: ImageData };
  #lamps: Light[] = [];
  #lampsFor = '';
  #paintedFor = '';

  constructor(
    private readonly stage: Stage,
    private readonly terrain: Terrain,
    private readonly fog: Fog,
  ) {}

  /** `area` is in whole tiles. `hero` may be between tiles, and carries a light of this `reach`. */
  cover(area: Rectangle, hero: Point, reach: number): void {
    const { width, height } = area;
    const place = [area.x, area.y, width, height].join();
    const situation = [place, hero.x, hero.y, reach].join();
    if (situation === this.#paintedFor) return;
    this.#paintedFor = situation;
    if (place !== this.#lampsFor) this.#lamps = lamplight(this.terrain, area);
    this.#lampsFor = place;
    if (this.#canvas?.image.width !== width || this.#canvas.image.height !== height) {
      const old = this.sprite.texture;
      this.sprite.texture = this.stage.bake(width, height, (pen) => {
        this.#canvas = { pen, image: pen.createImageData(width, height) };
      });
      this.stage.free(old);
    }

    const { pen, image } = this.#canvas!;
    const edge = SIGHT[this.terrain.level.time] + FADE;
    paintShade(image, area, this.terrain, [...this.#lamps, { ...hero, reach }], (x, y) => {
      const inSight = (edge - Math.sqrt((x - hero.x) ** 2 + (y - hero.y) ** 2)) / FADE;
      return inSight >= 1 ? 1 : Math.max(inSight, this.#remembered(x, y));
    });
    pen.putImageData(image, 0, 0);
    this.sprite.texture.source.update();
    this.sprite.position.set(area.x * TILE, area.y * TILE);
    this.sprite.scale.set(TILE);
  }

  /** The share of the tiles round this one that were seen, which softens the fog's edge. */
  #remembered(x: number, y: number): number {
    let count = 0;
    for (let row = y - 1; row <= y + 1; row++) {
      for (let column = x - 1; column <= x + 1; column++)
        count += Number(this.fog.isSeen(column, row));
    }
    return count / 9;
  }
}
