import type { Point } from '@playleaf/core/grid';
import type { Rectangle } from '../generate/level.ts';
import { speckle } from './strokes.ts';

/** Clockwise from the top: where a tile's side faces. Walking along side `n` heads to `n + 1`. */
const SIDE_X = [0, 1, 0, -1];
const SIDE_Y = [-1, 0, 1, 0];

/**
 * A soft outline round the tiles that are inside. Each bend depends only on the tiles beside it,
 * so outlines of neighbouring areas meet exactly, two tiles in from the edge of `area`.
 */
export function contour(
  area: Rectangle,
  isInside: (x: number, y: number) => boolean,
  salt: number,
): Path2D {
  const stride = area.width + 2;
  const indexOf = (x: number, y: number): number => (y - area.y + 1) * stride + x - area.x + 1;
  const inside = new Uint8Array(stride * (area.height + 2));
  const walked = new Uint8Array(inside.length);
  forTiles(area, (x, y) => (inside[indexOf(x, y)] = Number(isInside(x, y))));
  const isBeside = (x: number, y: number, side: number): boolean =>
    inside[indexOf(x + SIDE_X[side]!, y + SIDE_Y[side]!)] === 1;

  const walk = (x: number, y: number, side: number): Point[] => {
    const bends: Point[] = [];
    while (!(walked[indexOf(x, y)]! & (1 << side))) {
      walked[indexOf(x, y)]! |= 1 << side;
      const bulge = 0.46 + speckle(x, y, salt * 4 + side) * 0.2;
      bends.push({ x: x + 0.5 + SIDE_X[side]! * bulge, y: y + 0.5 + SIDE_Y[side]! * bulge });
      const ahead = (side + 1) & 3;
      const [nextX, nextY] = [x + SIDE_X[ahead]!, y + SIDE_Y[ahead]!];
      if (isBeside(nextX, nextY, side)) {
        [x, y, side] = [nextX + SIDE_X[side]!, nextY + SIDE_Y[side]!, (side + 3) & 3];
      } else if (isBeside(x, y, ahead)) [x, y] = [nextX, nextY];
      else side = ahead;
    }
    return bends;
  };

  const path = new Path2D();
  forTiles(area, (x, y) => {
    if (!inside[indexOf(x, y)] || isBeside(x, y, 0) || walked[indexOf(x, y)]! & 1) return;
    const bends = walk(x, y, 0);
    path.moveTo((bends.at(-1)!.x + bends[0]!.x) / 2, (bends.at(-1)!.y + bends[0]!.y) / 2);
    bends.forEach((bend, index) => {
      const next = bends[(index + 1) % bends.length]!;
      path.quadraticCurveTo(bend.x, bend.y, (bend.x + next.x) / 2, (bend.y + next.y) / 2);
    });
    path.closePath();
  });
  return path;
}

/** Visits row by row from the top, so that nearer things are painted over farther ones. */
export function forTiles(area: Rectangle, visit: (x: number, y: number) => void): void {
  for (let y = area.y; y < area.y + area.height; y++) {
    for (let x = area.x; x < area.x + area.width; x++) visit(x, y);
  }
}

export function grown({ x, y, width, height }: Rectangle, by: number, below = by): Rectangle {
  return { x: x - by, y: y - by, width: width + 2 * by, height: height + by + below };
}
