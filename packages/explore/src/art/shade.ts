import type { Point } from '@playleaf/core/grid';
import type { Rectangle } from '../generate/level.ts';
import { channels, mix } from './strokes.ts';
import { LAMP_REACH } from './lamps.ts';
import type { Terrain } from './terrain.ts';

const NIGHT = 0.66;

export type Light = Point & { reach: number };

/** The lights that never move in an area: none by day. */
export function lamplight(terrain: Terrain, area: Rectangle): Light[] {
  if (terrain.level.time === 'day') return [];
  return [terrain.level.start, ...terrain.lampsNear(area)].map(({ x, y }) => ({
    x,
    y: y + 0.3,
    reach: LAMP_REACH + 1,
  }));
}

/**
 * Fills `image`, a pixel for each tile from `corner` on, with the dark of night and the fog.
 * Stretched smoothly over the map, it makes light fall off. `known` runs from 0 in fog to 1.
 */
export function paintShade(
  image: ImageData,
  corner: Point,
  { level, scenery }: Terrain,
  lights: readonly Light[],
  known: (x: number, y: number) => number = () => 1,
): void {
  const { width, height, data } = image;
  const dark = new Float32Array(width * height).fill(level.time === 'night' ? NIGHT : 0);
  for (const { x, y, reach } of lights) {
    const [across, down] = [x - corner.x, y - corner.y];
    for (
      let row = Math.max(0, Math.ceil(down - reach));
      row < Math.min(height, down + reach);
      row++
    ) {
      for (
        let column = Math.max(0, Math.ceil(across - reach));
        column < Math.min(width, across + reach);
        column++
      ) {
        const far = Math.min(1, ((column - across) ** 2 + (row - down) ** 2) / (reach * reach));
        dark[row * width + column]! *= far * (2 - far);
      }
    }
  }
  const isMisty = level.time === 'day' && level.terrain === 'caves';
  const fog = channels(isMisty ? scenery.mist : scenery.fog);
  const night = level.time === 'night' ? channels(mix(scenery.fog, '#101a78', 0.55)) : fog;
  for (let tile = 0; tile < dark.length; tile++) {
    const x = corner.x + (tile % width);
    const y = corner.y + Math.floor(tile / width);
    const seen = known(x, y);
    const billow =
      isMisty && seen < 1
        ? 1 + (Math.sin(x * 0.5 + Math.sin(y * 0.6) * 2) + Math.sin(y * 0.8 + x * 0.23)) * 0.035
        : 1;
    for (let channel = 0; channel < 3; channel++) {
      data[tile * 4 + channel] =
        (fog[channel]! + (night[channel]! - fog[channel]!) * seen) * billow;
    }
    data[tile * 4 + 3] = 255 * (1 - seen * (1 - dark[tile]!));
  }
}
