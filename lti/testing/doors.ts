import { mkdtemp, readFile, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** A new folder with the game of docs/writing-a-game.md, put together as that page says. */
export async function writeDoors(more: Record<string, string> = {}): Promise<string> {
  const page = await readFile(new URL('../../docs/writing-a-game.md', import.meta.url), 'utf8');
  const file = (name: string) => new RegExp(`// doors/${name}\n([^]*?)\`\`\``).exec(page)![1]!;
  const view = /class DoorsView[^]*?(?=const doors)/.exec(page)![0];
  const files = {
    'game.js': file('game.js'),
    'entry.js': file('entry.js').replace(/\/\/ DoorsView.*/, () => view),
    ...more,
  };
  const folder = await mkdtemp(join(tmpdir(), 'playleaf-doors-'));
  for (const [name, text] of Object.entries(files)) await writeFile(join(folder, name), text);
  return folder;
}
