import { generateCaves } from '@playleaf/explore/generate/caves';
import { generateRooms } from '@playleaf/explore/generate/rooms';
import * as rot from 'rot-js';
import { measureFrames } from './explore-frames.ts';
import { medianMs, ms, percentile, type Row } from './measure.ts';

/** The same automaton in rot-js, joined up, with none of the hills, trees or placement. */
function rotCaves(size: number, seed: number): void {
  rot.RNG.setSeed(seed + 1);
  const map = new rot.Map.Cellular(size, size, { born: [5, 6, 7, 8], survive: [4, 5, 6, 7, 8] });
  map.randomize(0.47);
  for (let pass = 0; pass < 5; pass++) map.create();
  map.connect(() => undefined, 0);
}

/** Processor time for one run, as the mean of a batch, so that garbage collection counts. */
function cpuMs(runs: number, round: number, work: (seed: number) => unknown): number {
  const before = process.cpuUsage();
  for (let run = 0; run < runs; run++) work(round * runs + run);
  const { user, system } = process.cpuUsage(before);
  return (user + system) / 1000 / runs;
}

export async function measure(): Promise<Row[]> {
  const caves = (size: number) => (seed: number) =>
    generateCaves({ seed: `${seed}`, width: size, height: size });
  // The four take turns, so that a busy moment on the machine slows them alike.
  const rounds = Array.from({ length: 11 }, (_, round) => [
    cpuMs(3, round, (seed) => rotCaves(128, seed)),
    cpuMs(64, round, caves(128)),
    cpuMs(16, round, caves(256)),
    cpuMs(4, round, caves(512)),
  ]).slice(2);
  const median = (column: number): number =>
    percentile(
      rounds.map((times) => times[column]!),
      0.5,
    );
  const [theirs, ours, larger, largest] = [median(0), median(1), median(2), median(3)];
  const growth = largest / 16 / ours;
  return [
    {
      measure: 'A whole cave level, 128×128',
      result: `${ms(ours)}, ${(theirs / ours).toFixed(0)} times faster`,
      baseline: `rot-js Cellular, five passes and connect: ${ms(theirs)}`,
      target: '20 times faster',
      met: theirs / ours >= 20,
    },
    {
      measure: 'A whole cave level, 512×512',
      result: `${ms(largest)}, ${growth.toFixed(2)} times the time a tile`,
      baseline: `128×128: ${ms(ours)}; 256×256: ${ms(larger)}`,
      target: 'linear: at most 1.25 times',
      met: growth <= 1.25,
    },
    {
      measure: 'A level of 12 rooms',
      result: ms(medianMs(300, (run) => generateRooms({ seed: `${run}` }))),
    },
    ...(await measureFrames()),
  ];
}
