import type { Theme } from '@playleaf/core/common-settings';
import { isFloor, step, type Direction, type Point } from '@playleaf/core/grid';
import { Random } from '@playleaf/core/random';
import { glow, shade, type Pen } from '@playleaf/shell/art/paint';
import { PALETTES } from '@playleaf/shell/art/palettes';
import { Container, Sprite, type Texture } from 'pixi.js';
import type { Maze } from '../../generate/maze.ts';
import { hasSeen, isInPlaza, roomAt } from '../../rules/sight.ts';
import type { MazeState } from '../../rules/state.ts';
import { MOSAIC_SIZE, paintFurniture, paintMosaic, ROOM_FLOORS } from '../art/rooms.ts';
import {
  paintFloor,
  paintHanging,
  paintLamp,
  paintLitter,
  paintWall,
  paintWallTop,
  TILE,
  type Edges,
} from '../art/tiles.ts';
import type { Atlas } from './atlas.ts';

/** The tiles on screen, both corners included. */
export type Viewport = { left: number; top: number; right: number; bottom: number };

/** Unseen ground is covered by a few big sprites of this many tiles across. */
const BEDROCK_TILES = 6;
const VARIANTS = 3;
/** A tile is painted a pixel too large, so that no seam shows between it and the next. */
const PAINTED = TILE + 1;

/** A fixed number for each tile, which picks its variant and its props. */
function hash({ x, y }: Point): number {
  const mixed = Math.imul(x * 7919 + y * 104729 + 17, 0x9e3779b1);
  return Math.imul(mixed ^ (mixed >>> 15), 0x85ebca6b) >>> 12;
}

/** The seen tiles on screen, from a pool of sprites, so a frame costs the same in any maze. */
export class Terrain {
  readonly layer = new Container();
  readonly #tiles = new Container();
  readonly #lights = new Container();
  /** Each tile's pictures, bottom first, worked out when it is first seen. */
  readonly #looks = new Map<number, { textures: Texture[]; hasLamp?: boolean }>();
  #used = 0;
  #lightsUsed = 0;
  #shown = '';

