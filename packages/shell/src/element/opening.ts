import type { CommonSettings } from '@playleaf/core/common-settings';
import { decodeConfig } from '@playleaf/core/config';
import { loadTranslator, readLocale, type Translate } from '@playleaf/core/messages';
import type { Translated } from '@playleaf/core/phrase-translation';
import { ProblemError, type Problem } from '@playleaf/core/problem';
import { checkSettings, readSettings } from '@playleaf/core/settings';
import type { Referee } from '@playleaf/referee/referee';
import type { Recorder } from '../contexts.ts';
import type { GameEntry, GameMessages } from '../game-entry.ts';
import { shownLocale } from '../language.ts';
import { shellCatalogue, type ShellText } from '../messages/catalogue.ts';
import { inLanguage } from '../problems/in-language.ts';
import { say } from '../problems/say.ts';
import type { Markup } from './markup.ts';

const MOST_NOTES = 50;

/** What a start screen shows. It needs none of the heavy code. */
export interface Look {
  entry: GameEntry;
  settings: CommonSettings;
  locale: string;
  text: ShellText;
  gameText: Translate<GameMessages>;
}

/** An activity whose referee has been opened. */
export interface Opened extends Look {
  referee: Referee;
  /** How many notes there are on the question file, and the first of them. */
  noteCount: number;
  notes: (Translated & Pick<Problem, 'line'>)[];
  isSample: boolean;
}

export interface Request {
  entry: GameEntry;
  markup: Markup;
  pageLocale: string;
  identity: string;
  /** Given by a launch page or a course. */
  referee?: Referee;
  recorder?: Recorder;
}

async function lookOf({ entry, pageLocale }: Request, settings: CommonSettings): Promise<Look> {
  const locale = shownLocale(settings.lang ? readLocale(settings.lang) : pageLocale);
  const [text, gameText] = await Promise.all([
    loadTranslator(shellCatalogue, locale),
    loadTranslator(entry.catalogue, locale),
  ]);
  return { entry, settings, locale, text, gameText };
}

/** The game's words, with those that only its view needs. */
async function allGameText({ entry, locale, gameText }: Look): Promise<Look['gameText']> {
  const more = await entry.loadViewCatalogue?.();
  if (!more) return gameText;
  const viewText = await loadTranslator(more, locale);
  return (key, values) => (key in more.english ? viewText : gameText)(key, values);
}

/** An activity saved on the server that this script came from. */
async function publicReferee(activity: string): Promise<Referee> {
  const { publicReferee } = await import('@playleaf/referee/server');
  return publicReferee({ url: import.meta.url, activity });
}

/** The standing's settings, which are those of the attempt's own revision. */
export function settingsOf(entry: GameEntry, referee: Referee): CommonSettings {
  return checkSettings(entry.schema, referee.standing.settings).settings as CommonSettings;
}

/** Reads an activity in two stages. `show` gets the first, and the second starts once it settles. */
export async function openActivity(
  request: Request,
  show: (look: Look) => Promise<unknown>,
): Promise<Opened> {
  const { entry, markup, identity, recorder } = request;
  const config = markup.config ? await decodeConfig(markup.config) : undefined;
  const written = readSettings(entry.schema, { ...config?.settings, ...markup.values });
  if (!request.referee) await show(await lookOf(request, written as CommonSettings));

  const given = request.referee ?? (markup.activity && (await publicReferee(markup.activity)));
  const source = given
    ? { referee: given, notes: [], isSample: false }
    : await (await import('./practice.ts')).openPractice(entry, markup, config, identity, recorder);
  const { game } = await source.referee.open();
  if (game !== entry.kind) {
    const message = say('otherGame', { game });
    throw new ProblemError('shell/other-game', message, { place: 'activity' });
  }
  const look = await lookOf(request, settingsOf(entry, source.referee));
  look.gameText = await allGameText(look);
  const notes = source.notes
    .slice(0, MOST_NOTES)
    .map(async (note) => ({ line: note.line, ...(await inLanguage(note, look.locale)) }));
  return { ...source, ...look, noteCount: source.notes.length, notes: await Promise.all(notes) };
}
