import { THEMES } from '@playleaf/core/common-settings';
import { samePoint } from '@playleaf/core/grid';
import { UNREACHED, walkingDistances } from '@playleaf/core/paths';
import { ProblemError } from '@playleaf/core/problem';
import * as v from 'valibot';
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
const PLAN = '"plan" must be a list of 10 rows, each of 10 signs.';
const THEME_LIST = `"themes" must be a list from ${THEMES.join(', ')}.`;

const designSchema = v.object(
  {
    name: v.string('"name" must be text.'),
    plan: v.pipe(
      v.array(v.pipe(v.string(PLAN), v.length(ROOM_SIZE, PLAN)), PLAN),
      v.length(ROOM_SIZE, PLAN),
    ),
    themes: v.optional(v.array(v.picklist(THEMES, THEME_LIST), THEME_LIST)),
    difficulty: v.optional(v.picklist(DIFFICULTIES, '"difficulty" must be easy, medium or hard.')),
    start: v.optional(v.boolean('"start" must be true or false.')),
  },
  'It needs a "name" and a "plan".',
);

/** What is wrong with a plan of the right size, if anything. */
function faultIn({ plan, start }: Design): string | undefined {
  const stray = [...plan.join('')].find((sign) => !SIGNS.includes(sign));
  if (stray) return `"${stray}" is not a sign. Use these: ${[...SIGNS].join(' ')}`;

  const doors = doorsOf(plan);
  const doorTiles = doors.flatMap((side) => DOORWAYS[side]);
  const floor = findSigns(plan, FLOOR_SIGNS);
  const onRim = floor.filter(({ x, y }) => [x, y].some((n) => n === 0 || n === ROOM_SIZE - 1));
  const gap = onRim.find((tile) => !doorTiles.some((door) => samePoint(door, tile)));
  if (gap) {
    return `Row ${gap.y + 1}, column ${gap.x + 1} is floor on the rim. Only a doorway may be: both middle tiles of a side.`;
  }
  if (doors.length === 0) return 'It needs a doorway: floor on both middle tiles of a side.';
  if (start && doors.length < 3) return 'A start room needs at least three doorways.';
  if (onRim.some(({ x, y }) => 'g*'.includes(plan[y]![x]!)))
    return 'Move g and * out of the doorways.';

  const [spot, ...more] = findSigns(plan, '*');
  if (!spot || more.length > 0) return 'It needs exactly one *, where a disk or a chest can stand.';
  const rows = plan.map((row) => row.replace(/./g, (sign) => (isFloorSign(sign) ? '.' : '#')));
  const distances = walkingDistances(rows, spot);
  const cutOff = floor.find(({ x, y }) => distances[y * ROOM_SIZE + x] === UNREACHED);
  return cutOff && `Row ${cutOff.y + 1}, column ${cutOff.x + 1} cannot be reached from the *.`;
}

/** Checks a designer's rooms, so that any level grown from them keeps the rules. */
export function readKit(kit: unknown): Design[] {
  const where = { place: 'kit' };
  if (!Array.isArray(kit) || kit.length > MOST_DESIGNS) {
    const message = `"kit" must be a JSON list of at most ${MOST_DESIGNS} rooms.`;
    throw new ProblemError('explore/bad-kit', message, where);
  }
  return kit.map((entry, index) => {
    const read = v.safeParse(designSchema, entry);
    const fault = read.success ? faultIn(read.output) : read.issues[0].message;
    if (read.success && !fault) return read.output;
    throw new ProblemError('explore/bad-room', `Room ${index + 1} of "kit": ${fault}`, where);
  });
}
