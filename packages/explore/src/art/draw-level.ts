import type { Theme } from '@playleaf/core/common-settings';
import type { Level } from '../generate/level.ts';
import { at, newPen } from './strokes.ts';
import { grown } from './contour.ts';
import { paintRobot } from './robots.ts';
import { lamplight, paintShade } from './shade.ts';
import { Terrain } from './terrain.ts';
import { paintChest, paintDisk, paintExit, paintHalo } from './things.ts';

const MARGIN = 2;

/**
 * Draws a whole level as the game shows it, without the fog. The level is fitted into the canvas
 * at the size that the canvas has, and its surroundings fill the rest.
 */
export function drawLevel(canvas: HTMLCanvasElement, level: Level, theme: Theme = 'dungeon'): void {
  const [columns, rows] = [level.rows[0]!.length, level.rows.length];
  const scale = Math.min(canvas.width / (columns + MARGIN), canvas.height / (rows + MARGIN));
  const [width, height] = [Math.ceil(canvas.width / scale), Math.ceil(canvas.height / scale)];
  const area = grown({ x: (columns - width) >> 1, y: (rows - height) >> 1, width, height }, 1);
  const pen = canvas.getContext('2d')!;
  const terrain = new Terrain(level, theme);
  pen.save();
  pen.scale(scale, scale);
  pen.translate((canvas.width / scale - columns) / 2, (canvas.height / scale - rows) / 2);
  terrain.paint(pen, area);

  const shade = newPen(area.width, area.height);
  const image = shade.createImageData(area.width, area.height);
  paintShade(image, area, terrain, lamplight(terrain, area));
  shade.putImageData(image, 0, 0);
  pen.drawImage(shade.canvas, area.x, area.y, area.width, area.height);

  at(pen, level.exit.x + 0.5, level.exit.y + 0.5, () => paintExit(pen, true));
  for (const item of level.items.toSorted((a, b) => a.y - b.y)) {
    at(pen, item.x + 0.5, item.y + 0.5, () => {
      if (item.kind === 'guard') return paintRobot(pen, item.type, 'idle', 0);
      if (item.kind === 'chest') return paintChest(pen, item.loot, false);
      paintHalo(pen);
      paintDisk(pen);
    });
  }
  pen.restore();
}
