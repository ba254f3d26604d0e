import { step, type Direction, type Point } from '@playleaf/core/grid';
import { HeroSprite } from '@playleaf/shell/stage/hero-sprite';
import { Particles } from '@playleaf/shell/stage/particles';
import type { Frame, Scene, Stage } from '@playleaf/shell/stage/stage';
import { Container, Sprite } from 'pixi.js';
import { ROBOT_COLOURS } from '../../art/robots.ts';
import { paintArrow } from '../../art/signs.ts';
import { DISK_COLOUR, EXIT_COLOUR } from '../../art/things.ts';
import type { Rectangle } from '../../generate/level.ts';
import type { Action, Occurrence } from '../../rules/state.ts';
import type { ExploreView } from '../explore-view.ts';
import { Cast, FIGURE_SCALE, glide } from './cast.ts';
import { Chunks } from './chunks.ts';
import { Flashes } from './flashes.ts';
import { middleOfTile, Sprites, TILE } from './sprites.ts';
import { Veil } from './veil.ts';

/** So many tiles fit the screen's shorter side, which shows any robot that can strike. */
const TILES_IN_VIEW = 11.5;
const TILE_PIXELS = { least: 26, most: 64 };
const LANTERN_REACH = 5.5;
const ARROW_LOOKS_AHEAD = 6;
const GOLD = ['#ffd24d', '#fff6d6', '#ffb347'];

function facingOf({ x, y }: Point): Direction {
  if (Math.abs(x) >= Math.abs(y)) return x < 0 ? 'left' : 'right';
  return y < 0 ? 'up' : 'down';
}

/** The picture of one map. It holds no state of the game, only how far each sprite has got. */
export class ExploreScene implements Scene {
  readonly #world = new Container();
  readonly #sprites: Sprites;
  readonly #chunks: Chunks;
  readonly #veil: Veil;
  readonly #cast: Cast;
  readonly #flashes: Flashes;
  readonly #particles: Particles;
  readonly #hero: HeroSprite;
  readonly #arrow = new Sprite({ anchor: 0.5 });
  /** In tiles. */
  readonly #heroAt: Point;
  readonly #camera: Point;
  #facing: Direction = 'down';
  #time = 0;
  #hurt = 0;

