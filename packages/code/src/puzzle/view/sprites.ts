import { paintCanvas, type Paint } from '@playleaf/shell/art/paint';
import { TILE } from './art/look.ts';

const RESOLUTION = 1.5;

/** Pictures that are painted once and then moved and faded by CSS, so that no script runs between commands. */
export class Sprites {
  readonly #painted = new Map<string, HTMLCanvasElement>();

  /** The canvas with this key. A canvas can be in one place only, so each thing has keys of its own. */
  keep(key: string, make: () => HTMLCanvasElement): HTMLCanvasElement {
    if (!this.#painted.has(key)) this.#painted.set(key, make());
    return this.#painted.get(key)!;
  }

  /** A picture so many tiles across, with its origin in the middle. */
  centred(key: string, paint: Paint, tiles = 2): HTMLCanvasElement {
    return this.keep(key, () => {
      const size = tiles * TILE;
      const paintFromMiddle: Paint = (pen) => {
        pen.translate(size / 2, size / 2);
        paint(pen);
      };
      const canvas = paintCanvas(size, size, paintFromMiddle, RESOLUTION);
      canvas.className = 'sprite';
      canvas.style.setProperty('--tiles', String(tiles));
      return canvas;
    });
  }
}
