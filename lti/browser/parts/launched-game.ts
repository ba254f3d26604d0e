import { serverReferee } from '@playleaf/referee/server';
import type { Session } from './session.ts';

/** The element of the game that a token plays. It takes its settings from the referee. */
export async function launchedGame({
  url,
  token,
  locale,
}: Pick<Session, 'url' | 'token' | 'locale'>): Promise<HTMLElement> {
  const referee = serverReferee({ url, token });
  // An attempt under way may be of another game than the activity is now.
  const { game, settings } = await referee.open();
  const element = document.createElement(`play-${game}`);
  element.setAttribute('lang', typeof settings.lang === 'string' ? settings.lang : locale);
  return Object.assign(element, { referee });
}
