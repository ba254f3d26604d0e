// The few strokes that all art is painted with.

export type Pen = CanvasRenderingContext2D;
export type Paint = (pen: Pen) => void;

/** The outline of every character and pickup. */
export const INK = '#1a1426';

export function paintCanvas(
  width: number,
  height: number,
  paint: Paint,
  resolution = 1,
): HTMLCanvasElement {
  const canvas = document.createElement('canvas');
  canvas.width = Math.ceil(width * resolution);
  canvas.height = Math.ceil(height * resolution);
  const pen = canvas.getContext('2d')!;
  pen.scale(resolution, resolution);
  pen.lineJoin = pen.lineCap = 'round';
  paint(pen);
  return canvas;
}

/** Fills a path written as in SVG, and outlines it in ink if `outline` is a width. */
export function shape(
  pen: Pen,
  path: string | Path2D,
  fill: string | CanvasGradient,
  outline = 0,
): void {
  const figure = typeof path === 'string' ? new Path2D(path) : path;
  pen.fillStyle = fill;
  pen.fill(figure);
  if (outline > 0) line(pen, figure, INK, outline);
}

export function line(pen: Pen, path: string | Path2D, colour: string, width: number): void {
  pen.strokeStyle = colour;
  pen.lineWidth = width;
  pen.stroke(typeof path === 'string' ? new Path2D(path) : path);
}

export function oval(
  pen: Pen,
  x: number,
  y: number,
  rx: number,
  ry: number,
  fill: string | CanvasGradient,
  outline = 0,
): void {
  const path = new Path2D();
  path.ellipse(x, y, rx, ry, 0, 0, Math.PI * 2);
  shape(pen, path, fill, outline);
}

export function box(
  pen: Pen,
  x: number,
  y: number,
  width: number,
  height: number,
  radius: number,
  fill: string | CanvasGradient,
  outline = 0,
): void {
  const path = new Path2D();
  path.roundRect(x, y, width, height, radius);
  shape(pen, path, fill, outline);
}

/** `points` are x and y in turn. */
export function polygon(pen: Pen, points: readonly number[], fill: string, outline = 0): void {
  shape(pen, `M${points.join(' ')}z`, fill, outline);
}

/** A soft disc of light. `colour` is `#rrggbb`. */
export function glow(
  pen: Pen,
  x: number,
  y: number,
  radius: number,
  colour: string,
  strength = 0.6,
): void {
  const gradient = pen.createRadialGradient(x, y, 0, x, y, radius);
  const alpha = (share: number): string =>
    Math.round(share * strength * 255)
      .toString(16)
      .padStart(2, '0');
  gradient.addColorStop(0, colour + alpha(1));
  gradient.addColorStop(0.45, colour + alpha(0.35));
  gradient.addColorStop(1, `${colour}00`);
  oval(pen, x, y, radius, radius, gradient);
}

/** `#rrggbb` moved towards white by `amount` up to 1, or towards black down to -1. */
export function shade(colour: string, amount: number): string {
  const channels = [1, 3, 5].map((at) => {
    const value = parseInt(colour.slice(at, at + 2), 16);
    return Math.round(value + ((amount > 0 ? 255 : 0) - value) * Math.abs(amount));
  });
  return `#${channels.map((value) => value.toString(16).padStart(2, '0')).join('')}`;
}
