// Strokes that all the art is made of. One unit is one tile.

export type Brush = CanvasRenderingContext2D;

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

export function oval(
  brush: Brush,
  colour: string,
  x: number,
  y: number,
  rx: number,
  ry = rx,
): void {
  brush.fillStyle = colour;
  brush.beginPath();
  brush.ellipse(x, y, rx, ry, 0, 0, Math.PI * 2);
  brush.fill();
}

export function box(
  brush: Brush,
  colour: string,
  [x, y, width, height, radius]: readonly [number, number, number, number, number?],
): void {
  brush.fillStyle = colour;
  if (!radius) return brush.fillRect(x, y, width, height);
  brush.beginPath();
  brush.roundRect(x, y, width, height, radius);
  brush.fill();
}

function trace(brush: Brush, points: readonly number[]): void {
  brush.beginPath();
  for (let at = 0; at < points.length; at += 2) brush.lineTo(points[at]!, points[at + 1]!);
}

/** `points` are x and y in turn. */
export function shape(brush: Brush, colour: string, points: readonly number[]): void {
  brush.fillStyle = colour;
  trace(brush, points);
  brush.fill();
}

export function line(brush: Brush, colour: string, width: number, points: readonly number[]): void {
  brush.strokeStyle = colour;
  brush.lineWidth = width;
  brush.lineCap = brush.lineJoin = 'round';
  trace(brush, points);
  brush.stroke();
}

export function glow(
  brush: Brush,
  colour: string,
  x: number,
  y: number,
  radius: number,
  strength: number,
): void {
  const light = brush.createRadialGradient(x, y, 0, x, y, radius);
  const [red, green, blue] = channels(colour);
  for (const [stop, share] of [
    [0, 1],
    [0.4, 0.4],
    [1, 0],
  ] as const) {
    light.addColorStop(stop, `rgb(${red} ${green} ${blue} / ${strength * share})`);
  }
  brush.fillStyle = light;
  brush.fillRect(x - radius, y - radius, radius * 2, radius * 2);
}

/** Paints with the origin moved to a point. */
export function at(brush: Brush, x: number, y: number, paint: () => void): void {
  brush.save();
  brush.translate(x, y);
  paint();
  brush.restore();
}

/** A brush on a new canvas of so many pixels. */
export function newBrush(width: number, height: number): Brush {
  const canvas = Object.assign(document.createElement('canvas'), { width, height });
  return canvas.getContext('2d')!;
}
