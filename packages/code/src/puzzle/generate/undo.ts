// Step 4: the actions undone, last first, which turns a solved mini-map into the starting one.
import { samePoint, step, turn, type Direction, type Point } from '@playleaf/core/grid';
import type { Kerb } from '../rules/level.ts';
import { MOVES } from '../rules/vocabulary.ts';
import type { Sketch } from './mechanisms.ts';
import { neighboursOf, ORIGIN } from './mini-map.ts';
import { finalPosition } from './needless.ts';
import { netTurns, type Role } from './rehearsal.ts';

/** A kerb wherever the trail touches itself, so that no move can be skipped there. */
function kerbsAlong(trail: readonly Point[]): Kerb[] {
  return trail.flatMap((tile, index) =>
    trail
      .slice(index + 2)
      .filter((later) => neighboursOf(tile).some((next) => samePoint(next, later)))
      .map((later): Kerb => [tile, later]),
  );
}

/** A rail runs along `heading`. False if the way back leads through something else. */
export function undoActions({ map, actor, lane }: Sketch, role: Role, heading: Direction): boolean {
  const { takes, commands } = role;
  if (takes === 'rotate') {
    actor.facing = turn(actor.facing!, -netTurns(commands));
    // Three turns one way would otherwise fall to one turn the other way.
    if (commands.length === 3) actor.ratchet = commands[0]!.argument === 'left' ? 'left' : 'right';
  }
  if (takes !== 'move' && takes !== 'stop') return true;
  const track =
    takes === 'stop'
      ? Array.from({ length: role.rail! }, (_, at) =>
          step(ORIGIN, heading, at - finalPosition(role)),
        )
      : commands.reduceRight(
          (later, { action }) => [step(later[0]!, MOVES.get(action)!, -1), ...later],
          [ORIGIN],
        );
  if (track.some((tile) => map.at(tile) && !samePoint(tile, ORIGIN))) return false;
  map.fill(track, lane);
  const kerbs = kerbsAlong(track);
  Object.assign(actor, track[0], { track }, kerbs.length > 0 ? { kerbs } : {});
  return true;
}
