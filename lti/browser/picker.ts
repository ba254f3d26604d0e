// A teacher chooses a game: for a new link, or for a link that has none.
import { html } from 'lit';
import { activityForm, showDocument } from './parts/activity-form.ts';
import { showProblem } from './parts/page-data.ts';
import { goTo, openSession } from './parts/session.ts';
import { returnToPlatform, TeacherApi } from './parts/teacher-api.ts';

try {
  const session = openSession();
  const api = new TeacherApi(session);
  const desk = await api.desk();
  const form = activityForm({
    session,
    api,
    desk,
    action: 'Add to the course',
    async then({ id }, confirmed) {
      if (desk.deepLinking)
        return returnToPlatform(await api.deepLink({ activityId: id, confirmed }));
      await api.setUpLink(id, confirmed);
      goTo(session, 'teacher');
    },
  });
  showDocument(
    html`<h1>Add a game</h1>
      ${form}`,
  );
} catch (error) {
  showProblem(error);
}
