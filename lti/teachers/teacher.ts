import type { FastifyInstance, FastifyRequest } from 'fastify';
import { requireTeacher, type Launch } from '../launch/launches.ts';
import type { Services } from '../services.ts';

export type ById = { Params: { id: string } };

const launches = new WeakMap<FastifyRequest, Launch>();

/** Guards every route of a scope, before any body is read. */
export function onlyTeachers(app: FastifyInstance, services: Services): void {
  app.addHook('onRequest', async (request) => {
    launches.set(request, await requireTeacher(services, request));
  });
}

export function teacherOf(request: FastifyRequest): Launch {
  return launches.get(request)!;
}

/** The Content-Disposition of an export, named after a title that may hold anything. */
export function attachment(title: string): string {
  const name = title
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .replace(/\W+/g, '-')
    .replace(/^-|-$/g, '');
  return `attachment; filename="${name.slice(0, 60) || 'playleaf'}.json"`;
}
