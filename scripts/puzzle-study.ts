// Measures the eight sample puzzles, and writes the table and the plot of docs/code-puzzles.md.
import { readFile, writeFile } from 'node:fs/promises';
import { cpus } from 'node:os';
import { generatePuzzle } from '@playleaf/code/puzzle/generate/puzzle';
import { walkableRows } from '@playleaf/code/puzzle/rules/ground';
import { isActor, type PuzzleLevel } from '@playleaf/code/puzzle/rules/level';
import { footprint, startingPose } from '@playleaf/code/puzzle/rules/motion';
import { isPuzzleSolved } from '@playleaf/code/puzzle/rules/solved';
import { replay } from '@playleaf/code/puzzle/rules/world';
import { plotTiles, type Tiles } from '@playleaf/code/puzzle/study/plot';
import { SAMPLES, type Sample } from '@playleaf/code/puzzle/study/samples';
import { searchSolutions, survivesOmission } from '@playleaf/code/puzzle/study/solver';
import { ms, percentile } from '../bench/measure.ts';

const SEEDS = 1000;
const PAGE = 'docs/code-puzzles.md';

/** The fastest of three, so that other work on the machine counts for little. */
function timeOf(sample: Sample, seed: string): number {
  const times = [1, 2, 3].map(() => {
    const start = performance.now();
    generatePuzzle({ ...sample, seed });
    return performance.now() - start;
  });
  return Math.min(...times);
}

function tilesOf(level: PuzzleLevel): Tiles {
  const solved = walkableRows(level, replay(level, level.commands));
  const used = level.items
    .filter(({ kind }) => kind !== 'chasm')
    .flatMap((item) =>
      isActor(item) ? (item.track ?? footprint(item, startingPose(item))) : item,
    );
  return {
    walkable: solved.join('').replaceAll('#', '').length,
    interactive: new Set(used.map(({ x, y }) => `${x} ${y}`)).size,
  };
}

function study(sample: Sample): { row: string; tiles: Tiles[] } {
  const seeds = Array.from({ length: SEEDS }, (_, seed) => String(seed));
  const levels = seeds.map((seed) => generatePuzzle({ ...sample, seed }));
  const searches = levels.map((level) => searchSolutions(level, level.commands));
  const share = (flags: boolean[]): string => `${(100 * flags.filter(Boolean).length) / SEEDS}%`;
  const median = (values: number[]): number => percentile(values, 0.5);
  const cells = [
    sample.title,
    ms(median(seeds.map((seed) => timeOf(sample, seed)))),
    share(levels.map((level) => isPuzzleSolved(level, level.commands))),
    share(searches.map(({ alternatives }) => alternatives > 0)),
    share(searches.map(({ shorter }) => shorter > 0)),
    share(levels.map((level) => survivesOmission(level, level.commands))),
    `${median(levels.map(({ rows }) => rows[0]!.length))} × ${median(levels.map(({ rows }) => rows.length))}`,
  ];
  return { row: `| ${cells.join(' | ')} |`, tiles: levels.map(tilesOf) };
}

const results = SAMPLES.map((sample) => ({ title: sample.title, ...study(sample) }));
const table = [
  '| Solution | Median time | Solvable | Equal-length alternative | Shorter solution | Solved with commands left out | Median size |',
  '|---|--:|--:|--:|--:|--:|--:|',
  ...results.map(({ row }) => row),
  `\nMeasured on ${cpus()[0]?.model.trim()}, Node ${process.version}.`,
].join('\n');
const page = await readFile(PAGE, 'utf8');
await writeFile(PAGE, page.replace(/(?<=<!-- study -->)[^]*(?=<!-- end -->)/, `\n\n${table}\n\n`));
await writeFile('docs/images/puzzle-tiles.svg', plotTiles(results));
console.log(table);