  constructor(
    private readonly atlas: Atlas,
    private readonly maze: Maze,
    private readonly theme: Theme,
  ) {
    const mosaic = new Sprite({
      texture: atlas('mosaic', (pen) => paintMosaic(pen, theme), MOSAIC_SIZE),
      anchor: 0.5,
    });
    mosaic.position.set((maze.start.x + 0.5) * TILE, (maze.start.y + 0.5) * TILE);
    mosaic.setSize(maze.plaza > 0 ? MOSAIC_SIZE : TILE * 0.9);
    this.layer.addChild(this.#tiles, mosaic, this.#lights);
  }

  show(viewport: Viewport, state: MazeState, time: number): void {
    const { left, top, right, bottom } = viewport;
    this.#lights.alpha = 0.85 + 0.1 * Math.sin(time * 9) + 0.05 * Math.sin(time * 23);
    const key = [left, top, right, bottom, state.steps, state.skills.light].join();
    if (key === this.#shown) return;
    this.#shown = key;
    this.#used = this.#lightsUsed = 0;
    const bedrock = this.atlas(
      'bedrock',
      (pen) => this.#paintBedrock(pen),
      BEDROCK_TILES * TILE + 1,
    );
    const align = (tile: number): number => Math.floor(tile / BEDROCK_TILES) * BEDROCK_TILES;
    for (let y = align(top); y <= bottom; y += BEDROCK_TILES) {
      for (let x = align(left); x <= right; x += BEDROCK_TILES) this.#put(bedrock, { x, y });
    }
    for (let y = top; y <= bottom; y++) {
      for (let x = left; x <= right; x++)
        if (hasSeen(this.maze, state, { x, y })) this.#putTile({ x, y });
    }
    this.#tiles.children.forEach((sprite, i) => (sprite.visible = i < this.#used));
    this.#lights.children.forEach((sprite, i) => (sprite.visible = i < this.#lightsUsed));
  }

  #paintBedrock(pen: Pen): void {
    const random = new Random('bedrock');
    for (let i = 0; i < BEDROCK_TILES * BEDROCK_TILES; i++) {
      pen.save();
      pen.translate((i % BEDROCK_TILES) * TILE, Math.floor(i / BEDROCK_TILES) * TILE);
      paintWallTop(pen, this.theme, random);
      pen.restore();
    }
  }

  #put(texture: Texture, { x, y }: Point): void {
    const sprite =
      (this.#tiles.children[this.#used++] as Sprite | undefined) ??
      this.#tiles.addChild(new Sprite());
    sprite.texture = texture;
    sprite.position.set(x * TILE, y * TILE);
  }

  #putTile(tile: Point): void {
    const index = tile.y * this.maze.rows.length + tile.x;
    if (!this.#looks.has(index)) this.#looks.set(index, this.#lookOf(tile));
    const { textures, hasLamp } = this.#looks.get(index)!;
    for (const texture of textures) this.#put(texture, tile);
    if (!hasLamp) return;
    const texture = this.atlas(
      'lamplight',
      (pen) => glow(pen, 80, 80, 80, PALETTES[this.theme].light, 0.55),
      160,
    );
    const light =
      this.#lights.children[this.#lightsUsed++] ??
      this.#lights.addChild(new Sprite({ texture, anchor: 0.5, blendMode: 'add' }));
    light.position.set((tile.x + 0.5) * TILE, (tile.y + 0.75) * TILE);
  }

  #lookOf(tile: Point): { textures: Texture[]; hasLamp?: boolean } {
    const { maze, theme, atlas } = this;
    const isGround = (point: Point): boolean =>
      isFloor(maze.rows, point) || roomAt(maze, point) !== undefined;
    const differs = (way: Direction): boolean => isGround(step(tile, way)) !== isGround(tile);
    const edges: Edges = {
      up: differs('up'),
      right: differs('right'),
      down: differs('down'),
      left: differs('left'),
    };
    const luck = hash(tile);
    const name = [...Object.values(edges), luck % VARIANTS].join();
    if (!isGround(tile)) {
      const textures = [
        atlas(`wall${name}`, (pen) => paintWall(pen, theme, edges, new Random(name)), PAINTED),
      ];
      const isHall = maze.plaza > 0 && isInPlaza(maze, step(tile, 'down'));
      const prop = !edges.down
        ? undefined
        : isHall
          ? Math.abs(tile.x - maze.start.x + 1) % 2
          : (luck >> 3) % 7;
      if (prop === 0) textures.push(atlas('lamp', (pen) => paintLamp(pen, theme)));
      if (prop === 1) textures.push(atlas('hanging', (pen) => paintHanging(pen, theme)));
      return { textures, hasLamp: prop === 0 };
    }
    const room = roomAt(maze, tile);
    const isHall = isInPlaza(maze, tile);
    const colour = room ? ROOM_FLOORS[room.kind] : shade(PALETTES[theme].floor, isHall ? 0.15 : 0);
    const textures = [
      atlas(
        `floor${colour}${name}`,
        (pen) => paintFloor(pen, theme, colour, edges, new Random(name)),
        PAINTED,
      ),
    ];
    if (room && !isFloor(maze.rows, tile)) {
      const isMiddle = room.x === tile.x && room.y === tile.y;
      textures.push(
        atlas(`${room.kind}${isMiddle}`, (pen) => paintFurniture(pen, theme, room.kind, isMiddle)),
      );
    } else if (!room && !isHall && (luck >> 3) % 6 === 0) {
      const variant = (luck >> 8) % 4;
      textures.push(atlas(`litter${variant}`, (pen) => paintLitter(pen, theme, variant)));
    }
    return { textures };
  }
}
