import { expect, it } from 'vitest';
import { generateCaves } from './caves.ts';
import { generateRooms } from './rooms.ts';
import { levelToSvg } from './svg.ts';

it.each([generateCaves, generateRooms])('prints every floor tile and every item', (generate) => {
  const level = generate({ seed: 'print' });
  const svg = levelToSvg(level);
  const floor = /<path d="([^"]*)"/.exec(svg)[1];
  const drawn = [...floor.matchAll(/h(\d+)/g)].reduce((sum, [, width]) => sum + width / 10, 0);
  expect(drawn).toBe(level.rows.join('').replaceAll('#', '').length);
  for (const { kind, x, y } of [...level.items, { kind: 'exit', ...level.exit }]) {
    expect(svg).toContain(`class="${kind}" transform="translate(${x * 10 + 5} ${y * 10 + 5})"`);
  }
});
