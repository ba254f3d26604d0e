import { describe, expect, it } from 'vitest';
import { commonSettings } from './common-settings.ts';
import { checkSettings, data, readSettings, withoutSecrets } from './settings.ts';

const schema = { ...commonSettings, tests: data({ label: 'Tests', help: '', secret: true }) };

describe('settings', () => {
  it.each([
    ['count', ' 12 ', 12],
    ['count', '', undefined],
    ['passMark', '60%', 0.6],
    ['passMark', '0,75', 0.75],
    ['theme', 'Space', 'space'],
    ['sound', '', true],
    ['sound', 'off', false],
    ['sound', true, true],
    ['seed', 42, '42'],
    ['tests', '[1]', [1]],
  ])('reads %s="%s"', (name, given, value) => {
    expect(readSettings(schema, { [name]: given })[name]).toEqual(value);
  });

  it.each([
    ['count', '2.5', '"count" must be a whole number from 1 to 200, not "2.5".'],
    ['count', '10 questions', '"count" must be a whole number from 1 to 200, not "10 questions".'],
    ['passMark', '160%', '"pass-mark" must be a number from 0 to 1, not "160%".'],
    ['pace', 'slow', '"pace" must be one of live, turns, not "slow".'],
    ['sound', 'loud', '"sound" must be on or off, not "loud".'],
    ['tests', '[1', '"tests" must be valid JSON, not "[1".'],
  ])('refuses %s="%s"', (name, given, message) => {
    const { settings, problems } = checkSettings(schema, { [name]: given });
    expect(problems.map((problem) => problem.message)).toEqual([message]);
    expect(settings[name]).toBe(schema[name].default);
  });

  it('strips secrets and names that the schema lacks', () => {
    expect(withoutSecrets(schema, { seed: 'a', tests: [1], extra: 2 })).toEqual({ seed: 'a' });
  });
});
