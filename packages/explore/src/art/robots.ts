import type { GuardType } from '../generate/level.ts';
import { box, darker, lighter, line, mix, oval, SHADOW, shape, type Brush } from './brush.ts';
import { INK } from './things.ts';

export type RobotMood = 'idle' | 'alert' | 'off';

export const ROBOT_COLOURS: Readonly<Record<GuardType, string>> = {
  close: '#f0604d',
  ranged: '#f2b632',
  area: '#a66bf0',
};

/** `stride` is -1 or 1, for the two frames of a walk, or 0 at a stand. */
type Body = (brush: Brush, paint: string, stride: number) => void;

/** A rounded box with an outline and a highlight. */
function plate(
  brush: Brush,
  colour: string,
  x: number,
  y: number,
  width: number,
  height: number,
  radius: number,
): void {
  box(brush, INK, [x - 0.035, y - 0.035, width + 0.07, height + 0.07, radius + 0.035]);
  box(brush, darker(colour, 0.2), [x, y, width, height, radius]);
  box(brush, colour, [x, y, width, height * 0.78, radius]);
}

/** Squat, on tracks, with two big brushes. */
const sweeper: Body = (brush, paint, stride) => {
  plate(brush, '#5c5873', -0.33, 0.18, 0.66, 0.18, 0.09);
  for (const x of [-0.2, 0, 0.2]) oval(brush, '#b9bdd0', x + stride * 0.03, 0.27, 0.045);
  line(brush, INK, 0.04, [0.12, -0.4, 0.18, -0.56]);
  oval(brush, lighter(paint, 0.4), 0.18, -0.57, 0.06);
  plate(brush, paint, -0.32, -0.4, 0.64, 0.58, 0.16);
  for (const side of [-1, 1]) {
    plate(brush, '#e3e6f2', side * 0.43 - 0.11, -0.08 + stride * side * 0.05, 0.22, 0.24, 0.1);
  }
};

/** Tall, on thin legs, with a dish. */
const beamer: Body = (brush, paint, stride) => {
  for (const side of [-1, 1]) {
    const foot = 0.34 - Math.max(0, stride * side) * 0.08;
    line(brush, INK, 0.07, [
      side * 0.08,
      0,
      side * 0.24,
      foot - 0.18,
      side * 0.18,
      foot,
      side * 0.29,
      foot,
    ]);
  }
  line(brush, INK, 0.05, [0, -0.5, 0, -0.72]);
  shape(brush, INK, [-0.25, -0.86, 0.25, -0.86, 0.12, -0.66, -0.12, -0.66]);
  shape(brush, '#e3e6f2', [-0.19, -0.83, 0.19, -0.83, 0.1, -0.7, -0.1, -0.7]);
  plate(brush, darker(paint, 0.15), -0.13, -0.14, 0.26, 0.22, 0.06);
  plate(brush, paint, -0.27, -0.54, 0.54, 0.42, 0.2);
};

/** A hovering saucer. */
const pulser: Body = (brush, paint, stride) => {
  if (stride !== 0) shape(brush, '#9ff0ff', [-0.13, 0.12, 0.13, 0.12, 0, 0.3 + stride * 0.04]);
  plate(brush, lighter(paint, 0.35), -0.28, -0.5, 0.56, 0.52, 0.26);
  plate(brush, paint, -0.5, -0.1, 1, 0.22, 0.11);
  for (const x of [-0.32, -0.11, 0.11, 0.32]) oval(brush, '#fff3b0', x + stride * 0.02, 0, 0.04);
};

const BODIES = {
  close: { paint: sweeper, eyes: -0.17 },
  ranged: { paint: beamer, eyes: -0.35 },
  area: { paint: pulser, eyes: -0.27 },
};

function paintFace(brush: Brush, y: number, mood: RobotMood): void {
  box(brush, INK, [-0.21, y - 0.11, 0.42, 0.22, 0.1]);
  for (const side of [-1, 1]) {
    const x = side * 0.095;
    if (mood === 'off') line(brush, '#8b93ad', 0.03, [x - 0.045, y, x, y + 0.03, x + 0.045, y]);
    else if (mood === 'idle') oval(brush, '#8ff3ff', x, y, 0.045, 0.06);
    else
      shape(brush, '#fff06b', [
        x + side * 0.06,
        y - 0.07,
        x - side * 0.06,
        y - 0.01,
        x - side * 0.04,
        y + 0.06,
        x + side * 0.06,
        y + 0.06,
      ]);
  }
}

/** A guard round the middle of its tile. One that is switched off has gone grey and dozes. */
export function paintRobot(brush: Brush, type: GuardType, mood: RobotMood, stride: number): void {
  const { paint, eyes } = BODIES[type];
  const colour = ROBOT_COLOURS[type];
  oval(brush, SHADOW, 0.02, 0.35, 0.4, 0.12);
  brush.save();
  if (mood === 'off') brush.transform(1, 0.1, -0.1, 0.88, 0, type === 'area' ? 0.2 : 0.04);
  paint(brush, mood === 'off' ? mix(colour, '#8a8aa0', 0.75) : colour, stride);
  paintFace(brush, eyes, mood);
  brush.restore();
}
