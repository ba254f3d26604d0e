import { generateMaze } from '@playleaf/maze/generate/maze';
import { Map as RotMap } from 'rot-js';
import { medianMs, ms, type Row } from './measure.ts';

export function measure(): Row[] {
  const ours = medianMs(1000, (run) => generateMaze({ seed: `${run}`, size: 30 }));
  const peer = medianMs(200, () => new RotMap.IceyMaze(61, 61).create(() => undefined));
  return [
    {
      measure: 'Maze of size 30, with triggers, rooms and coins',
      result: ms(ours),
      baseline: `rot-js IceyMaze, walls only: ${ms(peer)}`,
      target: 'under 2 ms',
      met: ours < 2,
    },
  ];
}
