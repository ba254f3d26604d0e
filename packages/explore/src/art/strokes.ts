// What landscapes need beyond the shell's strokes. In all of this art, one unit is one tile.
import { oval, paintCanvas, type Pen } from '@playleaf/shell/art/paint';

/** A number from 0 to 1 that belongs to a place, so that any part of a map can be painted alone. */
export function speckle(x: number, y: number, salt = 0): number {
  let bits = Math.imul(x, 0x27d4eb2d) ^ Math.imul(y, 0x165667b1) ^ Math.imul(salt + 1, 0x9e3779b1);
  bits = Math.imul(bits ^ (bits >>> 15), 0x85ebca6b);
  bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
  return ((bits ^ (bits >>> 16)) >>> 0) / 2 ** 32;
}

export function channels(colour: string): number[] {
  return [1, 3, 5].map((at) => parseInt(colour.slice(at, at + 2), 16));
}

/** Both colours are written `#rrggbb`. */
export function mix(colour: string, other: string, share: number): string {
  const to = channels(other);
  const mixed = channels(colour).map((from, at) => Math.round(from + (to[at]! - from) * share));
  return `#${mixed.map((value) => value.toString(16).padStart(2, '0')).join('')}`;
}

export const darker = (colour: string, share: number): string => mix(colour, '#140e28', share);
export const lighter = (colour: string, share: number): string => mix(colour, '#fffbe6', share);

export const SHADOW = '#140e2840';

export function dot(pen: Pen, x: number, y: number, radius: number, colour: string): void {
  oval(pen, x, y, radius, radius, colour);
}

export function rectangle(
  pen: Pen,
  x: number,
  y: number,
  width: number,
  height: number,
  colour: string,
): void {
  pen.fillStyle = colour;
  pen.fillRect(x, y, width, height);
}

/** `points` are x and y in turn. */
export function polyline(pen: Pen, points: readonly number[], colour: string, width: number): void {
  pen.strokeStyle = colour;
  pen.lineWidth = width;
  pen.lineCap = pen.lineJoin = 'round';
  pen.beginPath();
  for (let at = 0; at < points.length; at += 2) pen.lineTo(points[at]!, points[at + 1]!);
  pen.stroke();
}

/** Paints with the origin moved to a point. */
export function at(pen: Pen, x: number, y: number, paint: () => void): void {
  pen.save();
  pen.translate(x, y);
  paint();
  pen.restore();
}

/** A pen on a new, empty canvas of so many pixels. */
export function newPen(width: number, height: number): Pen {
  return paintCanvas(width, height, () => undefined).getContext('2d')!;
}
