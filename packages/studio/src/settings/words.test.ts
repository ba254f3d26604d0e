import adventure from '@playleaf/adventure/entry';
import code from '@playleaf/code/entry';
import { commonSettings } from '@playleaf/core/common-settings';
import commonDe from '@playleaf/core/common-settings.de';
import commonEs from '@playleaf/core/common-settings.es';
import { loadTranslation } from '@playleaf/core/messages';
import course from '@playleaf/course/entry';
import explore from '@playleaf/explore/entry';
import maze from '@playleaf/maze/entry';
import music from '@playleaf/music/entry';
import { describe, expect, it } from 'vitest';
import { captionOf } from './words.ts';

const numbersIn = (text: string) => text.match(/\d+/g) ?? [];

describe.each([
  ['de', commonDe],
  ['es', commonEs],
])('in %s', (locale, common) => {
  it.each([adventure, code, course, explore, maze, music])(
    '$kind has words for each of its settings and choices, and for no others',
    async ({ schema, settingTranslations }) => {
      const words = await loadTranslation(settingTranslations, locale);
      expect(Object.keys(words).sort()).toEqual(Object.keys(schema).sort());
      for (const [name, setting] of Object.entries(schema)) {
        const { label, help, choices = {}, fields = {} } = words[name];
        expect(Object.keys(fields), name).toEqual(Object.keys(setting.fields ?? {}));
        expect(Object.keys(choices), name).toEqual(setting.choices ?? []);
        expect([label, ...Object.values(choices)], name).not.toContain('');
        expect(help, name).not.toBe(setting.help);
        expect(numbersIn(help), name).toEqual(numbersIn(setting.help));
        // A game that rewords a common setting must reword its translation too.
        for (const part of name in common ? ['label', 'help'] : []) {
          expect(words[name][part] === common[name][part], `${name}.${part}`).toBe(
            setting[part] === commonSettings[name][part],
          );
        }
      }
    },
  );
});

it("shows the schema's English for a game that has no translations", () => {
  expect(captionOf('pace', commonSettings.pace, undefined, 'de')).toEqual({
    label: 'Pace',
    help: commonSettings.pace.help,
    choices: [
      ['live', 'Live'],
      ['turns', 'Turns'],
    ],
    lang: 'en',
  });
});
