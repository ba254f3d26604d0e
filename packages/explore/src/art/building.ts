import { box, glow, oval, type Pen } from '@playleaf/shell/art/paint';
import type { Rectangle, RoomLevel } from '../generate/level.ts';
import { ROOM_SIZE } from '../generate/rooms/piece.ts';
import { at, darker, dot, lighter, mix, polyline, rectangle, SHADOW, speckle } from './strokes.ts';
import type { Scenery } from './colours.ts';
import { contour, forTiles, grown } from './contour.ts';
import { FURNITURE } from './furniture.ts';
import { crack, pebbles, strew } from './litter.ts';
import { wildShape, type Grove } from './trees.ts';
import { paintWall } from './walls.ts';

/** Paints a level of rooms: what lies outside, the floors, the walls and the furniture. */
export class Building {
  constructor(
    private readonly level: RoomLevel,
    private readonly scenery: Scenery,
    private readonly grove: Grove,
  ) {}

  rise(): number {
    return 0;
  }

  paint(pen: Pen, area: Rectangle): void {
    const { scenery } = this;
    const isWall = (x: number, y: number): boolean => this.#sign(x, y) === '#';
    this.#paintOutside(pen, area);
    forTiles(grown(area, 1), (x, y) => {
      const sign = this.#sign(x, y);
      if (sign === '~') this.#paintPool(pen, x, y);
      else if (sign !== '-' && sign !== '#') this.#paintFloor(pen, x, y);
      if (isWall(x, y - 1)) rectangle(pen, x, y, 1, 0.26, SHADOW);
      const below = isWall(x, y - 1) ? 0.26 : 0;
      if (isWall(x - 1, y)) rectangle(pen, x, y + below, 0.2, 1 - below, SHADOW);
    });
    forTiles(grown(area, 2, 3), (x, y) => {
      const sign = this.#sign(x, y);
      const furniture = FURNITURE[sign];
      const joins = (dx: number, dy: number): boolean => this.#sign(x + dx, y + dy) === sign;
      if (sign === '#') paintWall(pen, scenery, x, y, isWall);
      else if (furniture)
        at(pen, x + 0.5, y + 0.5, () => furniture(pen, scenery, speckle(x, y), joins));
      else if (this.#hasTree(x, y)) this.grove.plant(pen, wildShape(x, y), x, y, 0);
    });
  }

  #sign(x: number, y: number): string {
    return this.level.plan[y]?.[x] ?? '-';
  }

