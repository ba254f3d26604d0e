import type { Theme } from '@playleaf/core/common-settings';
import type { Stage } from '@playleaf/shell/stage/stage';
import { Container, Sprite } from 'pixi.js';
import { forTiles, grown } from '../../art/contour.ts';
import { Terrain } from '../../art/terrain.ts';
import type { Level, Rectangle } from '../../generate/level.ts';
import { TILE } from './sprites.ts';

const CHUNK = 8;

function chunksOver({ x, y, width, height }: Rectangle): Rectangle {
  const [left, top] = [Math.floor(x / CHUNK), Math.floor(y / CHUNK)];
  const [right, bottom] = [Math.ceil((x + width) / CHUNK), Math.ceil((y + height) / CHUNK)];
  return { x: left, y: top, width: right - left, height: bottom - top };
}

function holds(area: Rectangle, x: number, y: number): boolean {
  return x >= area.x && y >= area.y && x < area.x + area.width && y < area.y + area.height;
}

/** The terrain as square textures, painted as they come near and freed when left behind. */
export class Chunks {
  readonly layer = new Container();
  readonly terrain: Terrain;
  #pixelsPerTile = 0;
  readonly #chunks = new Map<string, { x: number; y: number; sprite: Sprite }>();

  constructor(
    private readonly stage: Stage,
    level: Level,
    theme: Theme,
  ) {
    this.terrain = new Terrain(level, theme);
  }

  /** Covers `view`, in tiles, at the screen's own resolution. */
  cover(view: Rectangle, pixelsPerTile: number): void {
    const isResized = pixelsPerTile !== this.#pixelsPerTile;
    this.#pixelsPerTile = pixelsPerTile;
    const needed = chunksOver(view);
    const kept = grown(needed, 1);
    for (const [key, { x, y, sprite }] of this.#chunks) {
      sprite.visible = holds(needed, x, y);
      if (!isResized && holds(kept, x, y)) continue;
      const { texture } = sprite;
      sprite.destroy();
      this.stage.free(texture);
      this.#chunks.delete(key);
    }
    let hasPainted = false;
    forTiles(needed, (x, y) => (hasPainted = this.#paint(x, y) || hasPainted));
    // At most one chunk a frame is painted ahead, so that a whole row is never due at once.
    forTiles(chunksOver(grown(view, 2)), (x, y) => (hasPainted ||= this.#paint(x, y)));
  }

  /** Returns whether there was anything to do. */
  #paint(x: number, y: number): boolean {
    const key = `${x},${y}`;
    if (this.#chunks.has(key)) return false;
    const scale = this.#pixelsPerTile;
    const area = { x: x * CHUNK, y: y * CHUNK, width: CHUNK, height: CHUNK };
    // One pixel more than the chunk, so that rounding never opens a seam.
    const pixels = Math.ceil(CHUNK * scale) + 1;
    const texture = this.stage.bake(pixels, pixels, (pen) => {
      pen.scale(scale, scale);
      pen.translate(-area.x, -area.y);
      this.terrain.paint(pen, area);
    });
    const sprite = new Sprite({ texture, x: area.x * TILE, y: area.y * TILE, scale: TILE / scale });
    this.#chunks.set(key, { x, y, sprite: this.layer.addChild(sprite) });
    return true;
  }
}
