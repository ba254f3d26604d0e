// The things that code commands, each painted around the middle of its tile.
import type { Direction } from '@playleaf/core/grid';
import { box, glow, INK, line, oval, shade, shape, type Pen } from '@playleaf/shell/art/paint';
import type { Actor } from '../../rules/level.ts';

export const STONE = '#c9c6d8';
const ARROWS = 'M0-17l6 7h-12zM0 17l6-7h-12zM-17 0l7-6v12zM17 0l-7-6v12z';

/** `height` is how far it stands above the floor. */
export function paintCube(pen: Pen, colour: string, height: number): void {
  box(pen, -28, -20, 58, 52, 10, '#00000055');
  box(pen, -28, -26 - height, 56, 55 + height, 8, shade(colour, -0.42), 3);
  if (height > 8)
    line(pen, `M-10 ${26 - height}v${height}M10 ${26 - height}v${height}`, shade(colour, -0.58), 2);
  box(pen, -28, -28 - height, 56, 51, 8, colour, 3);
  line(pen, `M-22 ${-8 - height}v-10q0-4 4-4h22`, shade(colour, 0.55), 3);
}

export function paintBlock(pen: Pen, { kind }: Actor, tint: string, floats: boolean): void {
  const height = floats ? 1 : 13;
  if (floats) glow(pen, 0, 6, 54, tint, 0.6);
  paintCube(pen, tint, height);
  pen.translate(0, -height - 2);
  if (kind === 'block') {
    shape(pen, ARROWS, shade(tint, -0.55));
    oval(pen, 0, 0, 5, 5, '#fff', 2);
    return;
  }
  const teeth = new Path2D();
  teeth.arc(0, 0, 14, 0, Math.PI * 2);
  pen.lineCap = 'butt';
  pen.setLineDash([5.5, 5.5]);
  line(pen, teeth, shade(tint, -0.55), 8);
  pen.setLineDash([]);
  oval(pen, 0, 0, 12, 12, shade(tint, -0.55));
  oval(pen, 0, 0, 5, 5, '#fff');
}

/** With its arms up and to the right. It is seen from straight above, so that it can be turned. */
export function paintL(pen: Pen, tint: string, floats: boolean): void {
  const outline = 'M-29-85q0-8 8-8h42q8 0 8 8v56h56q8 0 8 8v42q0 8-8 8h-106q-8 0-8-8z';
  line(pen, outline, floats ? `${tint}44` : '#00000050', 12);
  shape(pen, outline, shade(tint, floats ? -0.12 : -0.4), 3);
  if (floats) {
    for (const at of [34, 49, 64, 79]) line(pen, `M-26-${at}h52M${at}-26v52`, shade(tint, -0.4), 2);
  } else {
    shape(pen, 'M-20-84h40v64h64v40h-104z', tint, 2);
    line(pen, 'M-14-36v-42h22M34-14h44', shade(tint, 0.55), 3);
    for (const [x, y] of [
      [0, -60],
      [60, 2],
    ] as const)
      shape(pen, `M${x} ${y - 10}l9 10-9 10-9-10z`, shade(tint, -0.5));
  }
  oval(pen, 0, 0, 16, 16, STONE, 3);
  oval(pen, 0, 0, 7, 7, shade(tint, -0.5));
}

