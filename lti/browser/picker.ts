// A teacher chooses a game: for a new link, or for a link that has none.
import { show, showProblem } from './parts/page-data.ts';
import { askForHeight, goTo, openSession } from './parts/session.ts';
import { studioFor } from './parts/studio.ts';
import { returnToPlatform, TeacherApi } from './parts/teacher-api.ts';

try {
  const session = openSession();
  const api = new TeacherApi(session);
  const desk = await api.desk();
  const studio = studioFor({
    session,
    api,
    desk,
    async add(activityId, placing) {
      if (desk.deepLinking) return returnToPlatform(await api.deepLink({ activityId, ...placing }));
      await api.setUpLink(activityId, placing.confirmed);
      goTo(session, 'teacher');
    },
  });
  studio.toggleAttribute('fill', true);
  askForHeight(570);
  const title = Object.assign(document.createElement('h1'), { textContent: session.title });
  title.style.cssText =
    'position: absolute; clip-path: inset(50%); white-space: nowrap; inline-size: 1px; overflow: hidden';
  show(title, studio);
} catch (error) {
  await showProblem(error);
}
