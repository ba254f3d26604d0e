// What the game draws to tell the player something. Each is painted round the origin.
import { box, INK, polygon, type Pen } from '@playleaf/shell/art/paint';
import { polyline } from './strokes.ts';
import { DISK_COLOUR } from './things.ts';

/** A tile that is about to be struck. It has stripes and a rim, so that colour is not needed. */
export function paintMark(pen: Pen): void {
  const tile = new Path2D();
  tile.roundRect(-0.45, -0.45, 0.9, 0.9, 0.12);
  pen.save();
  pen.clip(tile);
  box(pen, -0.5, -0.5, 1, 1, 0, '#d8202044');
  for (const x of [-0.9, -0.5, -0.1]) polyline(pen, [x, 0.5, x + 1, -0.5], '#8f0f1f55', 0.1);
  pen.restore();
  for (const [colour, width] of [
    ['#fff3e0', 0.08],
    ['#d81f2f', 0.045],
  ] as const) {
    pen.strokeStyle = colour;
    pen.lineWidth = width;
    pen.stroke(tile);
  }
}

export function paintStrike(pen: Pen, colour: string): void {
  box(pen, -0.45, -0.45, 0.9, 0.9, 0.12, colour);
}

/** Two tiles long, to be stretched between its ends. */
export function paintBolt(pen: Pen, colour: string): void {
  const zigzag = [-0.95, 0, -0.6, -0.1, -0.35, 0.1, 0, -0.12, 0.3, 0.1, 0.6, -0.08, 0.95, 0];
  polyline(pen, zigzag, `${colour}66`, 0.26);
  polyline(pen, zigzag, colour, 0.12);
  polyline(pen, zigzag, '#ffffff', 0.05);
}

export function paintRing(pen: Pen): void {
  pen.strokeStyle = DISK_COLOUR;
  pen.lineWidth = 0.1;
  pen.arc(0, 0, 0.9, 0, Math.PI * 2);
  pen.stroke();
}

/** It points to the right. */
export function paintArrow(pen: Pen, colour: string): void {
  polygon(pen, [0.28, 0, -0.18, -0.24, -0.06, 0, -0.18, 0.24], colour, 0.06);
}

export function paintGain(pen: Pen, energy: number): void {
  polygon(
    pen,
    [-0.4, -0.26, -0.62, 0.05, -0.47, 0.05, -0.52, 0.27, -0.28, -0.05, -0.44, -0.05],
    '#ffe27a',
    0.05,
  );
  // Browsers round a font's size, so the text is set large and scaled down.
  pen.scale(0.01, 0.01);
  Object.assign(pen, {
    font: '800 46px system-ui, sans-serif',
    textBaseline: 'middle',
    direction: 'ltr',
  });
  Object.assign(pen, { lineWidth: 11, strokeStyle: INK, fillStyle: '#ffe27a' });
  pen.strokeText(`+${energy}`, -22, 2);
  pen.fillText(`+${energy}`, -22, 2);
}
