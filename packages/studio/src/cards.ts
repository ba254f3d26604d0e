import type { Theme } from '@playleaf/core/common-settings';
import { loadTranslator } from '@playleaf/core/messages';
import type { GameEntry } from '@playleaf/shell/game-entry';
import { loadEntry } from '@playleaf/shell/games';
import type { TemplateResult } from 'lit';

/** A game as the studio presents it. */
export interface Card {
  entry: GameEntry;
  title: string;
  blurb: string;
  cover: TemplateResult;
}

/** Games that take any questions come first, each in a look of its own. Others follow as registered. */
const FIRST = new Map<string, Theme>([
  ['maze', 'dungeon'],
  ['explore', 'forest'],
  ['adventure', 'dungeon'],
  ['course', 'forest'],
  ['code', 'space'],
  ['music', 'dungeon'],
]);

async function cardOf(kind: string, locale: string): Promise<Card> {
  const entry = await loadEntry(kind);
  const t = await loadTranslator(entry.catalogue, locale);
  const cover = entry.cover(FIRST.get(kind) ?? 'dungeon');
  return { entry, title: t('title'), blurb: t('blurb'), cover };
}

/** A game that fails to load is left out, so that it does not take the others with it. */
export async function loadCards(
  kinds: readonly string[],
  locale: string,
): Promise<Map<string, Card>> {
  const ordered = [...new Set([...FIRST.keys(), ...kinds])].filter((kind) => kinds.includes(kind));
  const results = await Promise.allSettled(ordered.map((kind) => cardOf(kind, locale)));
  const cards = results.flatMap((result) => (result.status === 'fulfilled' ? result.value : []));
  return new Map(cards.map((card) => [card.entry.kind, card]));
}
