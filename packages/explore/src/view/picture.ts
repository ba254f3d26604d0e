import { paintCanvas, type Paint } from '@playleaf/shell/art/paint';

const PIXELS = 96;

/** One of the game's things for a dialog or the HUD, in a square of `tiles`, moved down by `drop`. */
export function picture(paint: Paint, tiles = 1.05, drop = 0): HTMLCanvasElement {
  const canvas = paintCanvas(
    tiles,
    tiles,
    (pen) => {
      pen.translate(tiles / 2, tiles / 2 + drop);
      paint(pen);
    },
    PIXELS / tiles,
  );
  canvas.ariaHidden = 'true';
  return canvas;
}
