import type { Game, Setup } from '@playleaf/core/game';
import { Random } from '@playleaf/core/random';
import type { Task } from '@playleaf/core/task';
import { generatePhrase, TOP_LEVEL } from './generate/phrase.ts';
import { recipeFor } from './generate/recipe.ts';
import { composeTask, type ComposeSpec } from './rules/compose-task.ts';
import { echoTask, type EchoSpec } from './rules/echo-task.ts';
import { readGoals } from './rules/goals.ts';
import { readPiece, type Piece } from './rules/piece.ts';
import { musicSettings, type MusicSettings } from './settings.ts';

/** The levels of the first and the last phrase. */
const CLIMBS = { easy: [0, 3], medium: [1, 6], hard: [4, TOP_LEVEL] } as const;

function composeSpec(settings: MusicSettings): ComposeSpec {
  const { key, scale, steps } = (settings.piece as Piece | undefined) ?? recipeFor(settings);
  return { key, scale, steps, goals: readGoals(settings.goals, { steps, scale }) };
}

function echo({ settings, secret }: Setup<MusicSettings>, slot: number): Task<EchoSpec> {
  const { key, scale, tempo } = recipeFor(settings);
  const [first, last] = CLIMBS[settings.difficulty];
  const level = first + Math.round(((last - first) * slot) / Math.max(1, settings.count - 1));
  const phrase = generatePhrase(new Random(`echo/${slot}/${secret}`), scale, level);
  return {
    id: `echo-${slot + 1}`,
    type: 'echo',
    difficulty: 1 + Math.floor(level / 2),
    spec: { key, scale, tempo, ...phrase },
  };
}

export const musicGame: Game<MusicSettings> = {
  kind: 'music',
  schema: musicSettings,
  usesBank: () => false,
  taskTypes: { compose: composeTask, echo: echoTask },

  prepare(settings) {
    const piece = settings.piece === undefined ? undefined : readPiece(settings.piece, 'piece');
    const checked = { ...settings, piece };
    recipeFor(checked);
    if (checked.mode === 'compose') composeSpec(checked);
    return checked;
  },

  slotCount: ({ settings }) => ({ listen: 0, compose: 1, echo: settings.count })[settings.mode],

  task(setup, slot) {
    if (setup.settings.mode === 'echo') return echo(setup, slot);
    return { id: 'compose', type: 'compose', difficulty: 3, spec: composeSpec(setup.settings) };
  },

  judge: (_, __, progress) => (progress.every((slot) => slot.answers > 0) ? 'won' : 'left'),
};
