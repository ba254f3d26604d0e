import { PlayStudio } from '@playleaf/studio/element';
import type { StudioHost } from '@playleaf/studio/host';
import type { Desk } from '../../teachers/contract.ts';
import type { Session } from './session.ts';
import type { TeacherApi } from './teacher-api.ts';

interface Launched {
  session: Session;
  api: TeacherApi;
  desk: Desk;
}

/** Either a link to fill, or an activity to edit. `onSaved` also follows discarded changes. */
type Purpose = { add: StudioHost['add'] } | { activityId: string; onSaved(): void };

export function studioFor(options: Launched & Purpose): PlayStudio {
  const { session, api, desk } = options;
  const { course, link, deepLinking, platform, games } = desk;
  const studio = new PlayStudio();
  studio.lang = session.locale;
  studio.host = {
    library: api,
    games,
    draftName: `${course.id}/${link?.id ?? 'new'}`,
    place: platform.family.includes('canvas') ? 'canvas' : 'moodle',
    graded: link?.graded ?? (deepLinking?.gradable ? 'choice' : false),
    title: link?.title,
    ...('add' in options
      ? { add: options.add }
      : { editing: { activityId: options.activityId, done: options.onSaved } }),
  };
  return studio;
}