  #hasTree(x: number, y: number): boolean {
    const density = 0.1 + speckle(Math.floor((x + y) / 7), Math.floor((x - y) / 7), 4) * 0.8;
    if (this.scenery.theme !== 'forest' || (x + y) & 1 || speckle(x, y, 5) >= density) return false;
    return [-1, 0, 1].every(
      (dx) => this.#sign(x + dx, y) === '-' && this.#sign(x + dx, y - 1) === '-',
    );
  }

  #paintOutside(pen: Pen, area: Rectangle): void {
    const { scenery } = this;
    const { outside } = scenery;
    const wide = grown(area, 3);
    rectangle(pen, wide.x, wide.y, wide.width, wide.height, outside);
    if (scenery.theme === 'space') {
      forTiles(grown(area, 6), (x, y) => {
        const luck = speckle(x, y, 6);
        if (luck < 0.012) glow(pen, x, y, 6, luck < 0.006 ? '#7a4fd0' : '#2f7fc0', 0.28);
      });
      forTiles(grown(area, 1), (x, y) => {
        const luck = speckle(x, y, 7);
        if (luck < 0.4)
          dot(
            pen,
            x + speckle(x, y, 8),
            y + speckle(x, y, 9),
            0.015 + luck * luck * 0.3,
            '#dfe8ff',
          );
      });
      return;
    }
    pen.fillStyle = lighter(outside, 0.05);
    pen.fill(
      contour(wide, (x, y) => speckle(x >> 1, y >> 1, 6) + speckle(x, y, 7) * 0.5 < 0.62, 6),
    );
    const rubble = {
      ...scenery,
      ground: outside,
      growth: outside,
      hills: scenery.hills.map((hill) => mix(hill, outside, 0.7)),
    };
    forTiles(grown(area, 1), (x, y) => {
      if (this.#sign(x, y) !== '-' || speckle(x, y, 8) > 0.2) return;
      strew(pen, rubble, x, y, scenery.theme === 'dungeon' ? [pebbles, crack] : undefined);
    });
  }

  /** A post or a spot lies on carpet if the tiles round it do. */
  #isCarpet(x: number, y: number): boolean {
    const sign = this.#sign(x, y);
    if (sign !== 'g' && sign !== '*') return sign === '=';
    return [-1, 1].some((by) => this.#sign(x + by, y) === '=' || this.#sign(x, y + by) === '=');
  }

  #paintFloor(pen: Pen, x: number, y: number): void {
    const { scenery } = this;
    if (this.#isCarpet(x, y)) return this.#paintCarpet(pen, x, y);
    // Each room's floor leans to a colour of its own.
    const room = speckle(Math.floor(x / ROOM_SIZE), Math.floor(y / ROOM_SIZE), 50);
    const floor = mix(
      scenery.floor,
      [scenery.furniture, scenery.water, scenery.bare, scenery.wall][Math.floor(room * 4)]!,
      0.16,
    );
    const luck = speckle(x, y, 51);
    rectangle(
      pen,
      x,
      y,
      1.015,
      1.015,
      scenery.theme === 'forest' ? scenery.trim : darker(floor, 0.22),
    );
    const isSplit = scenery.theme !== 'space' && luck < 0.4;
    for (const [top, tall] of isSplit
      ? ([
          [0, 0.5],
          [0.5, 0.5],
        ] as const)
      : ([[0, 1]] as const)) {
      const slab = lighter(floor, speckle(x, y, 52 + top * 2) * 0.13);
      box(
        pen,
        x + 0.025,
        y + top + 0.025,
        0.95,
        tall - 0.05,
        scenery.theme === 'forest' ? 0.16 : 0.05,
        slab,
      );
    }
    if (scenery.theme !== 'space') {
      if (luck > 0.86)
        strew(
          pen,
          scenery,
          x,
          y,
          scenery.theme === 'dungeon' ? [crack, crack, pebbles] : undefined,
        );
    } else if (luck > 0.92) {
      for (const slot of [0.28, 0.43, 0.58])
        box(pen, x + 0.22, y + slot, 0.56, 0.08, 0.04, darker(floor, 0.35));
    } else
      for (const rivet of [0.13, 0.87]) dot(pen, x + rivet, y + rivet, 0.03, darker(floor, 0.2));
  }

  #paintCarpet(pen: Pen, x: number, y: number): void {
    const { scenery } = this;
    const { carpet, trim } = scenery;
    rectangle(pen, x, y, 1.015, 1.015, carpet);
    if (scenery.theme === 'forest') return strew(pen, scenery, x, y);
    polyline(
      pen,
      [
        x + 0.5,
        y + 0.28,
        x + 0.72,
        y + 0.5,
        x + 0.5,
        y + 0.72,
        x + 0.28,
        y + 0.5,
        x + 0.5,
        y + 0.28,
      ],
      lighter(carpet, 0.12),
      0.04,
    );
    if (!this.#isCarpet(x, y - 1)) rectangle(pen, x, y, 1, 0.07, trim);
    if (!this.#isCarpet(x, y + 1)) rectangle(pen, x, y + 0.93, 1, 0.07, trim);
    if (!this.#isCarpet(x - 1, y)) rectangle(pen, x, y, 0.07, 1, trim);
    if (!this.#isCarpet(x + 1, y)) rectangle(pen, x + 0.93, y, 0.07, 1, trim);
  }

  #paintPool(pen: Pen, x: number, y: number): void {
    const { water, floor, theme, leaves } = this.scenery;
    const isDry = (dx: number, dy: number): boolean => !'~#'.includes(this.#sign(x + dx, y + dy));
    const kerb = lighter(floor, 0.35);
    const luck = speckle(x, y, 53);
    rectangle(pen, x, y, 1.015, 1.015, darker(water, 0.15));
    polyline(
      pen,
      [x + 0.2 + luck * 0.2, y + 0.5 + luck * 0.25, x + 0.5 + luck * 0.2, y + 0.5 + luck * 0.25],
      lighter(water, 0.4),
      0.04,
    );
    if (theme === 'forest' && luck < 0.3) oval(pen, x + 0.55, y + 0.55, 0.2, 0.14, leaves[3]!);
    if (isDry(0, -1)) {
      rectangle(pen, x, y, 1, 0.32, darker(water, 0.5));
      rectangle(pen, x, y, 1, 0.11, kerb);
    }
    if (isDry(0, 1)) rectangle(pen, x, y + 0.89, 1, 0.11, kerb);
    if (isDry(-1, 0)) rectangle(pen, x, y, 0.11, 1, kerb);
    if (isDry(1, 0)) rectangle(pen, x + 0.89, y, 0.11, 1, kerb);
  }
}
