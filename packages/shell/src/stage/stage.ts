import type { ReactiveController, ReactiveControllerHost } from 'lit';
import { CanvasSource, Container, Texture } from 'pixi.js';
import { paintCanvas, type Paint } from '../art/paint.ts';
import { openRenderer, type OpenRenderer } from './renderer.ts';

export interface Frame {
  /** Since the last frame, at most a tenth. Zero when the picture is only being redrawn. */
  seconds: number;
  /** In CSS pixels. */
  width: number;
  height: number;
}

export interface Scene {
  /** Brings the picture up to date. Returns whether it is still moving and wants another frame. */
  draw(frame: Frame): boolean;
}

/** Fills `root` from the game's state. It runs again whenever the stage needs a new renderer. */
export type BuildScene = (root: Container, stage: Stage) => Scene;

/**
 * A pixi canvas that draws on demand, and never while paused, hidden or scrolled away. It lets go of
 * its renderer when it leaves the page, and carries on with a 2D canvas if its WebGL context is lost.
 */
export class Stage implements ReactiveController {
  /** Put this in the template. It holds the canvas and takes the focus. Give it an `ariaLabel`. */
  readonly surface: HTMLElement = document.createElement('div');

  #live?: OpenRenderer & { root: Container; scene: Scene };
  #textures = new Set<Texture>();
  #session?: AbortController;
  #size = { width: 0, height: 0 };
  #isInView = true;
  #isStale = true;
  #request = 0;
  #lastTime?: number;

  constructor(
    private readonly host: ReactiveControllerHost & { paused?: boolean },
    private readonly build: BuildScene,
  ) {
    Object.assign(this.surface, {
      className: 'stage',
      role: 'application',
      tabIndex: 0,
    });
    this.surface.dataset.focus = '';
    host.addController(this);
  }

  /** Paints a texture once. The stage frees it with the scene; `free` does so sooner. */
  bake(width: number, height: number, paint: Paint, resolution = 1): Texture {
    const resource = paintCanvas(width, height, paint, resolution);
    const texture = new Texture({ source: new CanvasSource({ resource, resolution }) });
    this.#textures.add(texture);
    return texture;
  }

  free(texture: Texture): void {
    if (this.#textures.delete(texture)) texture.destroy(true);
  }

  /** Asks for a frame. Every update of the host does too. */
  invalidate(): void {
    const canDraw = this.#live && this.#isInView && this.#size.width > 0 && this.#size.height > 0;
    if (canDraw && (this.#isStale || !this.host.paused))
      this.#request ||= requestAnimationFrame(this.#draw);
  }

  /** Builds the scene again, as for a new level. */
  rebuild(): void {
    if (!this.#live) return;
    this.#dropScene();
    Object.assign(this.#live, this.#makeScene());
    this.#redraw();
  }

  hostConnected(): void {
    void this.#open(true);
  }

  hostUpdated(): void {
    this.invalidate();
  }

  hostDisconnected(): void {
    this.#session?.abort();
  }

  async #open(allowWebgl: boolean): Promise<void> {
    this.#session?.abort();
    const { signal } = (this.#session = new AbortController());
    const opened = await openRenderer(allowWebgl);
    if (signal.aborted) return opened.close();
    const canvas = opened.renderer.canvas;
    this.#live = { ...opened, ...this.#makeScene() };
    canvas.ariaHidden = 'true';
    canvas.addEventListener('webglcontextlost', () => void this.#open(false), { signal });
    this.surface.replaceChildren(canvas);

    const sizes = new ResizeObserver((entries) => {
      const { width, height } = entries.at(-1)!.contentRect;
      this.#size = { width: Math.ceil(width), height: Math.ceil(height) };
      this.#redraw();
    });
    const views = new IntersectionObserver((entries) => {
      this.#isInView = entries.at(-1)!.isIntersecting;
      this.invalidate();
    });
    for (const observer of [sizes, views]) observer.observe(this.surface);
    signal.addEventListener('abort', () => {
      for (const observer of [sizes, views]) observer.disconnect();
      cancelAnimationFrame(this.#request);
      this.#dropScene();
      opened.close();
      this.#request = 0;
      this.#live = this.#lastTime = undefined;
    });
  }

  #makeScene(): { root: Container; scene: Scene } {
    const root = new Container();
    return { root, scene: this.build(root, this) };
  }

  #dropScene(): void {
    this.#live?.root.destroy({ children: true });
    for (const texture of this.#textures) this.free(texture);
  }

  /** A new or resized canvas is blank, so it gets one frame even while paused. */
  #redraw(): void {
    this.#isStale = true;
    this.invalidate();
  }

  readonly #draw = (time: number): void => {
    this.#request = 0;
    const live = this.#live;
    const { paused } = this.host;
    const last = this.#lastTime ?? time - 16;
    this.#lastTime = undefined;
    if (!live || (paused && !this.#isStale)) return;
    const { width, height } = this.#size;
    if (this.#isStale) live.renderer.resize(width, height, Math.min(2, devicePixelRatio));
    this.#isStale = false;
    const seconds = paused ? 0 : Math.min(0.1, (time - last) / 1000);
    const isMoving = live.scene.draw({ seconds, width, height });
    live.renderer.render(live.root);
    if (isMoving) this.invalidate();
    if (this.#request) this.#lastTime = time;
  };
}
