// All that a browser may say to the referee. Any other field is dropped.
import { HAPPENING_OBJECTS, HAPPENING_VERBS } from '@playleaf/core/happening';
import type { Json } from '@playleaf/core/json';
import type { Request } from '@playleaf/referee/protocol';
import * as v from 'valibot';
import { line, readInput } from '../http/input.ts';

const MAX_DEPTH = 200;
const DAY_SECONDS = 24 * 3600;
export const MAX_HAPPENINGS = 100;

function isShallow(value: unknown, depth = MAX_DEPTH): boolean {
  if (typeof value !== 'object' || value === null) return true;
  return depth > 0 && Object.values(value).every((part) => isShallow(part, depth - 1));
}

function json(kilobytes: number): v.GenericSchema<unknown, Json> {
  return v.custom<Json>(
    (value) => isShallow(value) && JSON.stringify(value ?? null).length <= kilobytes * 1024,
    `must be JSON of at most ${kilobytes} kB, nested at most ${MAX_DEPTH} deep`,
  );
}

const whole = (min: number): v.GenericSchema<number> =>
  v.pipe(v.number(), v.integer(), v.minValue(min));
const finite = v.pipe(v.number(), v.finite());

/** A measure that is out of range is no reason to refuse what comes with it. */
const upTo = (max: number): v.GenericSchema<unknown, number | undefined> =>
  v.fallback(v.optional(v.pipe(finite, v.toMinValue(0), v.toMaxValue(max))), undefined);

const Happening = v.object({
  uuid: v.pipe(
    v.string(),
    v.regex(
      /^[\da-f]{8}-[\da-f]{4}-4[\da-f]{3}-[89ab][\da-f]{3}-[\da-f]{12}$/,
      'must be a random UUID',
    ),
  ),
  verb: v.picklist(HAPPENING_VERBS),
  type: v.picklist(HAPPENING_OBJECTS),
  id: v.optional(line(200)),
  progress: upTo(1),
  health: upTo(1),
  position: v.optional(v.object({ x: finite, y: finite })),
});

const Ending = v.object({
  outcome: v.picklist(['won', 'lost', 'left']),
  score: v.fallback(v.optional(finite), undefined),
  proof: v.optional(json(512)),
});

const address = { attempt: v.optional(line(36)), child: v.optional(line(200)) };

const RefereeRequest = v.variant('op', [
  v.object({
    ...address,
    op: v.literal('answer'),
    slot: whole(0),
    number: whole(1),
    response: json(256),
    seconds: upTo(DAY_SECONDS),
  }),
  v.object({ ...address, op: v.literal('deal'), slot: whole(0) }),
  v.object({ ...address, op: v.literal('save'), state: json(512) }),
  v.object({
    ...address,
    op: v.literal('report'),
    happenings: v.pipe(v.array(Happening), v.maxLength(MAX_HAPPENINGS)),
  }),
  v.object({ ...address, op: v.literal('consult'), query: json(256) }),
  v.object({ ...address, op: v.literal('finish'), ending: Ending }),
  v.object({ ...address, op: v.literal('writeProfile'), profile: json(32) }),
  v.object({ ...address, op: v.picklist(['open', 'start', 'readProfile', 'leaderboard']) }),
]);

export function readRequest(body: unknown): Request {
  return readInput(RefereeRequest, body);
}
