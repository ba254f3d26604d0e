import type { Theme } from '@playleaf/core/common-settings';
import { DIRECTIONS, type Direction, type Point } from '@playleaf/core/grid';
import { glow } from '@playleaf/shell/art/paint';
import { PALETTES } from '@playleaf/shell/art/palettes';
import type { Avatar } from '@playleaf/shell/player';
import { HeroSprite } from '@playleaf/shell/stage/hero-sprite';
import { Particles } from '@playleaf/shell/stage/particles';
import type { Frame, Scene, Stage } from '@playleaf/shell/stage/stage';
import { Sprite, type Container } from 'pixi.js';
import { sightRadius } from '../../rules/sight.ts';
import type { MazeEvent } from '../../rules/state.ts';
import { paintArrow } from '../art/things.ts';
import { TILE } from '../art/tiles.ts';
import type { Session } from '../../rules/session.ts';
import { Actors, centreOf } from './actors.ts';
import { atlasOn } from './atlas.ts';
import { Darkness } from './darkness.ts';
import { Terrain, type Viewport } from './terrain.ts';

/** What the scene needs of its view. */
export interface Subject {
  theme: Theme;
  avatar: Avatar;
  reducedMotion: boolean;
  compass(): Direction | undefined;
  /** Moves the game on, and returns whether it has more to do. */
  advance(seconds: number): boolean;
}

/** The maze as the torch shows it, with a camera that follows the hero. */
export class MazeScene implements Scene {
  readonly #terrain: Terrain;
  readonly #actors: Actors;
  readonly #darkness: Darkness;
  readonly #particles: Particles;
  readonly #hero: HeroSprite;
  readonly #torchlight: Sprite;
  readonly #arrow: Sprite;
  readonly #at: Point;
  readonly #camera: Point;
  readonly #pending: MazeEvent[] = [];
  #time = 0;
  #strides = 0;
  #shake = 0;
  #isFirst = true;

