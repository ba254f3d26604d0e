import type { Point } from '@playleaf/core/grid';
import { Container, Sprite, type Texture } from 'pixi.js';
import { paintBolt, paintGain, paintMark, paintRing, paintStrike } from '../../art/signs.ts';
import { WARNING_BEATS } from '../../rules/attacks.ts';
import type { Robot } from '../../rules/state.ts';
import { middleOfTile, TILE, type Sprites } from './sprites.ts';

type Flash = { sprite: Sprite; age: number; seconds: number; animate(share: number): void };

/** The marks of signalled attacks on the ground, and what flares up and fades above it. */
export class Flashes {
  readonly ground = new Container();
  readonly air = new Container();
  #flashes: Flash[] = [];

  constructor(private readonly sprites: Sprites) {}

  /** A mark fills up as its attack comes nearer. */
  markAttacks(robots: readonly Robot[], beatShare: number): void {
    const marks = robots.flatMap(({ attack }) =>
      (attack?.tiles ?? []).flatMap((tile) => [
        { tile, texture: this.sprites.get('mark', 1, paintMark), size: 1, alpha: 1 },
        {
          tile,
          texture: this.sprites.get('filling', 1, (pen) => paintStrike(pen, '#ff3b3b')),
          size: (WARNING_BEATS - attack!.beats + beatShare + 0.4) / (WARNING_BEATS + 0.4),
          alpha: 0.55,
        },
      ]),
    );
    const { ground } = this;
    while (ground.children.length > marks.length) ground.children.at(-1)!.destroy();
    marks.forEach(({ tile, texture, size, alpha }, index) => {
      const sprite = ground.children[index] ?? ground.addChild(new Sprite({ anchor: 0.5 }));
      Object.assign(sprite, { texture, alpha, scale: size, position: middleOfTile(tile) });
    });
  }

  strike(tiles: readonly Point[]): void {
    const texture = this.sprites.get('strike', 1, (pen) => paintStrike(pen, '#fff3c4'));
    for (const tile of tiles)
      this.#add(texture, tile, 0.3, (sprite, share) => sprite.scale.set(1 + share * 0.2));
  }

  bolt(from: Point, to: Point, colour: string): void {
    const texture = this.sprites.get(`bolt ${colour}`, 2, (pen) => paintBolt(pen, colour));
    const middle = { x: (from.x + to.x) / 2, y: (from.y + to.y) / 2 - 0.15 };
    this.#add(texture, middle, 0.22, (sprite, share) => {
      sprite.rotation = Math.atan2(to.y - from.y, to.x - from.x);
      sprite.scale.set(Math.hypot(to.x - from.x, to.y - from.y) / 2, 1 - share * 0.5);
    });
  }

  ring(at: Point, tiles: number): void {
    const texture = this.sprites.get('ring', 2, paintRing);
    this.#add(texture, at, 0.35, (sprite, share) => sprite.scale.set((0.3 + share * 0.7) * tiles));
  }

  /** Energy earned, as a number that floats up. The HUD and the narration tell it too. */
  gain(at: Point, energy: number): void {
    const texture = this.sprites.get(`gain ${energy}`, 2, (pen) => paintGain(pen, energy));
    const { y } = middleOfTile(at);
    this.#add(texture, at, 1.2, (sprite, share) => (sprite.y = y - TILE * (0.7 + share * 0.7)));
  }

  /** Returns whether any flash is left. */
  advance(seconds: number): boolean {
    this.#flashes = this.#flashes.filter((flash) => {
      const share = (flash.age += seconds) / flash.seconds;
      if (share >= 1) flash.sprite.destroy();
      else flash.animate(share);
      return share < 1;
    });
    return this.#flashes.length > 0;
  }

  #add(
    texture: Texture,
    at: Point,
    seconds: number,
    move: (sprite: Sprite, share: number) => void,
  ): void {
    const sprite = this.air.addChild(new Sprite({ texture, anchor: 0.5, ...middleOfTile(at) }));
    const animate = (share: number): void => {
      sprite.alpha = 1 - share * share;
      move(sprite, share);
    };
    this.#flashes.push({ sprite, age: 0, seconds, animate });
  }
}
