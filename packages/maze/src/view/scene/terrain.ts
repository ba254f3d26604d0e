import type { Theme } from '@playleaf/core/common-settings';
import { isFloor, step, type Direction, type Point } from '@playleaf/core/grid';
import { Random } from '@playleaf/core/random';
import { glow, shade, type Pen } from '@playleaf/shell/art/paint';
import { PALETTES } from '@playleaf/shell/art/palettes';
import type { Stage } from '@playleaf/shell/stage/stage';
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
import { atlasOn, type Atlas } from './atlas.ts';

/** The tiles on screen, both corners included. */
export type Viewport = { left: number; top: number; right: number; bottom: number };

/** The ground is painted in squares of this many tiles across. */
const CHUNK = 4;
const VARIANTS = 3;
/** A tile is painted a pixel too large, so that no seam shows between one chunk and the next. */
const PAINTED = TILE + 1;
const CHUNK_SIZE = CHUNK * TILE + 1;

/** A fixed number for each tile, which picks its variant and its props. */
function hash({ x, y }: Point): number {
  const mixed = Math.imul(x * 7919 + y * 104729 + 17, 0x9e3779b1);
  return Math.imul(mixed ^ (mixed >>> 15), 0x85ebca6b) >>> 12;
}

/** Tiles come in any order, so only those at a chunk's far edges keep their spare pixel. */
function stamp(pen: Pen, texture: Texture, column: number, row: number): void {
  const { resource, resolution } = texture.source;
  const width = column === CHUNK - 1 ? texture.width : TILE;
  const height = row === CHUNK - 1 ? texture.height : TILE;
  const [x, y] = [column * TILE, row * TILE];
  pen.drawImage(
    resource as HTMLCanvasElement,
    0,
    0,
    width * resolution,
    height * resolution,
    x,
    y,
    width,
    height,
  );
}

interface Chunk extends Point {
  sprite: Sprite;
  /** Absent until a tile is seen. Until then it shares the one picture of bedrock. */
  pen?: Pen;
  /** Its tiles that still show bedrock. */
  unseen: Point[];
  lamps: Sprite[];
}

/**
 * The ground on screen, as a few large sprites. Each starts as bedrock, and a tile is painted onto it
 * once, when it is first seen, so a frame costs the same in any maze.
 */
export class Terrain {
  readonly layer = new Container();
  readonly #ground = new Container();
  readonly #lights = new Container();
  readonly #chunks = new Map<string, Chunk>();
  readonly #resolution = Math.min(2, Math.ceil(devicePixelRatio));
  /** Tiles at the chunks' own resolution, so that stamping one is a plain copy. */
  readonly #stamps: Atlas;
  #shown = '';

  constructor(
    private readonly stage: Stage,
    private readonly atlas: Atlas,
    private readonly maze: Maze,
    private readonly theme: Theme,
  ) {
    this.#stamps = atlasOn(stage, this.#resolution);
    this.#ground.sortableChildren = true;
    const mosaic = new Sprite({
      texture: atlas('mosaic', (pen) => paintMosaic(pen, theme), MOSAIC_SIZE),
      anchor: 0.5,
    });
    mosaic.position.set((maze.start.x + 0.5) * TILE, (maze.start.y + 0.5) * TILE);
    mosaic.setSize(maze.plaza > 0 ? MOSAIC_SIZE : TILE * 0.9);
    this.layer.addChild(this.#ground, mosaic, this.#lights);
  }

  show({ left, top, right, bottom }: Viewport, state: MazeState, time: number): void {
    this.#lights.alpha = 0.85 + 0.1 * Math.sin(time * 9) + 0.05 * Math.sin(time * 23);
    const key = [left, top, right, bottom, state.steps, state.skills.light].join();
    if (key === this.#shown) return;
    this.#shown = key;
    for (const [name, { x, y, sprite, lamps, pen }] of this.#chunks) {
      if (x + 2 * CHUNK > left && x - CHUNK <= right && y + 2 * CHUNK > top && y - CHUNK <= bottom)
        continue;
      const { texture } = sprite;
      for (const gone of [sprite, ...lamps]) gone.destroy();
      if (pen) this.stage.free(texture);
      this.#chunks.delete(name);
    }
    const align = (tile: number): number => Math.floor(tile / CHUNK) * CHUNK;
    for (let y = align(top); y <= bottom; y += CHUNK) {
      for (let x = align(left); x <= right; x += CHUNK)
        this.#reveal(this.#chunks.get(`${x},${y}`) ?? this.#addChunk(x, y), state);
    }
  }

  #addChunk(x: number, y: number): Chunk {
    const texture = this.#stamps('bedrock', (pen) => this.#paintBedrock(pen), CHUNK_SIZE);
    // Each chunk's spare pixel must lie under its neighbours to the right and below.
    const sprite = new Sprite({ texture, x: x * TILE, y: y * TILE, zIndex: x + y });
    const unseen = Array.from({ length: CHUNK * CHUNK }, (_, i) => ({
      x: x + (i % CHUNK),
      y: y + Math.floor(i / CHUNK),
    }));
    const chunk = { x, y, sprite: this.#ground.addChild(sprite), unseen, lamps: [] };
    this.#chunks.set(`${x},${y}`, chunk);
    return chunk;
  }

  #penFor(chunk: Chunk): Pen {
    const bedrock = chunk.sprite.texture.source.resource as HTMLCanvasElement;
    const copy = (pen: Pen): void =>
      (chunk.pen = pen).drawImage(bedrock, 0, 0, CHUNK_SIZE, CHUNK_SIZE);
    if (!chunk.pen)
      chunk.sprite.texture = this.stage.bake(CHUNK_SIZE, CHUNK_SIZE, copy, this.#resolution);
    return chunk.pen!;
  }

  #paintBedrock(pen: Pen): void {
    const random = new Random('bedrock');
    for (let i = 0; i < CHUNK * CHUNK; i++) {
      pen.save();
      pen.translate((i % CHUNK) * TILE, Math.floor(i / CHUNK) * TILE);
      paintWallTop(pen, this.theme, random);
      pen.restore();
    }
  }

  #reveal(chunk: Chunk, state: MazeState): void {
    const found = chunk.unseen.filter((tile) => hasSeen(this.maze, state, tile));
    if (found.length === 0) return;
    chunk.unseen = chunk.unseen.filter((tile) => !found.includes(tile));
    for (const tile of found) {
      const { textures, hasLamp } = this.#lookOf(tile);
      for (const texture of textures)
        stamp(this.#penFor(chunk), texture, tile.x - chunk.x, tile.y - chunk.y);
      if (!hasLamp) continue;
      const texture = this.atlas(
        'lamplight',
        (pen) => glow(pen, 80, 80, 80, PALETTES[this.theme].light, 0.55),
        160,
      );
      const at = { x: (tile.x + 0.5) * TILE, y: (tile.y + 0.75) * TILE };
      chunk.lamps.push(
        this.#lights.addChild(new Sprite({ texture, anchor: 0.5, blendMode: 'add', ...at })),
      );
    }
    chunk.sprite.texture.source.update();
  }

  #lookOf(tile: Point): { textures: Texture[]; hasLamp?: boolean } {
    const { maze, theme } = this;
    const atlas = this.#stamps;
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