/** A stone dragon on a plinth. */
export function paintStatue(pen: Pen, { breath }: Actor, tint: string, facing: Direction): void {
  const skin = breath === 'fire' ? '#e58a6f' : breath === 'wind' ? '#a9dde6' : STONE;
  const [dark, eye] = [shade(skin, -0.28), breath === 'fire' ? '#ffe14d' : '#fff'];
  oval(pen, 1, 22, 28, 11, '#00000055');
  box(pen, -24, 6, 48, 22, 6, shade(tint, -0.35), 3);
  box(pen, -24, 2, 48, 16, 6, tint, 3);
  if (facing === 'left') pen.scale(-1, 1);
  if (facing === 'left' || facing === 'right') {
    shape(pen, 'M-6-12q-14-16-26-14q6 7 3 14q8 0 8 9z', dark, 2.5);
    shape(pen, 'M-18 11q-3-20 10-30h16q6 16 7 30z', skin, 2.5);
    shape(pen, 'M-8-38l-10-13 18 8z', '#fff3d6', 2.5);
    shape(
      pen,
      'M-12-28q0-16 15-16q10 0 13 8l14 3q5 2 4 8l-16 3 13 4q-1 5-7 5h-22q-14-2-14-15z',
      skin,
      2.5,
    );
    oval(pen, 6, -32, 4.5, 5, eye, 2);
    oval(pen, 7.5, -32, 1.8, 2.6, INK);
    line(pen, 'M0-39l12 3M4 11v-9', INK, 2.5);
    return;
  }
  for (const side of [1, -1]) {
    shape(
      pen,
      `M${side * 10}-12q${side * 10}-16 ${side * 23}-14q${side * -5} 8 ${side * -2} 16q${side * -9} 0 ${side * -10} 10z`,
      dark,
      2.5,
    );
    shape(pen, `M${side * 6}-41l${side * 13}-12 ${side * -3} 19z`, '#fff3d6', 2.5);
  }
  shape(pen, 'M-17 11q-2-18 7-30h20q9 12 7 30z', skin, 2.5);
  if (facing === 'up') box(pen, -9, -54, 18, 18, 7, dark, 2.5);
  oval(pen, 0, -29, 17, 14, skin, 2.5);
  if (facing === 'up') {
    for (const y of [-34, -20, -6]) shape(pen, `M0 ${y - 6}l5 10h-10z`, dark, 1.5);
    return;
  }
  box(pen, -11, -26, 22, 20, 8, shade(skin, 0.25), 2.5);
  line(pen, 'M-4-18h.1M4-18h.1M-14-39l9 3M14-39l-9 3M-6-11h12', INK, 2.8);
  for (const x of [-8, 8]) {
    oval(pen, x, -31, 4.2, 4.6, eye, 2);
    oval(pen, x, -30, 1.8, 2.4, INK);
  }
}

/** A statue's gaze or breath, going up for two tiles. */
export function paintBeam(pen: Pen, { breath }: Actor, tint: string): void {
  const colour = breath === 'fire' ? '#ff8a2e' : breath === 'wind' ? '#e4fbff' : tint;
  const fade = pen.createLinearGradient(0, -20, 0, -140);
  fade.addColorStop(0, `${colour}e6`);
  fade.addColorStop(1, `${colour}${breath === 'fire' ? '66' : '22'}`);
  shape(pen, 'M-4-20L-19-122q19-24 38 0L4-20z', fade);
  if (breath === 'fire') shape(pen, 'M-2-22q-10-40-6-62l6 10 2-34 5 30 5-8q0 30-8 64z', '#ffe98a');
  else if (breath === 'wind')
    line(pen, 'M-3-34q-5-30-5-52c0-14-14-12-11-3M4-44q3-30 2-64c0-14 15-12 11-2', '#fff', 3);
  else line(pen, 'M-7-58l7-8 7 8M-9-86l9-10 9 10', '#fff', 3);
}

export function paintDoorFrame(pen: Pen, tint: string): void {
  const arch = 'M-27 29V-12a27 27 0 0 1 54 0v41';
  line(pen, arch, INK, 13);
  line(pen, arch, STONE, 8);
  shape(pen, 'M-8-47h16l-3 15h-10z', tint, 2.5);
}

export function paintDoorLeaf(pen: Pen, wood: string, tint: string): void {
  shape(pen, 'M-24 30V-12a24 24 0 0 1 48 0v42z', wood, 2.5);
  line(pen, 'M-12-32v61M0-35v64M12-32v61', shade(wood, -0.35), 2);
  line(pen, 'M-22-12h44M-22 18h44', '#3b3550', 5);
  oval(pen, 0, 3, 9, 9, tint, 2.5);
  line(pen, 'M0 0v6', INK, 3.5);
}

export function paintLeverBase(pen: Pen, tint: string): void {
  oval(pen, 0, 22, 27, 9, '#00000055');
  shape(pen, 'M-20 14a20 20 0 0 1 40 0z', shade(tint, -0.2), 3);
  box(pen, -26, 12, 52, 13, 4, STONE, 3);
  oval(pen, 0, 6, 4.5, 4.5, '#fff', 2);
}

/** Upright, turning about the middle of the tile. */
export function paintLeverHandle(pen: Pen): void {
  box(pen, -4, -30, 8, 38, 3, '#e9e4f2', 2.5);
  oval(pen, 0, -32, 10, 10, '#ef4d5c', 3);
  oval(pen, -3, -35, 3, 2.5, '#ffffffaa');
}
