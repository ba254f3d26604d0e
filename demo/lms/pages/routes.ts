import type { FastifyInstance, FastifyRequest } from 'fastify';
import type { Html } from '../../../lti/pages/html.ts';
import type { Placement } from '../messages.ts';
import { selfPosting, type Issuer } from '../oidc.ts';
import { takePicked } from '../picking.ts';
import type { School } from '../school.ts';
import { coursePage, gradebookPage } from './course.ts';
import { as, gradeOf, type View } from './layout.ts';
import { leaveFrame, STORAGE_PAGE, toolPage } from './tool.ts';

type Route = {
  Params: { id: string };
  Querystring: { as?: string; placement?: Placement; locale?: string };
  Body: { JWT?: string };
};
type Request = FastifyRequest<Route>;

export function pageRoutes(app: FastifyInstance, school: School, issuer: Issuer): void {
  const viewOf = (request: Request, courseId = request.params.id): View => {
    const course = school.course(courseId);
    return {
      school,
      course,
      person: school.person(course, request.query.as),
      path: request.url.split('?')[0]!,
    };
  };
  const page = (
    method: 'GET' | 'POST',
    url: string,
    render: (request: Request) => Html | Promise<Html>,
  ): void => {
    app.route<Route>({
      method,
      url,
      handler: async (request, reply) =>
        reply.type('text/html; charset=utf-8').send((await render(request)).markup),
    });
  };
  /** The address of the frame inside a page: the same one, with `/launch` and the same query. */
  const launchUrl = ({ url }: Request): string => url.replace(/\?|$/, '/launch$&');

  app.get('/', (_, reply) => reply.redirect('/courses/1'));
  page('GET', '/storage', () => STORAGE_PAGE);
  page('GET', '/courses/:id', (request) => coursePage(viewOf(request)));
  page('GET', '/courses/:id/grades', (request) => gradebookPage(viewOf(request)));

  page('GET', '/links/:id', (request) => {
    const link = school.link(request.params.id);
    const view = viewOf(request, link.courseId);
    const grade = view.person.role === 'learner' && gradeOf(link, view.person);
    return toolPage(view, link.title, launchUrl(request), grade);
  });
  page('GET', '/links/:id/launch', (request) => {
    const link = school.link(request.params.id);
    return selfPosting(
      issuer.login({ ...viewOf(request, link.courseId), link, locale: request.query.locale }),
    );
  });

  page('GET', '/courses/:id/pick', (request) =>
    toolPage(viewOf(request), 'Add a game', launchUrl(request)),
  );
  page('GET', '/courses/:id/pick/launch', (request) => {
    const { placement, locale } = request.query;
    return selfPosting(issuer.login({ ...viewOf(request), placement, locale }));
  });
  page('POST', '/courses/:id/picked', async (request) => {
    const { course, person } = viewOf(request);
    await takePicked(school, course, request.body.JWT ?? '');
    return leaveFrame(as(`/courses/${course.id}`, person));
  });

  app.post<Route>('/courses/:id/copy', (request, reply) => {
    const { course, person } = viewOf(request);
    return reply.redirect(as(`/courses/${school.copyCourse(course).id}`, person), 303);
  });
}
