// Names and Role Provisioning Services.
import type { FastifyInstance } from 'fastify';
import type { Access } from './access.ts';
import { rolesOf, ROSTER_SCOPE } from './messages.ts';
import type { Person, School } from './school.ts';

const PAGE_SIZE = 50;

export function memberRoutes(app: FastifyInstance, school: School, access: Access): void {
  // Moodle gives short names, and lists a non-editing teacher as a learner.
  const listedRoles = (person: Person): string[] =>
    school.manner === 'moodle'
      ? [person.role === 'teacher' ? 'Instructor' : 'Learner']
      : rolesOf(school, person);

  type Route = { Params: { id: string }; Querystring: { from?: string } };
  app.get<Route>('/courses/:id/members', (request, reply) => {
    access.require(request, ROSTER_SCOPE);
    const { id, title, people } = school.course(request.params.id);
    const from = Number(request.query.from ?? 0);
    const url = `${school.url}/courses/${id}/members`;
    const pages = [`<${url}?from=0>; rel="first"`];
    if (from + PAGE_SIZE < people.length)
      pages.push(`<${url}?from=${from + PAGE_SIZE}>; rel="next"`);
    const members = people.slice(from, from + PAGE_SIZE).map((person) => ({
      status: 'Active',
      user_id: person.id,
      name: school.tool.sendsNames ? person.name : undefined,
      roles: listedRoles(person),
    }));
    return reply
      .header('link', pages.join(', '))
      .type('application/vnd.ims.lti-nrps.v2.membershipcontainer+json')
      .send(JSON.stringify({ id: url, context: { id, title }, members }));
  });
}
