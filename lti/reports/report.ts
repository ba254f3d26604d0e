import { settingsOf } from '@playleaf/referee/attempt/play';
import type { Report } from '@playleaf/studio/reports/contract';
import { policyOf } from '../activities/copies.ts';
import { readRevision } from '../activities/revisions.ts';
import type { Services } from '../services.ts';
import { attemptsByLearner, learnerLines } from './learners.ts';
import { skillLines } from './skills.ts';
import type { Subject } from './subject.ts';
import { taskLines } from './tasks.ts';

/** It asks nothing of the LMS, so a page can fetch it all through a lesson. */
export async function reportOn(services: Services, subject: Subject): Promise<Report> {
  const attempts = await attemptsByLearner(services.db, subject.linkId);
  return {
    title: subject.title,
    courseTitle: subject.courseTitle,
    isGraded: subject.lineItemUrl !== null,
    attemptLimit: policyOf(subject).attemptLimit,
    passMark: settingsOf(await readRevision(services.db, subject.revisionId)).passMark,
    learners: await learnerLines(services, subject.linkId, attempts),
    tasks: await taskLines(services, subject),
    skills: await skillLines(services, subject, attempts),
  };
}
