import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import tseslint from 'typescript-eslint';

const games = ['maze', 'explore', 'code', 'music', 'adventure'];
const frame = ['core', 'questions', 'xapi', 'referee', 'shell'];

/** What each package may import. Imports point one way; see docs/architecture.md. */
const allowed = {
  core: [],
  questions: ['core'],
  xapi: ['core'],
  referee: ['core', 'questions', 'xapi'],
  shell: ['core', 'questions', 'xapi', 'referee'],
  ...Object.fromEntries(games.map((game) => [game, frame])),
  course: [...frame, ...games],
  studio: [...frame, ...games, 'course'],
  loader: [...frame, ...games, 'course', 'studio'],
};

const tests = ['**/*.test.ts', '**/testing/**', 'e2e/**'];
const pure = (name) =>
  ['generate/**', 'rules/**', 'settings.ts', 'game.ts'].flatMap((p) => [
    `packages/${name}/src/${p}`,
    `packages/${name}/src/puzzle/${p}`,
  ]);

const layerPatterns = (name) => [
  {
    regex: `^@playleaf/(?!(${[name, ...allowed[name]].join('|')})/)`,
    message: `${name} may import only: ${allowed[name].join(', ') || 'libraries'}.`,
  },
  {
    regex: '^(\\.\\./)+([a-z]+/src|packages|lti|demo)/',
    message: 'Import another package by its @playleaf name.',
  },
];
const domPattern = {
  regex: '^(lit|@lit/|pixi\\.js|tone$|blockly|@playleaf/(shell|loader)/)|/(view/|element|entry)',
  message: 'This code runs without a DOM.',
};
const restrict = (patterns) => ({ 'no-restricted-imports': ['error', { patterns }] });

export default defineConfig(
  { ignores: ['dist', 'storybook-static', 'test-results', '.playleaf', '**/fixtures'] },
  js.configs.recommended,
  tseslint.configs.strict,
  {
    languageOptions: { globals: { ...globals.browser, ...globals.node } },
    rules: {
      eqeqeq: 'error',
      // Grids and tables are indexed in loops whose bounds the checker cannot see.
      '@typescript-eslint/no-non-null-assertion': 'off',
      '@typescript-eslint/no-unused-vars': ['error', { ignoreRestSiblings: true }],
    },
  },
  {
    files: ['**/*.ts'],
    ignores: tests,
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
    },
  },
  Object.keys(allowed).map((name) => ({
    files: [`packages/${name}/**`],
    rules: restrict(layerPatterns(name)),
  })),
  [...games, 'course'].map((name) => ({
    files: pure(name),
    ignores: tests,
    rules: {
      ...restrict([...layerPatterns(name), domPattern]),
      'no-restricted-globals': ['error', 'window', 'document', 'Date', 'performance', 'crypto'],
      'no-restricted-properties': [
        'error',
        ...['random', 'sin', 'cos', 'tan', 'atan2', 'pow', 'hypot', 'exp', 'log'].map((name) => ({
          object: 'Math',
          property: name,
          message: 'A seed must give the same result in every engine.',
        })),
      ],
    },
  })),
  { files: ['lti/**'], ignores: [...tests, 'lti/browser/**'], rules: restrict([domPattern]) },
);
