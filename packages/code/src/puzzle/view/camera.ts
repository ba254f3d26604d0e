import type { Point } from '@playleaf/core/grid';
import type { ReactiveController, ReactiveControllerHost } from 'lit';

const MAX_TILE = 64;
const CLOSE_TILE = 44;
/** This much of the outer wall, in tiles, may be cut off on each side. */
const CROP = 0.45;

/** Fits a whole level into its surface, or follows a point closely. */
export class Camera implements ReactiveController {
  zoomed = false;
  readonly #surface: HTMLElement;
  readonly #tiles: Point;
  readonly #observer: ResizeObserver;
  #size = { width: 0, height: 0 };

  constructor(host: ReactiveControllerHost, surface: HTMLElement, rows: readonly string[]) {
    this.#surface = surface;
    this.#tiles = { x: rows[0]!.length, y: rows.length };
    this.#observer = new ResizeObserver(([entry]) => {
      // A hidden tab has no size. Keeping the last one saves a jump when it comes back.
      if (entry!.contentRect.width === 0) return;
      this.#size = entry!.contentRect;
      host.requestUpdate();
    });
    host.addController(this);
  }

  /** The side of a tile, in pixels. */
  get tile(): number {
    const { width, height } = this.#size;
    const fit = Math.min(
      MAX_TILE,
      width / (this.#tiles.x - 2 * CROP),
      height / (this.#tiles.y - 2 * CROP),
    );
    return Math.floor(this.zoomed ? Math.max(CLOSE_TILE, fit * 1.5) : fit);
  }

  /** The style of the element that holds the level. */
  style(focus: Point): string {
    const { tile } = this;
    const shift = (room: number, tiles: number, at: number): number => {
      const spare = room - tiles * tile;
      return Math.round(
        this.zoomed && spare < 0
          ? Math.max(spare, Math.min(0, room / 2 - (at + 0.5) * tile))
          : spare / 2,
      );
    };
    const [x, y] = [
      shift(this.#size.width, this.#tiles.x, focus.x),
      shift(this.#size.height, this.#tiles.y, focus.y),
    ];
    return `font-size: ${tile}px; width: ${this.#tiles.x}em; height: ${this.#tiles.y}em; translate: ${x}px ${y}px;`;
  }

  hostConnected(): void {
    this.#observer.observe(this.#surface);
  }

  hostDisconnected(): void {
    this.#observer.disconnect();
  }
}
