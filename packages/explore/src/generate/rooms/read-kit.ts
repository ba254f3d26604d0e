import { THEMES } from '@playleaf/core/common-settings';
import { samePoint } from '@playleaf/core/grid';
import { asIssue, fromIssue } from '@playleaf/core/issues';
import { UNREACHED, walkingDistances } from '@playleaf/core/paths';
import type { Worded } from '@playleaf/core/phrase';
import { ProblemError } from '@playleaf/core/problem';
import * as v from 'valibot';
import { say } from '../../problems/say.ts';
import {
  BLOCKED_SIGNS,
  DIFFICULTIES,
  doorsOf,
  DOORWAYS,
  findSigns,
  FLOOR_SIGNS,
  isFloorSign,
  ROOM_SIZE,
  type Design,
} from './piece.ts';

const MOST_DESIGNS = 200;
const SIGNS = FLOOR_SIGNS + BLOCKED_SIGNS;
const PLAN = asIssue(say('plan'));
const THEME_LIST = asIssue(say('themes', { themes: THEMES.join(', ') }));

const designSchema = v.object(
  {
    name: v.string(asIssue(say('name'))),
    plan: v.pipe(
      v.array(v.pipe(v.string(PLAN), v.length(ROOM_SIZE, PLAN)), PLAN),
      v.length(ROOM_SIZE, PLAN),
    ),
    themes: v.optional(v.array(v.picklist(THEMES, THEME_LIST), THEME_LIST)),
    difficulty: v.optional(v.picklist(DIFFICULTIES, asIssue(say('difficulty')))),
    start: v.optional(v.boolean(asIssue(say('start')))),
  },
  asIssue(say('fields')),
);

/** What is wrong with a plan of the right size, if anything. */
function faultIn({ plan, start }: Design): Worded | undefined {
  const stray = [...plan.join('')].find((sign) => !SIGNS.includes(sign));
  if (stray) return say('straySign', { sign: stray, signs: [...SIGNS].join(' ') });

  const doors = doorsOf(plan);
  const doorTiles = doors.flatMap((side) => DOORWAYS[side]);
  const floor = findSigns(plan, FLOOR_SIGNS);
  const onRim = floor.filter(({ x, y }) => [x, y].some((n) => n === 0 || n === ROOM_SIZE - 1));
  const gap = onRim.find((tile) => !doorTiles.some((door) => samePoint(door, tile)));
  if (gap) {
    return say('floorOnRim', { row: gap.y + 1, column: gap.x + 1 });
  }
  if (doors.length === 0) return say('noDoorway');
  if (start && doors.length < 3) return say('fewDoorways');
  if (onRim.some(({ x, y }) => 'g*'.includes(plan[y]![x]!))) return say('blockedDoorway');

  const [spot, ...more] = findSigns(plan, '*');
  if (!spot || more.length > 0) return say('oneSpot');
  const rows = plan.map((row) => row.replace(/./g, (sign) => (isFloorSign(sign) ? '.' : '#')));
  const distances = walkingDistances(rows, spot);
  const cutOff = floor.find(({ x, y }) => distances[y * ROOM_SIZE + x] === UNREACHED);
  return cutOff && say('cutOff', { row: cutOff.y + 1, column: cutOff.x + 1 });
}

/** Checks a designer's rooms, so that any level grown from them keeps the rules. */
export function readKit(kit: unknown): Design[] {
  const where = { place: 'kit' };
  if (!Array.isArray(kit) || kit.length > MOST_DESIGNS) {
    const message = say('badKit', { most: MOST_DESIGNS });
    throw new ProblemError('explore/bad-kit', message, where);
  }
  return kit.map((entry, index) => {
    const read = v.safeParse(designSchema, entry);
    const fault = read.success ? faultIn(read.output) : fromIssue(read.issues[0].message);
    if (read.success && !fault) return read.output;
    throw new ProblemError(
      'explore/bad-room',
      say('inRoom', { number: index + 1, fault: fault! }),
      where,
    );
  });
}
