import { isJsonObject } from '@playleaf/core/json';
import { loadTranslator } from '@playleaf/core/messages';
import { shownLocale } from '@playleaf/shell/language';
import { html, render } from 'lit';
import { catalogue as playgroundCatalogue } from '../../messages/catalogue.ts';
import type { Level, LevelHost } from '../../modes/mode-view.ts';
import { shortfallSentences } from '../../view/notice.ts';
import { withCode } from '../../view/prose.ts';
import { catalogue } from '../messages/catalogue.ts';
import { Expedition, type SavedExpedition } from '../rules/expedition.ts';
import { isActor, isReward } from '../rules/level.ts';
import { PUZZLE_PRELUDE } from '../rules/prelude.ts';
import type { PuzzleDetail, PuzzleShown } from '../rules/task.ts';
import { PuzzleBoard } from './board.ts';
import { codeObjectsOf } from './code-objects.ts';
import { Director, type Cast } from './director.ts';
import { Narration } from './narration.ts';
import { literal, Survey } from './survey.ts';

function briefOf({ expedition: { puzzle }, goals, t }: Cast): string[] {
  if (puzzle.program !== undefined) return [t('briefLocked')];
  const actors = puzzle.items.filter(isActor);
  const lever = goals.requires.includes('if') && actors.find(({ kind }) => kind === 'lever');
  const sentences = [
    t('brief'),
    lever &&
      t('briefLever', { name: lever.name, position: literal(lever.positions![lever.setting!]!) }),
    actors.some(({ takes }) => takes === 'stop') && t('briefMoving'),
  ];
  return [sentences.filter(Boolean).join(' ')];
}

/** All that the picture shows. It is written afresh when opened, as levers may have been pulled. */
function puzzleInWords({ expedition: { puzzle }, narration, t }: Cast): HTMLElement {
  const details = document.createElement('details');
  const actors = puzzle.items.filter(isActor).sort((a, b) => (a.name < b.name ? -1 : 1));
  const write = (): unknown =>
    render(
      html`<summary>${t('inWords')}</summary>
        <p>${t('overview', { count: puzzle.items.filter(isReward).length })} ${t('boardHelp')}</p>
        <ul>
          ${actors.map((actor) => html`<li>${withCode(narration.describe(actor))}</li>`)}
        </ul>`,
      details,
    );
  write();
  details.addEventListener('toggle', write);
  return details;
}

function wayInWords(
  { way, exit, rewards, rewardsInAll }: PuzzleDetail,
  { expedition, narration, t }: Cast,
  fault?: string,
): string[] {
  if (way === 'open') return [t('solved')];
  if (way !== 'shut') return [way === 'fault' ? (fault ?? t('faulted')) : t('mismatch')];
  const lack = exit ? t('rewardsUnreached', { count: rewardsInAll - rewards }) : t('exitUnreached');
  // A run that was stopped has been taken back, and the board no longer shows what it did.
  return [lack, ...(expedition.world.tick > 0 ? narration.misplaced() : [])];
}

export default async function openPuzzle(
  { puzzle, goals }: PuzzleShown,
  host: LevelHost,
): Promise<Level> {
  const [t, playgroundWords] = await Promise.all([
    loadTranslator(catalogue, host.locale),
    loadTranslator(playgroundCatalogue, host.locale),
  ]);
  const saved =
    isJsonObject(host.saved) && host.saved.version === 1
      ? (host.saved as SavedExpedition)
      : undefined;
  const expedition = new Expedition(puzzle, saved);
  const survey = new Survey(puzzle, t, shownLocale(host.locale));
  const cast: Cast = {
    expedition,
    narration: new Narration(expedition, survey, t),
    goals,
    host,
    t,
  };
  const director = new Director(cast);
  return {
    brief: briefOf(cast),
    objects: codeObjectsOf(puzzle, survey, t),
    ...goals,
    starter: puzzle.program?.replace(/^\n+/, ''),
    locked: puzzle.program !== undefined,
    prelude: PUZZLE_PRELUDE,
    panel: puzzleInWords(cast),
    board: {
      element: new PuzzleBoard(cast, director),
      world: () => director.world(),
      reset: () => director.reset(),
      play: (command, ms) => director.play(command, ms),
      settle: (trace) => director.settle(trace),
      respond: (trace) => director.respond(trace),
      dispose: () => director.halt(),
    },
    explain(verdict) {
      const detail = verdict.detail as PuzzleDetail;
      return [
        ...wayInWords(detail, cast, director.fault),
        ...shortfallSentences(detail, undefined, playgroundWords),
      ];
    },
  };
}
