// Runs every bench/*.bench.ts, or those named as arguments, and prints one Markdown table.
import { readdirSync } from 'node:fs';
import { cpus } from 'node:os';
import type { Row } from './measure.ts';

const wanted = process.argv.slice(2);
const files = readdirSync(new URL('.', import.meta.url))
  .filter((file) => file.endsWith('.bench.ts'))
  .filter((file) => wanted.length === 0 || wanted.includes(file.replace('.bench.ts', '')));

console.log(`${cpus().length} cores, ${cpus()[0]?.model}, Node ${process.version}\n`);
console.log('| Measure | Result | Peer or baseline | Target | Met |\n|---|---|---|---|---|');
for (const file of files) {
  const { measure } = (await import(`./${file}`)) as { measure(): Row[] | Promise<Row[]> };
  for (const row of await measure()) {
    const met = row.met === undefined ? '' : row.met ? 'yes' : '**no**';
    console.log(`| ${[row.measure, row.result, row.baseline, row.target, met].join(' | ')} |`);
  }
}
