import { box, glow, oval, polygon, type Pen } from '@playleaf/shell/art/paint';
import { darker, dot, polyline, rectangle, SHADOW } from './strokes.ts';
import type { Scenery } from './colours.ts';

const IRON = '#2f2b3d';

function brazier(pen: Pen, { lamp }: Scenery, isLit: boolean): void {
  polyline(pen, [-0.17, 0.25, 0, -0.15, 0.17, 0.25], IRON, 0.06);
  polyline(pen, [0, 0.28, 0, -0.15], IRON, 0.06);
  polygon(pen, [-0.26, -0.32, 0.26, -0.32, 0.15, -0.1, -0.15, -0.1], '#4a445c');
  oval(pen, 0, -0.32, 0.24, 0.08, isLit ? '#ff7a2e' : IRON);
  if (!isLit) return;
  polygon(
    pen,
    [-0.2, -0.33, -0.15, -0.62, -0.06, -0.52, 0.02, -0.84, 0.11, -0.55, 0.17, -0.62, 0.2, -0.33],
    '#ff7a2e',
  );
  polygon(pen, [-0.12, -0.31, 0.01, -0.64, 0.13, -0.31], lamp);
  dot(pen, 0, -0.36, 0.06, '#fff6d6');
}

function beacon(pen: Pen, { lamp }: Scenery, isLit: boolean): void {
  box(pen, -0.18, 0.1, 0.36, 0.17, 0.06, '#39405c');
  rectangle(pen, -0.05, -0.35, 0.1, 0.5, '#c9d3e6');
  box(pen, -0.12, -0.74, 0.24, 0.42, 0.1, isLit ? lamp : darker(lamp, 0.45));
  box(pen, -0.05, -0.67, 0.08, 0.28, 0.04, isLit ? '#ffffff' : '#ffffff44');
  box(pen, -0.15, -0.38, 0.3, 0.08, 0.03, '#39405c');
  box(pen, -0.15, -0.78, 0.3, 0.08, 0.03, '#39405c');
}

function lantern(pen: Pen, { lamp, bark }: Scenery, isLit: boolean): void {
  polyline(pen, [-0.14, 0.24, -0.14, -0.8, 0.18, -0.8], bark, 0.09);
  polyline(pen, [0.16, -0.8, 0.16, -0.64], IRON, 0.025);
  box(pen, 0.03, -0.62, 0.26, 0.32, 0.05, IRON);
  box(pen, 0.065, -0.57, 0.19, 0.23, 0.03, isLit ? lamp : '#b9c7bd');
  if (isLit) oval(pen, 0.16, -0.45, 0.05, 0.07, '#fffbe6');
  polygon(pen, [0, -0.58, 0.16, -0.71, 0.32, -0.58], IRON);
}

/** A lamp that stands at the origin. */
export function paintLamp(pen: Pen, scenery: Scenery, isLit: boolean): void {
  oval(pen, 0.02, 0.26, 0.26, 0.09, SHADOW);
  ({ dungeon: brazier, space: beacon, forest: lantern })[scenery.theme](pen, scenery, isLit);
}

export const LAMP_REACH = 4;

/** The colour that a lit lamp throws on what is near. The dark between lamps is the shade's job. */
export function paintLamplight(pen: Pen, { lamp }: Scenery): void {
  pen.globalCompositeOperation = 'overlay';
  glow(pen, 0, 0.3, LAMP_REACH, lamp, 0.9);
  pen.globalCompositeOperation = 'source-over';
  glow(pen, 0.04, -0.5, 0.7, '#fffbe6', 0.6);
}
