import { box, oval, polygon, type Pen } from '@playleaf/shell/art/paint';
import { darker, dot, lighter, polyline, rectangle, speckle } from './strokes.ts';
import type { Scenery } from './colours.ts';

/** How much of a wall's tile its face takes, and how far its top leans over the tile behind. */
const FACE = 0.72;
const LEAN = 0.22;
/** Neighbouring fills overlap by this much, so that no seam shows between them. */
const BLEED = 0.015;

function paintHanging(
  pen: Pen,
  { theme, carpet, trim, leaves, outside }: Scenery,
  x: number,
  y: number,
): void {
  if (theme === 'dungeon') {
    polygon(
      pen,
      [x + 0.28, y, x + 0.72, y, x + 0.72, y + 0.6, x + 0.5, y + 0.47, x + 0.28, y + 0.6],
      carpet,
    );
    polygon(
      pen,
      [x + 0.5, y + 0.12, x + 0.6, y + 0.25, x + 0.5, y + 0.38, x + 0.4, y + 0.25],
      trim,
    );
    polyline(pen, [x + 0.22, y + 0.02, x + 0.78, y + 0.02], trim, 0.05);
  } else if (theme === 'space') {
    box(pen, x + 0.14, y + 0.08, 0.72, 0.4, 0.16, '#c9d3e6');
    box(pen, x + 0.19, y + 0.12, 0.62, 0.32, 0.13, outside);
    for (const star of [0.33, 0.5, 0.68])
      dot(pen, x + star, y + 0.18 + speckle(x, y, star * 99) * 0.2, 0.018, '#fff');
  } else {
    for (const strand of [0.25, 0.5, 0.72]) {
      const length = 2 + speckle(x, y, strand * 99) * 3;
      for (let leaf = 0; leaf < length; leaf++) {
        oval(pen, x + strand + (leaf % 2) * 0.06, y + leaf * 0.12, 0.09, 0.07, leaves[leaf % 2]!);
      }
    }
  }
}

function paintFace(pen: Pen, scenery: Scenery, x: number, y: number): void {
  const face = scenery.wall;
  rectangle(pen, x, y, 1 + BLEED, FACE, darker(face, 0.35));
  if (scenery.theme === 'space') {
    box(pen, x + 0.03, y + 0.03, 0.94, FACE - 0.1, 0.04, face);
    rectangle(pen, x + 0.12, y + FACE - 0.17, 0.76, 0.035, scenery.trim);
  } else {
    for (let course = 0; course < 3; course++) {
      const joints = course % 2 ? [-0.02, 0.25, 0.75, 1.03] : [0, 0.5, 1];
      for (let brick = 1; brick < joints.length; brick++) {
        const colour = lighter(
          face,
          speckle(x, Math.floor(y), course * 4 + brick) * 0.14 + 0.06 - course * 0.03,
        );
        const [from, to] = [joints[brick - 1]!, joints[brick]!];
        rectangle(pen, x + from + 0.018, y + course * 0.235 + 0.02, to - from - 0.036, 0.2, colour);
      }
    }
  }
  if (speckle(x, Math.floor(y), 40) < 0.2) paintHanging(pen, scenery, x, y);
}

/** One tile of wall, with a top, and a face if no wall stands before it. */
export function paintWall(
  pen: Pen,
  scenery: Scenery,
  x: number,
  y: number,
  isWall: (x: number, y: number) => boolean,
): void {
  const top = darker(scenery.wall, 0.52);
  const edge = darker(scenery.wall, 0.78);
  const hasFace = !isWall(x, y + 1);
  const back = y - LEAN;
  const depth = hasFace ? 1 - FACE + LEAN : 1 + BLEED;
  rectangle(pen, x, back, 1 + BLEED, depth, top);
  const slab = lighter(top, 0.03 + speckle(x, y, 41) * 0.05);
  box(pen, x + 0.07, back + 0.08, 0.86, depth - 0.15, 0.07, slab);
  if (scenery.theme === 'forest' && speckle(x, y, 42) < 0.45) {
    const left = x + 0.3 + speckle(x, y, 43) * 0.3;
    oval(pen, left, back + depth * 0.45, 0.26, 0.15, scenery.trim);
    oval(pen, left + 0.14, back + depth * 0.55, 0.17, 0.1, scenery.carpet);
  }
  if (hasFace) paintFace(pen, scenery, x, y + 1 - FACE);
  const side = hasFace ? 1 + LEAN : depth;
  if (!isWall(x, y - 1)) rectangle(pen, x, back, 1, 0.045, edge);
  if (!isWall(x - 1, y)) rectangle(pen, x, back, 0.045, side, edge);
  if (!isWall(x + 1, y)) rectangle(pen, x + 0.965, back, 0.05, side, edge);
}
