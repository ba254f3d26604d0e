// The studio edits what the server stored, so every game must take its own prepared settings back.
import { readFile } from 'node:fs/promises';
import { settingsInEffect } from '@playleaf/studio/settings/values';
import { expect, test } from 'vitest';
import { demoGames } from '../../demo/games.ts';
import { games } from '../games.ts';
import { draftOf, importQuestions } from './drafts.ts';

const DRAFTED_COURSE = { game: 'course', title: 'Drafted', settings: {}, bank: 'cells.gift' };
const stored = (value) => JSON.parse(JSON.stringify(value));

test.each([...demoGames, DRAFTED_COURSE])(
  'saving "$title" unchanged in the studio changes nothing',
  async ({ game, title, settings, bank }) => {
    const questions = await importQuestions(
      bank ? await readFile(`demo/banks/${bank}`, 'utf8') : null,
    );
    const first = stored((await draftOf(games, { game, title, settings }, questions)).activity);
    const edited = {
      game,
      title,
      settings: settingsInEffect(games.get(game).schema, first.settings),
    };
    const again = await importQuestions(first.bank.map(({ spec }) => spec));
    expect(stored((await draftOf(games, edited, again)).activity)).toEqual(first);
  },
);
