// What is drawn on the ground to show how an object can move.
import { samePoint, type Point } from '@playleaf/core/grid';
import { box, INK, line, oval, shade, shape, type Pen } from '@playleaf/shell/art/paint';
import type { Actor, Puzzle } from '../../rules/level.ts';
import { isChasm } from '../../rules/purpose.ts';
import { TILE } from './look.ts';

const centre = ({ x, y }: Point): string => `${(x + 0.5) * TILE} ${(y + 0.5) * TILE}`;

function paintTrack(
  pen: Pen,
  puzzle: Puzzle,
  { track = [], kerbs = [], goal }: Actor,
  tint: string,
): void {
  for (const tile of track) {
    const [x, y] = [tile.x * TILE, tile.y * TILE];
    const panel = new Path2D();
    panel.roundRect(x + 6, y + 6, TILE - 12, TILE - 12, 9);
    const isOverChasm = isChasm(puzzle, tile);
    shape(pen, panel, isOverChasm ? `${tint}1f` : `${shade(tint, -0.25)}80`);
    pen.setLineDash(isOverChasm ? [5, 9] : []);
    line(pen, panel, isOverChasm ? `${tint}b0` : shade(tint, 0.3), 2.5);
    pen.setLineDash([]);
    if (goal && samePoint(goal, tile)) {
      line(pen, `M${x + 14} ${y + 25}v-11h11m14 0h11v11m0 14v11h-11m-14 0h-11v-11`, '#ffffffe0', 4);
    }
  }
  for (const [a, b] of kerbs) {
    const [x, y] = [(a.x + b.x + 1) * 32, (a.y + b.y + 1) * 32];
    const [width, height] = a.x === b.x ? [62, 11] : [11, 62];
    box(pen, x - width / 2, y - height / 2, width, height, 4, '#ffd24d', 2.5);
  }
}

function paintRail(pen: Pen, { track = [] }: Actor, tint: string): void {
  const rail = `M${centre(track[0]!)}L${centre(track.at(-1)!)}`;
  line(pen, rail, INK, 15);
  line(pen, rail, shade(tint, -0.25), 9);
  for (const { x, y } of track)
    oval(pen, (x + 0.5) * TILE, (y + 0.5) * TILE, 9, 9, shade(tint, 0.2), 2.5);
}

/** A ring with an arrow head for each way that the actor turns. */
function paintTurntable(pen: Pen, { x, y, kind, ratchet }: Actor, tint: string): void {
  const radius = kind === 'statue' ? 36 : 76;
  pen.save();
  pen.translate((x + 0.5) * TILE, (y + 0.5) * TILE);
  if (kind === 'statue') oval(pen, 0, 0, radius, radius, `${shade(tint, -0.4)}99`);
  const ring = new Path2D();
  ring.arc(0, 0, radius, 0, Math.PI * 2);
  pen.setLineDash(ratchet ? [] : [3, 10]);
  line(pen, ring, tint, 4);
  pen.setLineDash([]);
  for (let quarter = 0; ratchet && quarter < 4; quarter++) {
    pen.rotate(quarter === 0 ? Math.PI / 4 : Math.PI / 2);
    const way = ratchet === 'right' ? 1 : -1;
    shape(pen, `M${way * 11} ${-radius}l${way * -19}-11v22z`, '#fff', 2);
  }
  pen.restore();
}

export function paintMarkings(pen: Pen, puzzle: Puzzle, actor: Actor, tint: string): void {
  if (actor.takes === 'move') paintTrack(pen, puzzle, actor, tint);
  else if (actor.takes === 'stop') paintRail(pen, actor, tint);
  else if (actor.takes === 'rotate') paintTurntable(pen, actor, tint);
}