  constructor(
    private readonly root: Container,
    stage: Stage,
    private readonly session: Session,
    private readonly subject: Subject,
  ) {
    const { maze } = session.world;
    const { theme, avatar } = subject;
    const { light, dark } = PALETTES[theme];
    const atlas = atlasOn(stage);
    this.#terrain = new Terrain(stage, atlas, maze, theme);
    this.#actors = new Actors(atlas, maze, theme);
    this.#darkness = new Darkness(stage, maze, dark);
    this.#particles = new Particles(stage);
    this.#hero = new HeroSprite(stage, avatar, theme);
    this.#torchlight = new Sprite({
      texture: atlas('torchlight', (pen) => glow(pen, 64, 64, 64, light, 0.22), 128),
      anchor: 0.5,
      blendMode: 'add',
    });
    this.#arrow = new Sprite({ texture: atlas('arrow', paintArrow), anchor: { x: 0.5, y: 1.35 } });
    this.#at = centreOf(session.state.at);
    this.#camera = { ...this.#at };
    root.addChild(
      this.#terrain.layer,
      this.#torchlight,
      this.#actors.layer,
      this.#darkness.sprite,
      this.#hero,
      this.#arrow,
      this.#particles.layer,
    );
  }

  /** The events' sparks fly on the next frame that moves, which is after any dialog. */
  celebrate(events: readonly MazeEvent[]): void {
    if (!this.subject.reducedMotion) this.#pending.push(...events);
  }

  /** The tile under a point of the canvas. */
  tileAt(point: Point): Point {
    const { x, y } = this.root.toLocal(point);
    return { x: Math.floor(x / TILE), y: Math.floor(y / TILE) };
  }

  draw(frame: Frame): boolean {
    const { seconds } = frame;
    const { reducedMotion, advance, compass } = this.subject;
    const isBusy = seconds > 0 && advance(seconds);
    const { turn, world } = this.session;
    const ease = reducedMotion || this.#isFirst ? 1 : 1 - Math.exp(-8 * seconds);
    this.#isFirst = false;
    if (!reducedMotion) this.#time += seconds;
    if (seconds > 0) for (const event of this.#pending.splice(0)) this.#burst(event);
    this.#moveHero(seconds);

    const viewport = this.#moveCamera(frame, ease);
    const radius = sightRadius(world, turn.state);
    this.#terrain.show(viewport, turn.state, this.#time);
    this.#actors.show(viewport, turn, this.#time, ease);
    const isFading = this.#darkness.show(viewport, turn, radius, ease);
    const isSparkling = this.#particles.advance(seconds);
    this.#torchlight.position.copyFrom(this.#at);
    this.#torchlight.setSize(radius * TILE * (1.1 + 0.03 * Math.sin(this.#time * 11)));
    const way = compass();
    this.#arrow.visible = way !== undefined;
    this.#arrow.position.set(this.#at.x, this.#at.y - 8);
    this.#arrow.angle = way ? DIRECTIONS.indexOf(way) * 90 : 0;
    return !reducedMotion || isBusy || isFading || isSparkling;
  }

  #moveCamera({ seconds, width, height }: Frame, ease: number): Viewport {
    const { root } = this;
    const tilePixels = Math.round(Math.max(42, Math.min(84, Math.min(width, height) / 9.5)));
    const scale = tilePixels / TILE;
    const camera = this.#camera;
    camera.x += (this.#at.x - camera.x) * ease;
    camera.y += (this.#at.y - camera.y) * ease;
    this.#shake = Math.max(0, this.#shake - seconds);
    const jolt = 24 * this.#shake * Math.sin(this.#shake * 70);
    root.scale.set(scale);
    root.position.set(
      Math.round(width / 2 - camera.x * scale + jolt),
      Math.round(height / 2 - camera.y * scale),
    );
    const left = Math.floor(-root.x / tilePixels) - 1;
    const top = Math.floor(-root.y / tilePixels) - 1;
    return {
      left,
      top,
      right: left + Math.ceil(width / tilePixels) + 2,
      bottom: top + Math.ceil(height / tilePixels) + 2,
    };
  }

  /** The hero walks at an even pace, and hurries when keys have got ahead of it. */
  #moveHero(seconds: number): void {
    const { state, stepSeconds } = this.session;
    const { reducedMotion } = this.subject;
    const at = this.#at;
    const to = centreOf(state.at);
    const distance = Math.hypot(to.x - at.x, to.y - at.y);
    const reach = (Math.max(TILE, distance * 0.9) * seconds) / stepSeconds;
    const share = reducedMotion || distance <= reach ? 1 : reach / distance;
    at.x += (to.x - at.x) * share;
    at.y += (to.y - at.y) * share;
    this.#strides =
      distance < 0.01 || reducedMotion ? 0 : (this.#strides || 1) + (seconds * 2) / stepSeconds;
    this.#hero.pose(state.facing, this.#strides);
    this.#hero.position.set(at.x, at.y + 22);
  }

  #burst(event: MazeEvent): void {
    const { gold, magic, danger } = PALETTES[this.subject.theme];
    const at = centreOf(this.session.state.at);
    const isGreat =
      ['bought', 'level-up', 'exit-opened'].includes(event.type) ||
      (event.type === 'at-exit' && event.isOpen);
    if (isGreat)
      this.#particles.burst({
        ...at,
        colours: [magic, '#ffffff', gold],
        count: 40,
        speed: 320,
        size: 18,
      });
    if (event.type === 'coin')
      this.#particles.burst({ ...at, colours: [gold], count: 6, speed: 110, size: 11 });
    if (event.type === 'won')
      this.#particles.burst({ ...at, colours: [gold, '#ffffff'], count: 26, speed: 230 });
    if (event.type !== 'hurt') return;
    this.#particles.burst({ ...at, colours: [danger], count: 14 });
    this.#shake = 0.4;
  }
}
