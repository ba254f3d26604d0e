import type { Theme } from '@playleaf/core/common-settings';
import type { Point } from '@playleaf/core/grid';
import { type Pen } from '@playleaf/shell/art/paint';
import type { Level, Rectangle } from '../generate/level.ts';
import { at } from './strokes.ts';
import { Building } from './building.ts';
import { SCENERY, type Scenery } from './colours.ts';
import { forTiles, grown } from './contour.ts';
import { LAMP_REACH, paintLamp, paintLamplight } from './lamps.ts';
import { Land } from './land.ts';
import { paintStart } from './things.ts';
import { Grove } from './trees.ts';

/** All of a level that never moves. Painting an area costs the same on a map of any size. */
export class Terrain {
  readonly level: Level;
  readonly scenery: Scenery;
  readonly #ground: Land | Building;
  readonly #lamps: ReadonlySet<number>;

  constructor(level: Level, theme: Theme) {
    this.level = level;
    this.scenery = SCENERY[theme];
    const grove = new Grove(this.scenery, level.seed);
    this.#ground =
      level.terrain === 'caves'
        ? new Land(level, this.scenery, grove)
        : new Building(level, this.scenery, grove);
    this.#lamps = new Set(level.lamps.map(({ x, y }) => y * 4096 + x));
  }

  /** The lamps whose light reaches an area. */
  lampsNear(area: Rectangle): Point[] {
    const lamps: Point[] = [];
    forTiles(grown(area, LAMP_REACH + 1), (x, y) => {
      if (this.#lamps.has(y * 4096 + x)) lamps.push({ x, y });
    });
    return lamps;
  }

  /** Paints at least this area, in tiles. The canvas's edge or a clip must cut off the rest. */
  paint(pen: Pen, area: Rectangle): void {
    const { start, time } = this.level;
    this.#ground.paint(pen, area);
    at(pen, start.x + 0.5, start.y + 0.5, () => paintStart(pen));
    for (const { x, y } of this.lampsNear(area)) {
      at(pen, x + 0.5, y + 0.45 - this.#ground.rise(x, y), () => {
        if (time === 'night') paintLamplight(pen, this.scenery);
        paintLamp(pen, this.scenery, time === 'night');
      });
    }
  }
}
