import { box, INK, oval, polygon, type Pen } from '@playleaf/shell/art/paint';
import type { GuardType } from '../generate/level.ts';
import { darker, dot, lighter, mix, polyline, SHADOW } from './strokes.ts';

export type RobotMood = 'idle' | 'alert' | 'off';

export const ROBOT_COLOURS: Readonly<Record<GuardType, string>> = {
  close: '#f0604d',
  ranged: '#f2b632',
  area: '#a66bf0',
};

/** `stride` is -1 or 1, for the two frames of a walk, or 0 at a stand. */
type Body = (pen: Pen, paint: string, stride: number) => void;

/** A rounded box with an outline and a highlight. */
function plate(
  pen: Pen,
  colour: string,
  x: number,
  y: number,
  width: number,
  height: number,
  radius: number,
): void {
  box(pen, x - 0.035, y - 0.035, width + 0.07, height + 0.07, radius + 0.035, INK);
  box(pen, x, y, width, height, radius, darker(colour, 0.2));
  box(pen, x, y, width, height * 0.78, radius, colour);
}

/** Squat, on tracks, with two big brushes. */
const sweeper: Body = (pen, paint, stride) => {
  plate(pen, '#5c5873', -0.33, 0.18, 0.66, 0.18, 0.09);
  for (const x of [-0.2, 0, 0.2]) dot(pen, x + stride * 0.03, 0.27, 0.045, '#b9bdd0');
  polyline(pen, [0.12, -0.4, 0.18, -0.56], INK, 0.04);
  dot(pen, 0.18, -0.57, 0.06, lighter(paint, 0.4));
  plate(pen, paint, -0.32, -0.4, 0.64, 0.58, 0.16);
  for (const side of [-1, 1]) {
    plate(pen, '#e3e6f2', side * 0.43 - 0.11, -0.08 + stride * side * 0.05, 0.22, 0.24, 0.1);
  }
};

/** Tall, on thin legs, with a dish. */
const beamer: Body = (pen, paint, stride) => {
  for (const side of [-1, 1]) {
    const foot = 0.34 - Math.max(0, stride * side) * 0.08;
    polyline(
      pen,
      [side * 0.08, 0, side * 0.24, foot - 0.18, side * 0.18, foot, side * 0.29, foot],
      INK,
      0.07,
    );
  }
  polyline(pen, [0, -0.5, 0, -0.72], INK, 0.05);
  polygon(pen, [-0.25, -0.86, 0.25, -0.86, 0.12, -0.66, -0.12, -0.66], INK);
  polygon(pen, [-0.19, -0.83, 0.19, -0.83, 0.1, -0.7, -0.1, -0.7], '#e3e6f2');
  plate(pen, darker(paint, 0.15), -0.13, -0.14, 0.26, 0.22, 0.06);
  plate(pen, paint, -0.27, -0.54, 0.54, 0.42, 0.2);
};

/** A hovering saucer. */
const pulser: Body = (pen, paint, stride) => {
  if (stride !== 0) polygon(pen, [-0.13, 0.12, 0.13, 0.12, 0, 0.3 + stride * 0.04], '#9ff0ff');
  plate(pen, lighter(paint, 0.35), -0.28, -0.5, 0.56, 0.52, 0.26);
  plate(pen, paint, -0.5, -0.1, 1, 0.22, 0.11);
  for (const x of [-0.32, -0.11, 0.11, 0.32]) dot(pen, x + stride * 0.02, 0, 0.04, '#fff3b0');
};

const BODIES = {
  close: { paint: sweeper, eyes: -0.17 },
  ranged: { paint: beamer, eyes: -0.35 },
  area: { paint: pulser, eyes: -0.27 },
};

function paintFace(pen: Pen, y: number, mood: RobotMood): void {
  box(pen, -0.21, y - 0.11, 0.42, 0.22, 0.1, INK);
  for (const side of [-1, 1]) {
    const x = side * 0.095;
    if (mood === 'off') polyline(pen, [x - 0.045, y, x, y + 0.03, x + 0.045, y], '#8b93ad', 0.03);
    else if (mood === 'idle') oval(pen, x, y, 0.045, 0.06, '#8ff3ff');
    else
      polygon(
        pen,
        [
          x + side * 0.06,
          y - 0.07,
          x - side * 0.06,
          y - 0.01,
          x - side * 0.04,
          y + 0.06,
          x + side * 0.06,
          y + 0.06,
        ],
        '#fff06b',
      );
  }
}

/** A guard round the middle of its tile. One that is switched off has gone grey and dozes. */
export function paintRobot(pen: Pen, type: GuardType, mood: RobotMood, stride: number): void {
  const { paint, eyes } = BODIES[type];
  const colour = ROBOT_COLOURS[type];
  oval(pen, 0.02, 0.35, 0.4, 0.12, SHADOW);
  pen.save();
  if (mood === 'off') pen.transform(1, 0.1, -0.1, 0.88, 0, type === 'area' ? 0.2 : 0.04);
  paint(pen, mood === 'off' ? mix(colour, '#8a8aa0', 0.75) : colour, stride);
  paintFace(pen, eyes, mood);
  pen.restore();
}

/** A battery with a cell for each pulse that is still needed. */
export function paintCharge(pen: Pen, charge: number, full: number): void {
  const left = -full * 0.085;
  box(pen, left - 0.035, -0.09, full * 0.17 + 0.07, 0.18, 0.06, INK);
  for (let cell = 0; cell < full; cell++) {
    box(
      pen,
      left + cell * 0.17 + 0.015,
      -0.05,
      0.14,
      0.1,
      0.02,
      cell < charge ? '#8af0bd' : '#4a445c',
    );
  }
}
