// Everything in a puzzle that never moves, painted once.
import { isFloor, type Point } from '@playleaf/core/grid';
import { Random } from '@playleaf/core/random';
import { box, line, oval, paintCanvas, shade, shape, type Pen } from '@playleaf/shell/art/paint';
import { isActor, type Puzzle } from '../../rules/level.ts';
import { isChasm } from '../../rules/purpose.ts';
import { TILE, type Look } from './look.ts';
import { paintMarkings } from './markings.ts';
import { paintHanging, paintLamp, paintWallFace, paintWallTop } from './walls.ts';

const MAX_PIXELS = 2048;
const LAMP_SPACING = 4;

function paintFloor(pen: Pen, { theme, palette }: Look, random: Random): void {
  const stone = shade(palette.floor, (random.next() - 0.5) * 0.14);
  box(pen, 0, 0, TILE, TILE, 0, theme === 'forest' ? palette.plant : shade(palette.floor, -0.35));
  box(pen, 2, 3, 60, 60, theme === 'forest' ? 15 : 6, shade(stone, -0.16));
  box(pen, 2, 2, 60, 57, theme === 'forest' ? 15 : 6, stone);
  const [x, y] = [random.int(12, 36), random.int(14, 40)];
  if (theme === 'space') line(pen, 'M9 9h.1M55 9h.1M9 52h.1M55 52h.1', shade(stone, -0.3), 4);
  if (random.chance(0.55)) return;
  if (theme === 'space') line(pen, 'M22 25h20M22 32h20M22 39h20', shade(stone, -0.2), 3);
  else if (random.chance(0.4))
    line(pen, `M${x} ${y}l7 5-1 6 8 4m-7-10l8-2`, shade(stone, -0.25), 1.8);
  else if (random.chance(0.5))
    line(pen, `M${x} ${y + 10}l-3-7m8 7v-10m5 10l3-7`, shade(palette.plant, -0.1), 2.5);
  else
    for (const size of [4, 2.5])
      oval(pen, x + size * 5, y + size * 3, size, size * 0.7, shade(stone, -0.2));
}

function paintChasm(pen: Pen, { theme, palette }: Look, hasEdge: boolean, random: Random): void {
  const deep = { dungeon: '#10213f', space: '#22104d', forest: shade(palette.water, -0.3) }[theme];
  box(pen, -0.5, -0.5, TILE + 1, TILE + 1, 0, deep);
  for (let speck = 0; speck < 3; speck++) {
    const [x, y] = [random.int(4, 42), 14 + speck * 18 + random.int(0, 8)];
    if (theme === 'space')
      oval(pen, x + 8, y, 1.6, 1.6, random.pick(['#fff', '#9db4ff', '#ffe9a8']));
    else line(pen, `M${x} ${y}q4-3 8 0t8 0`, shade(deep, theme === 'forest' ? 0.3 : 0.14), 2);
  }
  if (!hasEdge) return;
  const cliff = pen.createLinearGradient(0, 0, 0, 28);
  cliff.addColorStop(0, shade(palette.floor, -0.4));
  cliff.addColorStop(1, deep);
  shape(pen, 'M0 0h64v20l-9 7-8-6-11 7-9-8-10 6-9-7-8 3z', cliff);
}

/** Darkens the floor along the walls above it and to its left. */
function paintShadows(pen: Pen, isWall: (x: number, y: number) => boolean): void {
  if (isWall(0, -1)) box(pen, 0, 0, TILE, 11, 0, '#0000003d');
  if (isWall(-1, 0)) box(pen, 0, 0, 7, TILE, 0, '#00000030');
  const edges = [
    isWall(-1, 0) && 'M0 0v64',
    isWall(1, 0) && 'M64 0v64',
    isWall(0, 1) && 'M0 64h64',
  ];
  line(pen, edges.filter(Boolean).join(''), '#1a1426b0', 3);
}

export function paintGround(puzzle: Puzzle, look: Look): HTMLCanvasElement {
  const { rows } = puzzle;
  const [width, height] = [rows[0]!.length * TILE, rows.length * TILE];
  const random = new Random(rows.join());
  const tiles = rows.flatMap((row, y) => [...row].map((_, x) => ({ x, y })));
  const isOpen = ({ x, y }: Point, right = 0, down = 0): boolean =>
    isFloor(rows, { x: x + right, y: y + down });
  const open = tiles.filter((tile) => isOpen(tile));
  const walls = tiles.filter((tile) => !isOpen(tile));
  const isNear = (tile: Point): boolean =>
    [-1, 0, 1].some((x) => [-1, 0, 1].some((y) => isOpen(tile, x, y)));
  const faces = walls.filter((tile) => isOpen(tile, 0, 1));
  const lamps: Point[] = [];
  for (const face of random.shuffle(
    faces.filter(({ x, y }) => !isChasm(puzzle, { x, y: y + 1 })),
  )) {
    if (lamps.every(({ x, y }) => Math.abs(x - face.x) + Math.abs(y - face.y) > LAMP_SPACING))
      lamps.push(face);
  }

  const paint = (pen: Pen): void => {
    const each = (some: readonly Point[], paintTile: (tile: Point) => void): void => {
      for (const tile of some) {
        pen.save();
        pen.translate(tile.x * TILE, tile.y * TILE);
        paintTile(tile);
        pen.restore();
      }
    };
    each(open, ({ x, y }) => {
      if (!isChasm(puzzle, { x, y })) return paintFloor(pen, look, random);
      paintChasm(pen, look, !isChasm(puzzle, { x, y: y - 1 }), random);
    });
    each(walls, (tile) => {
      // Rock that no room touches is out of the light, which fades towards the level's edge.
      const margin = Math.min(
        tile.x,
        tile.y,
        rows[0]!.length - 1 - tile.x,
        rows.length - 1 - tile.y,
      );
      pen.globalAlpha = isNear(tile) ? 1 : Math.min(0.3, 0.12 * (margin + 1));
      paintWallTop(pen, look, random);
    });
    each(faces, (tile) => {
      paintWallFace(pen, look, random);
      if (!lamps.includes(tile) && random.chance(0.22)) paintHanging(pen, look, random);
    });
    each(open, (tile) => paintShadows(pen, (x, y) => !isOpen(tile, x, y)));
    each(lamps, () => paintLamp(pen, look));
    for (const actor of puzzle.items.filter(isActor))
      paintMarkings(pen, puzzle, actor, look.tintOf(actor));
  };
  return paintCanvas(width, height, paint, Math.min(1.5, MAX_PIXELS / Math.max(width, height)));
}
