// Every workspace exports all its modules, so tools that start from `exports` would find none unused.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import ts from 'typescript';
import { expect, it } from 'vitest';
import manifest from '../package.json' with { type: 'json' };

const FOLDERS = [
  '.storybook',
  'bench',
  'demo',
  'docs',
  'e2e',
  'lti',
  'packages',
  'scripts',
  'stories',
].filter(existsSync);
const files = [
  ...readdirSync('.'),
  ...FOLDERS.flatMap((folder) =>
    readdirSync(folder, { recursive: true }).map((name) => join(folder, name)),
  ),
].filter((file) => /\.(ts|mjs)$/.test(file) && !file.includes('node_modules'));
/** What the build, a test runner or a person starts from. The sandbox's own entries are named in its build script. */
const ENTRY =
  /^[^/]+$|^(\.storybook|bench|scripts)\/|^(lti|demo)\/browser\/[^/]+$|\/entries\/|\.(test|journey|stories|d)\.ts$|sandbox\/(frame|worker)\.ts$/;

const importsOf = (file) =>
  ts.preProcessFile(readFileSync(file, 'utf8')).importedFiles.map(({ fileName }) => fileName);

it('has no source file that nothing leads to', () => {
  const reached = new Set(files.filter((file) => ENTRY.test(file)));
  for (const file of reached) {
    for (const name of importsOf(file)) {
      const target = name.startsWith('.')
        ? join(dirname(file), name)
        : name.replace(/^@playleaf\/(\w+)\/(.*)/, 'packages/$1/src/$2.ts');
      if (files.includes(target)) reached.add(target);
    }
  }
  expect(files.filter((file) => !reached.has(file))).toEqual([]);
});

it('has no dependency that nothing names', () => {
  const imported = files.flatMap(importsOf);
  const configured = [
    JSON.stringify(manifest.scripts),
    ...files
      .filter((file) => file.startsWith('.storybook'))
      .map((file) => readFileSync(file, 'utf8')),
  ].join();
  const isUsed = (name) =>
    imported.some(
      (one) => one === name || one.startsWith(`${name}/`) || one.startsWith(`${name}:`),
    ) ||
    configured.includes(name.replace('@web/', 'web-')) ||
    (name.startsWith('@types/') && isUsed(name.slice('@types/'.length)));
  const { dependencies, optionalDependencies, devDependencies } = manifest;
  expect(
    Object.keys({ ...dependencies, ...optionalDependencies, ...devDependencies }).filter(
      (name) => !isUsed(name),
    ),
  ).toEqual([]);
});
