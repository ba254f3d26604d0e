import { codeGame } from '@playleaf/code/game';
import { codeSettings } from '@playleaf/code/settings';
import { readSettings } from '@playleaf/core/settings';
import { mkdtemp, readFile, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { describe, expect, it, onTestFinished } from 'vitest';
import { generatePuzzle, isPuzzleSolved } from '../entries/generate.ts';
import { puzzleGenerator } from './generate-puzzle.ts';
import { generateCommand } from './generate.ts';

const page = await readFile('docs/code-puzzles.md', 'utf8');
const examples = (language) =>
  [...page.matchAll(new RegExp(`\`\`\`${language}\n([^]+?)\`\`\``, 'g'))].map(([, text]) => text);

describe("the puzzles' manual", () => {
  it.each(examples('html'))('has a tag whose own solution earns full marks: %#', (tag) => {
    const attributes = [.../<play-code ([^>]+)>/.exec(tag)[1].matchAll(/(\w+)(?:="([^"]*)")?/g)];
    const given = Object.fromEntries(attributes.map(([, name, value = '']) => [name, value]));
    const solution = /<pre data-solution>([^]+)<\/pre/.exec(tag)?.[1];
    const settings = codeGame.prepare(readSettings(codeSettings, { ...given, solution }), []);
    const { spec, type } = codeGame.task({ settings, seed: 'a', secret: 'b', bank: [] }, 0, []);
    const { solution: source, commands } = spec.level;
    expect(codeGame.taskTypes[type].mark(spec, { source, commands }).credit).toBe(1);
  });

  it.each(examples('python'))('has a loop that stops the block at 3: %#', (solution) => {
    expect(generatePuzzle({ solution }).commands).toEqual([
      { object: 'block1', action: 'stop', tick: 3 },
    ]);
  });

  it('has a script that prints what its comments say', () => {
    const [script] = examples('js');
    const printed = [];
    const run = new Function(
      'generatePuzzle',
      'isPuzzleSolved',
      'console',
      script.replace(/^import .*/, ''),
    );
    run(generatePuzzle, isPuzzleSolved, { log: (value) => printed.push(value) });
    const comments = [...script.matchAll(/\/\/ (.+)/g)].map(([, value]) => value);
    expect(printed).toEqual(new Function(`return [${comments}]`)());
  });

  it('has commands that write a level and a plan', async () => {
    const folder = await mkdtemp(join(tmpdir(), 'playleaf-puzzle-'));
    onTestFinished(() => rm(folder, { recursive: true }));
    const [input, output] = [join(folder, 'solution.py'), join(folder, 'out')];
    await writeFile(input, 'block1.move_up()\r\n');
    const written = [];
    for (const line of examples('sh')[0].trim().split('\n')) {
      const words = line
        .match(/"[^"]+"|\S+/g)
        .map((word) => (word === 'solution.py' ? input : word.replaceAll('"', '')));
      await generateCommand([puzzleGenerator]).parseAsync([...words.slice(2), '--out', output], {
        from: 'user',
      });
      written.push(await readFile(output, 'utf8'));
    }
    expect(JSON.parse(written[0])).toEqual(
      generatePuzzle({ solution: 'block1.move_up()', seed: 'week-3' }),
    );
    expect(written[1]).toMatch(/^<svg [^]+>block2<[^]+>exit</);
  });
});
