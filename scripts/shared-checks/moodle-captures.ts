// Reads messages that a real Moodle sent, from ../shared/moodle-captures, as the server reads them.
import { deepStrictEqual, match } from 'node:assert';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { customValue, readClaims, roleOf } from '../../lti/launch/claims.ts';
import { nextPage } from '../../lti/platforms/roster.ts';

const folder = process.argv[2] ?? '../shared/moodle-captures';
const capture = <T>(name: string): T =>
  JSON.parse(readFileSync(join(folder, `${name}.json`), 'utf8')) as T;
const claimsOf = (name: string): ReturnType<typeof readClaims> =>
  readClaims(capture<{ payload: Record<string, unknown> }>(`launch-${name}`).payload);

const launches = [
  'student-rl-1',
  'student-rl-2',
  'ta-rl-1',
  'teacher-rl-1',
  'teacher-dl-single',
].map(claimsOf);
deepStrictEqual(
  launches.map(({ roles }) => roleOf(roles)),
  ['learner', 'learner', 'teacher', 'teacher', 'teacher'],
);
const [graded, ungraded] = launches;
match(graded!.grades!.lineitem!, /lineitem\?type_id=1$/);
deepStrictEqual(ungraded!.grades?.lineitem, undefined);
deepStrictEqual(
  [customValue(graded!, 'gameid'), customValue(graded!, 'rlhist')],
  ['AbC', undefined],
);
match(launches.at(-1)!.deepLinking!.deep_link_return_url, /contentitem_return/);
match(
  nextPage(capture<{ lineitems: { link: string } }>('ags-lineitems').lineitems.link)!,
  /\?type_id=1&limit=2&from=2$/,
);
console.log(`${launches.length} launches and a Link header of Moodle's are read rightly.`);
