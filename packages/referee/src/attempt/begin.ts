import type { Activity, Game } from '@playleaf/core/game';
import { FIRST_ABILITY } from './ability.ts';
import { settingsOf, setupOf, type Play } from './play.ts';
import { ATTEMPT_VERSION, type Attempt } from './state.ts';

const DEFAULT_COUNT = 20;

/** What chance and the clock give to a new attempt. */
export interface Beginning {
  id: string;
  /** Used unless the settings fix a seed. */
  seed: string;
  secretFor(seed: string): string;
  now: string;
}

function slotCount(play: Play): number {
  const setup = setupOf(play);
  if (play.game.slotCount) return play.game.slotCount(setup);
  if (!play.game.usesBank(setup.settings)) return 0;
  return Math.min(setup.settings.count ?? DEFAULT_COUNT, setup.bank.length);
}

/** Fixes the level and the total. The estimate of the learner carries over from `previous`. */
export function begin(
  { activity, game }: { activity: Activity; game: Game },
  beginning: Beginning,
  previous?: Attempt,
): Play {
  const seed = settingsOf(activity).seed ?? beginning.seed;
  const attempt: Attempt = {
    version: ATTEMPT_VERSION,
    id: beginning.id,
    number: (previous?.number ?? 0) + 1,
    seed,
    secret: beginning.secretFor(seed),
    startedAt: beginning.now,
    ability: previous?.ability ?? FIRST_ABILITY,
    slots: [],
    children: game.children && [],
  };
  const play = { activity, game, attempt };
  attempt.slots = Array.from({ length: slotCount(play) }, () => ({ credits: [] }));
  return play;
}
