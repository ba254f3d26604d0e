import { box, darker, glow, line, oval, SHADOW, shape, type Brush } from './brush.ts';
import type { Scenery } from './colours.ts';

const IRON = '#2f2b3d';

function brazier(brush: Brush, { lamp }: Scenery, isLit: boolean): void {
  line(brush, IRON, 0.06, [-0.17, 0.25, 0, -0.15, 0.17, 0.25]);
  line(brush, IRON, 0.06, [0, 0.28, 0, -0.15]);
  shape(brush, '#4a445c', [-0.26, -0.32, 0.26, -0.32, 0.15, -0.1, -0.15, -0.1]);
  oval(brush, isLit ? '#ff7a2e' : IRON, 0, -0.32, 0.24, 0.08);
  if (!isLit) return;
  shape(
    brush,
    '#ff7a2e',
    [-0.2, -0.33, -0.15, -0.62, -0.06, -0.52, 0.02, -0.84, 0.11, -0.55, 0.17, -0.62, 0.2, -0.33],
  );
  shape(brush, lamp, [-0.12, -0.31, 0.01, -0.64, 0.13, -0.31]);
  oval(brush, '#fff6d6', 0, -0.36, 0.06);
}

function beacon(brush: Brush, { lamp }: Scenery, isLit: boolean): void {
  box(brush, '#39405c', [-0.18, 0.1, 0.36, 0.17, 0.06]);
  box(brush, '#c9d3e6', [-0.05, -0.35, 0.1, 0.5]);
  box(brush, isLit ? lamp : darker(lamp, 0.45), [-0.12, -0.74, 0.24, 0.42, 0.1]);
  box(brush, isLit ? '#ffffff' : '#ffffff44', [-0.05, -0.67, 0.08, 0.28, 0.04]);
  box(brush, '#39405c', [-0.15, -0.38, 0.3, 0.08, 0.03]);
  box(brush, '#39405c', [-0.15, -0.78, 0.3, 0.08, 0.03]);
}

function lantern(brush: Brush, { lamp, bark }: Scenery, isLit: boolean): void {
  line(brush, bark, 0.09, [-0.14, 0.24, -0.14, -0.8, 0.18, -0.8]);
  line(brush, IRON, 0.025, [0.16, -0.8, 0.16, -0.64]);
  box(brush, IRON, [0.03, -0.62, 0.26, 0.32, 0.05]);
  box(brush, isLit ? lamp : '#b9c7bd', [0.065, -0.57, 0.19, 0.23, 0.03]);
  if (isLit) oval(brush, '#fffbe6', 0.16, -0.45, 0.05, 0.07);
  shape(brush, IRON, [0, -0.58, 0.16, -0.71, 0.32, -0.58]);
}

/** A lamp that stands at the origin. */
export function paintLamp(brush: Brush, scenery: Scenery, isLit: boolean): void {
  oval(brush, SHADOW, 0.02, 0.26, 0.26, 0.09);
  ({ dungeon: brazier, space: beacon, forest: lantern })[scenery.theme](brush, scenery, isLit);
}

export const LAMP_REACH = 4;

/** The colour that a lit lamp throws on what is near. The dark between lamps is the shade's job. */
export function paintLamplight(brush: Brush, { lamp }: Scenery): void {
  glow(brush, lamp, 0, 0.3, LAMP_REACH - 0.5, 0.42);
  glow(brush, '#fffbe6', 0.04, -0.5, 0.7, 0.6);
}