  constructor(
    root: Container,
    stage: Stage,
    private readonly view: ExploreView,
  ) {
    const { expedition, settings, player } = view;
    this.#sprites = new Sprites(stage);
    this.#chunks = new Chunks(stage, expedition.world.level, settings.theme);
    this.#veil = new Veil(stage, this.#chunks.terrain, expedition.fog);
    this.#cast = new Cast(this.#sprites, expedition);
    this.#flashes = new Flashes(this.#sprites);
    this.#particles = new Particles(stage);
    this.#hero = this.#cast.layer.addChild(new HeroSprite(stage, player.avatar, settings.theme));
    this.#hero.scale.set(FIGURE_SCALE);
    this.#heroAt = { ...expedition.state.hero };
    this.#camera = { ...expedition.state.hero };
    root.addChild(this.#world);
    this.#world.addChild(this.#chunks.layer, this.#veil.sprite, this.#flashes.ground);
    this.#world.addChild(this.#cast.layer, this.#arrow, this.#flashes.air, this.#particles.layer);
  }

  /** Sets off the effects of a move. */
  show(occurred: readonly Occurrence[], action: Action): void {
    if (action.type === 'step') this.#facing = facingOf(action);
    if (!this.#world.destroyed) for (const occurrence of occurred) this.#showOne(occurrence);
  }

  draw({ seconds, width, height }: Frame): boolean {
    const { pilot, expedition, reducedMotion } = this.view;
    const isPiloting = pilot.advance(seconds);
    this.#time = reducedMotion ? 0 : this.#time + seconds;
    const isWalking = this.#drawHero(seconds);
    const fit = Math.round(Math.min(width, height) / TILES_IN_VIEW);
    const pixels = Math.max(TILE_PIXELS.least, Math.min(TILE_PIXELS.most, fit));
    const view = this.#aimCamera(seconds, pixels, width, height);

    this.#chunks.cover(view, pixels * Math.min(2, devicePixelRatio));
    const whole = {
      x: Math.floor(view.x) - 1,
      y: Math.floor(view.y) - 1,
      width: Math.ceil(view.width) + 3,
      height: Math.ceil(view.height) + 3,
    };
    this.#veil.cover(whole, this.#heroAt, LANTERN_REACH + expedition.world.power / 2);
    this.#flashes.markAttacks(expedition.state.robots, pilot.beatShare);
    this.#drawArrow(seconds);
    const stirring = [
      this.#cast.draw(view, seconds, this.#time),
      this.#flashes.advance(seconds),
      this.#particles.advance(seconds),
    ];
    return !reducedMotion || isPiloting || isWalking || stirring.includes(true);
  }

  #showOne(occurrence: Occurrence): void {
    const { state, world } = this.view.expedition;
    const flashes = this.#flashes;
    const source =
      'robot' in occurrence
        ? occurrence.robot
        : 'id' in occurrence
          ? world.things[occurrence.id]!
          : state.hero;
    const burst = (at: Point, colours: readonly string[], count: number): void => {
      if (!this.view.reducedMotion)
        this.#particles.burst({ ...middleOfTile(at), colours, count, size: 18 });
    };
    if ('energy' in occurrence && occurrence.energy > 0) {
      flashes.gain(occurrence.type === 'struck' ? state.hero : source, occurrence.energy);
    }
    switch (occurrence.type) {
      case 'disk':
      case 'finished':
        return burst(source, [DISK_COLOUR, EXIT_COLOUR, '#ffffff'], 28);
      case 'chest':
        return burst(source, GOLD, 22);
      case 'no-target':
        return flashes.ring(state.hero, 1.4);
      case 'pulsed':
      case 'switched-off':
        this.#facing = facingOf({ x: source.x - state.hero.x, y: source.y - state.hero.y });
        flashes.bolt(this.#heroAt, source, DISK_COLOUR);
        flashes.ring(source, 0.8);
        return burst(source, [DISK_COLOUR, '#ffffff'], occurrence.type === 'pulsed' ? 5 : 20);
      case 'struck':
        flashes.strike(occurrence.tiles);
        if (occurrence.robot.type === 'ranged')
          flashes.bolt(source, occurrence.tiles.at(-1)!, ROBOT_COLOURS.ranged);
        if (!occurrence.hit) return;
        this.#hurt = 0.5;
        return burst(state.hero, ['#ff7585', '#ffffff'], 14);
      case 'rescued':
        return flashes.ring(state.hero, 2);
    }
  }

  /** Returns whether the hero is still moving or flinching. */
  #drawHero(seconds: number): boolean {
    const { expedition, pilot } = this.view;
    const { hero } = expedition.state;
    const at = this.#heroAt;
    const gap = Math.hypot(hero.x - at.x, hero.y - at.y);
    // The sprite hurries when it has fallen behind, and jumps after a rescue or a walk made at once.
    const tiles =
      gap > 4 || seconds === 0 ? Infinity : (seconds / pilot.stepSeconds) * Math.max(1, gap / 1.5);
    const isWalking = glide(at, hero, tiles);
    if (gap > 4) Object.assign(this.#camera, hero);
    this.#hurt = Math.max(0, this.#hurt - seconds);
    const { x, y } = middleOfTile(at);
    this.#hero.position.set(x, y + TILE * 0.32);
    this.#hero.zIndex = at.y + 0.05;
    this.#hero.alpha = 1 - this.#hurt;
    this.#hero.pose(this.#facing, gap > 0 && (isWalking || this.#time > 0) ? this.#time * 11 : 0);
    return gap > 0 || this.#hurt > 0;
  }

  /** Returns what is in view, in tiles. */
  #aimCamera(seconds: number, pixels: number, width: number, height: number): Rectangle {
    const camera = this.#camera;
    const isStill = this.#time === 0;
    const pull = isStill ? 1 : 1 - Math.exp(-seconds * 9);
    camera.x += (this.#heroAt.x - camera.x) * pull;
    camera.y += (this.#heroAt.y - camera.y) * pull;
    const shake = isStill ? 0 : Math.sin(this.#time * 60) * this.#hurt * 10;
    const left = Math.round((camera.x + 0.5) * pixels - width / 2 + shake);
    const top = Math.round((camera.y + 0.5) * pixels - height / 2);
    this.#world.scale.set(pixels / TILE);
    this.#world.position.set(-left, -top);
    return { x: left / pixels, y: top / pixels, width: width / pixels, height: height / pixels };
  }

  /** The arrow follows the walk to the goal and not the straight line, which hills may block. */
  #drawArrow(seconds: number): void {
    const { expedition } = this.view;
    const { hero, robots } = expedition.state;
    const way = expedition.wayToGoal(ARROW_LOOKS_AHEAD);
    const ahead = way.reduce((at, direction) => step(at, direction), hero);
    const colour = expedition.hasAllDisks ? EXIT_COLOUR : DISK_COLOUR;
    const arrow = this.#arrow;
    const turn = Math.atan2(ahead.y - hero.y, ahead.x - hero.x) - arrow.rotation;
    const ease = this.#time === 0 ? 1 : Math.min(1, seconds * 10);
    arrow.rotation += Math.atan2(Math.sin(turn), Math.cos(turn)) * ease;
    arrow.texture = this.#sprites.get(`arrow ${colour}`, 1, (pen) => paintArrow(pen, colour));
    arrow.visible = way.length > 1 && !robots.some(({ attack }) => attack);
    const { x, y } = middleOfTile(this.#heroAt);
    const radius = TILE * (1.25 + Math.sin(this.#time * 5) * 0.06);
    arrow.position.set(
      x + Math.cos(arrow.rotation) * radius,
      y - TILE * 0.15 + Math.sin(arrow.rotation) * radius,
    );
  }
}
