import { wordingOf } from '@playleaf/core/phrase';
import { ProblemError } from '@playleaf/core/problem';
import { say } from '@playleaf/referee/refusals/say';
import type { Launch } from '../launch/launches.ts';
import { readPlatform } from '../platforms/platforms.ts';
import { fetchRoster, type Enrolment } from '../platforms/roster.ts';
import type { Services } from '../services.ts';
import type { Member, Roster } from './contract.ts';

async function enrolmentsOf(services: Services, launch: Launch): Promise<Enrolment[]> {
  const { rosterUrl } = await services.db
    .selectFrom('courses')
    .select('rosterUrl')
    .where('id', '=', launch.courseId)
    .executeTakeFirstOrThrow();
  if (rosterUrl)
    return fetchRoster(services, await readPlatform(services, launch.platformId), rosterUrl);
  const message = say('noRoster');
  throw new ProblemError('roster/not-offered', message);
}

const byName = (members: Member[]): Member[] =>
  members.sort((a, b) => (a.name ?? a.subject).localeCompare(b.name ?? b.subject));

/** The platform's class list, joined with those who have launched. Nothing of it is stored. */
export async function rosterOf(services: Services, launch: Launch): Promise<Roster> {
  const rows = await services.db
    .selectFrom('members')
    .innerJoin('learners', 'learners.id', 'members.learnerId')
    .select(['learnerId', 'subject', 'name', 'role'])
    .where('courseId', '=', launch.courseId)
    .where('subject', 'is not', null)
    .execute();
  const launched = rows.map((row): Member => ({ ...row, subject: row.subject!, active: true }));
  try {
    const members = new Map(
      launched.map((member) => [member.subject, { ...member, active: false }]),
    );
    for (const enrolment of await enrolmentsOf(services, launch)) {
      const known = members.get(enrolment.subject);
      members.set(enrolment.subject, {
        ...enrolment,
        learnerId: known?.learnerId ?? null,
        name: enrolment.name ?? known?.name ?? null,
        // Moodle lists a non-editing teacher as a learner, though it launches them as a teacher.
        role: known?.role === 'teacher' ? 'teacher' : enrolment.role,
      });
    }
    return { members: byName([...members.values()]) };
  } catch (error) {
    if (!(error instanceof ProblemError)) throw error;
    return { members: byName(launched), problem: { code: error.code, ...wordingOf(error) } };
  }
}
