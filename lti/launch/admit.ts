import { readLocale } from '@playleaf/core/messages';
import type { Platform } from '../database/tables.ts';
import { Refusal } from '../http/refusal.ts';
import type { Services } from '../services.ts';
import { roleOf, type Claims } from './claims.ts';
import { createLaunch } from './launches.ts';
import { settleLink } from './links.ts';
import { useUp, type Login } from './logins.ts';
import { saveCourse, saveLearner } from './people.ts';

/** What a deep linking launch remembers for its response. */
export interface DeepLinking {
  returnUrl: string;
  deploymentId: string;
  /** Whether a link made here can have a grade. */
  gradable: boolean;
  data?: unknown;
}

export interface Admission {
  page: 'play' | 'teacher' | 'picker' | 'not-set-up';
  token: string;
  locale: string;
  title: string;
}

function deepLinkingOf({ deepLinking, deploymentId, placement }: Claims): DeepLinking | undefined {
  if (!deepLinking) return undefined;
  if (!deepLinking.accept_types.includes('ltiResourceLink')) {
    const message =
      'This place in the LMS does not take LTI links. Add the game as an activity or assignment.';
    throw new Refusal(400, 'launch/no-links', message);
  }
  const gradable = deepLinking.accept_lineitem !== false && placement !== 'editor_button';
  return {
    returnUrl: deepLinking.deep_link_return_url,
    deploymentId,
    gradable,
    data: deepLinking.data,
  };
}

/** Turns a checked id_token into a launch, and uses its login up, in one transaction. */
export async function admit(
  services: Services,
  platform: Platform,
  login: Login,
  claims: Claims,
): Promise<Admission> {
  const subject = claims.subject || null;
  const role = subject ? roleOf(claims.roles) : 'learner';
  const deepLinking = deepLinkingOf(claims);
  if (deepLinking && role !== 'teacher') {
    throw new Refusal(403, 'launch/not-teacher', 'Only a teacher of this course can add a game.');
  }
  const now = services.now();
  const platformId = platform.id;
  const locale = readLocale(claims.locale);
  return services.db.transaction().execute(async (db) => {
    await useUp(db, login);
    if (!platform.family && claims.family) {
      await db
        .updateTable('platforms')
        .set({ family: claims.family })
        .where('id', '=', platformId)
        .execute();
    }
    const courseId = await saveCourse(db, {
      platformId,
      // Outside any course, a link or a teacher stands alone.
      contextId:
        claims.context?.id ?? (deepLinking ? `user ${subject}` : `link ${claims.resourceLink!.id}`),
      title: claims.context?.title ?? '',
      rosterUrl: claims.roster?.context_memberships_url ?? null,
    });
    const name = (subject && claims.name) || null;
    const learnerId = await saveLearner(db, { platformId, subject, name, createdAt: now });
    await db
      .insertInto('members')
      .values({ courseId, learnerId, role, seenAt: now })
      .onConflict((conflict) =>
        conflict.columns(['courseId', 'learnerId']).doUpdateSet({ role, seenAt: now }),
      )
      .execute();
    const link = deepLinking
      ? undefined
      : await settleLink(db, { platformId, courseId, role, claims, now });
    const token = await createLaunch(db, now, {
      learnerId,
      courseId,
      linkId: link?.id ?? null,
      role,
      locale,
      deepLinking: deepLinking && JSON.stringify(deepLinking),
    });
    const [forTeacher, forLearner] = link?.activityId
      ? (['teacher', 'play'] as const)
      : (['picker', 'not-set-up'] as const);
    const page = role === 'teacher' ? forTeacher : forLearner;
    return { page, token, locale, title: link?.title || 'Playleaf' };
  });
}
