import type { Stage } from '@playleaf/shell/stage/stage';
import { Sprite } from 'pixi.js';
import type { Maze } from '../../generate/maze.ts';
import type { Turn } from '../../rules/rules.ts';
import { hasSeen } from '../../rules/sight.ts';
import { TILE } from '../art/tiles.ts';
import type { Viewport } from './terrain.ts';

const UNSEEN = 0.25;
const REMEMBERED = 0.44;

/** The dark over the maze: one pixel a tile, stretched so that light falls off smoothly. */
export class Darkness {
  readonly sprite = new Sprite({ scale: TILE });
  readonly #brightness: Float32Array;
  readonly #colour: number[];
  #pixels?: ImageData;
  #pen?: CanvasRenderingContext2D;
  #settledFor = '';

  constructor(
    private readonly stage: Stage,
    private readonly maze: Maze,
    dark: string,
  ) {
    this.#brightness = new Float32Array(maze.rows.length ** 2).fill(UNSEEN);
    this.#colour = [1, 3, 5].map((at) => parseInt(dark.slice(at, at + 2), 16));
  }

  /** Moves each tile `ease` of the way to its brightness. Returns whether any is still changing. */
  show(
    { left, top, right, bottom }: Viewport,
    { state, lit }: Turn,
    radius: number,
    ease: number,
  ): boolean {
    const { maze } = this;
    const size = maze.rows.length;
    const situation = [left, top, right, bottom, state.steps, radius].join();
    if (situation === this.#settledFor) return false;
    const pixels = this.#pixelsFor(right - left + 1, bottom - top + 1);
    let isChanging = false;
    for (let y = top, byte = 3; y <= bottom; y++) {
      for (let x = left; x <= right; x++, byte += 4) {
        let brightness = UNSEEN;
        if (hasSeen(maze, state, { x, y })) {
          const tile = y * size + x;
          const reach = Math.min(1, (lit.get(tile) ?? Infinity) / (radius + 1));
          const target = REMEMBERED + (1 - REMEMBERED) * (1 - reach * reach);
          brightness = this.#brightness[tile]! += (target - this.#brightness[tile]!) * ease;
          isChanging ||= Math.abs(target - brightness) > 0.01;
        }
        pixels.data[byte] = 255 * (1 - brightness);
      }
    }
    this.#pen!.putImageData(pixels, 0, 0);
    this.sprite.texture.source.update();
    this.sprite.position.set(left * TILE, top * TILE);
    this.#settledFor = isChanging ? '' : situation;
    return isChanging;
  }

  #pixelsFor(width: number, height: number): ImageData {
    if (this.#pixels?.width === width && this.#pixels.height === height) return this.#pixels;
    const old = this.sprite.texture;
    this.sprite.texture = this.stage.bake(width, height, (pen) => (this.#pen = pen));
    this.stage.free(old);
    this.#pixels = new ImageData(width, height);
    for (let byte = 0; byte < this.#pixels.data.length; byte += 4)
      this.#pixels.data.set(this.#colour, byte);
    return this.#pixels;
  }
}
