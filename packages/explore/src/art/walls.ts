import { box, darker, lighter, line, oval, shape, speckle, type Brush } from './brush.ts';
import type { Scenery } from './colours.ts';

/** How much of a wall's tile its face takes, and how far its top leans over the tile behind. */
const FACE = 0.72;
const LEAN = 0.22;
/** Neighbouring fills overlap by this much, so that no seam shows between them. */
const BLEED = 0.015;

function paintHanging(
  brush: Brush,
  { theme, carpet, trim, leaves, outside }: Scenery,
  x: number,
  y: number,
): void {
  if (theme === 'dungeon') {
    shape(brush, carpet, [
      x + 0.28,
      y,
      x + 0.72,
      y,
      x + 0.72,
      y + 0.6,
      x + 0.5,
      y + 0.47,
      x + 0.28,
      y + 0.6,
    ]);
    shape(brush, trim, [
      x + 0.5,
      y + 0.12,
      x + 0.6,
      y + 0.25,
      x + 0.5,
      y + 0.38,
      x + 0.4,
      y + 0.25,
    ]);
    line(brush, trim, 0.05, [x + 0.22, y + 0.02, x + 0.78, y + 0.02]);
  } else if (theme === 'space') {
    box(brush, '#c9d3e6', [x + 0.14, y + 0.08, 0.72, 0.4, 0.16]);
    box(brush, outside, [x + 0.19, y + 0.12, 0.62, 0.32, 0.13]);
    for (const star of [0.33, 0.5, 0.68])
      oval(brush, '#fff', x + star, y + 0.18 + speckle(x, y, star * 99) * 0.2, 0.018);
  } else {
    for (const strand of [0.25, 0.5, 0.72]) {
      const length = 2 + speckle(x, y, strand * 99) * 3;
      for (let leaf = 0; leaf < length; leaf++) {
        oval(brush, leaves[leaf % 2]!, x + strand + (leaf % 2) * 0.06, y + leaf * 0.12, 0.09, 0.07);
      }
    }
  }
}

function paintFace(brush: Brush, scenery: Scenery, x: number, y: number): void {
  const face = lighter(scenery.wall, 0.08);
  box(brush, darker(face, 0.35), [x, y, 1 + BLEED, FACE]);
  if (scenery.theme === 'space') {
    box(brush, face, [x + 0.03, y + 0.03, 0.94, FACE - 0.1, 0.04]);
    box(brush, scenery.trim, [x + 0.12, y + FACE - 0.17, 0.76, 0.035]);
  } else {
    for (let course = 0; course < 3; course++) {
      const joints = course % 2 ? [-0.02, 0.25, 0.75, 1.03] : [0, 0.5, 1];
      for (let brick = 1; brick < joints.length; brick++) {
        const colour = lighter(
          face,
          speckle(x, Math.floor(y), course * 4 + brick) * 0.14 + 0.06 - course * 0.03,
        );
        const [from, to] = [joints[brick - 1]!, joints[brick]!];
        box(brush, colour, [x + from + 0.018, y + course * 0.235 + 0.02, to - from - 0.036, 0.2]);
      }
    }
  }
  if (speckle(x, Math.floor(y), 40) < 0.2) paintHanging(brush, scenery, x, y);
}

/** One tile of wall, with a top, and a face if no wall stands before it. */
export function paintWall(
  brush: Brush,
  scenery: Scenery,
  x: number,
  y: number,
  isWall: (x: number, y: number) => boolean,
): void {
  const top = darker(scenery.wall, 0.3);
  const edge = darker(scenery.wall, 0.65);
  const hasFace = !isWall(x, y + 1);
  const back = y - LEAN;
  const depth = hasFace ? 1 - FACE + LEAN : 1 + BLEED;
  box(brush, top, [x, back, 1 + BLEED, depth]);
  const slab = lighter(top, 0.05 + speckle(x, y, 41) * 0.1);
  box(brush, slab, [x + 0.07, back + 0.08, 0.86, depth - 0.15, 0.07]);
  if (scenery.theme === 'forest' && speckle(x, y, 42) < 0.45) {
    const left = x + 0.3 + speckle(x, y, 43) * 0.3;
    oval(brush, scenery.trim, left, back + depth * 0.45, 0.26, 0.15);
    oval(brush, scenery.carpet, left + 0.14, back + depth * 0.55, 0.17, 0.1);
  }
  if (hasFace) paintFace(brush, scenery, x, y + 1 - FACE);
  const side = hasFace ? 1 + LEAN : depth;
  if (!isWall(x, y - 1)) box(brush, edge, [x, back, 1, 0.045]);
  if (!isWall(x - 1, y)) box(brush, edge, [x, back, 0.045, side]);
  if (!isWall(x + 1, y)) box(brush, edge, [x + 0.965, back, 0.05, side]);
}
