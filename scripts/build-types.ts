// Writes dist/types. The workspaces are not published, so their names become relative paths.
import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join, relative, sep } from 'node:path';

const OUT = 'dist/types';

export function buildTypes(): void {
  const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc');
  execFileSync(process.execPath, [tsc, '--project', 'tsconfig.types.json'], { stdio: 'inherit' });
  for (const name of readdirSync(OUT, { recursive: true, encoding: 'utf8' })) {
    if (!name.endsWith('.d.ts')) continue;
    const file = join(OUT, name);
    const pathTo = (workspace: string, module: string): string =>
      `./${relative(dirname(file), join(OUT, 'packages', workspace, 'src', module)).replaceAll(sep, '/')}.js`;
    const text = readFileSync(file, 'utf8')
      .replace(/(?<=['"])@playleaf\/(\w+)\/([\w/-]+)/g, (_, workspace, module) =>
        pathTo(workspace, module),
      )
      .replace(/(['"]\.[\w./-]+)\.ts(['"])/g, '$1.js$2');
    writeFileSync(file, text);
  }
}
