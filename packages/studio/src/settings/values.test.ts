import { codeSettings } from '@playleaf/code/settings';
import { expect, test } from 'vitest';
import { chosenSettings, settingsInEffect } from './values.ts';

test('values get their types, defaults and strangers go, and a bad one stays to be mended', () => {
  const typed = {
    passMark: '75%',
    theme: 'dungeon',
    count: 'many',
    adaptive: 'off',
    other: 1,
    heading: '',
  };
  expect(chosenSettings(codeSettings, typed)).toEqual({
    passMark: 0.75,
    count: 'many',
    adaptive: false,
  });
});

test('a setting that the form hides has no effect', () => {
  const values = { tests: '[{"output": "9"}]', count: 'many' };
  expect(settingsInEffect(codeSettings, values)).toEqual({ count: 'many' });
  expect(settingsInEffect(codeSettings, { ...values, mode: 'exercise' })).toEqual({
    mode: 'exercise',
    tests: [{ output: '9' }],
  });
});
