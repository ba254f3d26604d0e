// A small LMS that speaks real LTI 1.3. Anyone who can reach it can be its teacher, so it stays on loopback.
import type { AddressInfo } from 'node:net';
import formBody from '@fastify/formbody';
import Fastify, { type FastifyInstance } from 'fastify';
import { Access, tokenRoute } from './access.ts';
import { newSigner } from './keys.ts';
import { memberRoutes } from './members.ts';
import { Issuer, oidcRoutes } from './oidc.ts';
import { pageRoutes } from './pages/routes.ts';
import { registrationRoutes } from './registration.ts';
import { Rejection, School, type Manner } from './school.ts';
import { scoreRoutes } from './scores.ts';

export interface PracticeLms {
  app: FastifyInstance;
  school: School;
  issuer: Issuer;
  access: Access;
  /** The address at which an admin's browser would open a tool's registration link. */
  registrationUrl(link: string): string;
  close(): Promise<void>;
}

export async function startPracticeLms(manner: Manner = 'moodle', port = 0): Promise<PracticeLms> {
  const school = new School(manner);
  const issuer = new Issuer(school, await newSigner());
  const access = new Access(school);
  const app = Fastify({ forceCloseConnections: true });
  app.setErrorHandler((error, _, reply) => {
    if (!(error instanceof Rejection)) throw error;
    return reply.code(error.status).send(error.body);
  });
  app.addHook('onRequest', async ({ host }) => {
    if (`http://${host}` !== school.url)
      throw new Rejection(421, `The practice LMS is at ${school.url}.`);
  });
  await app.register(formBody);
  const registrationUrl = registrationRoutes(app, school);
  oidcRoutes(app, issuer);
  tokenRoute(app, school, access);
  scoreRoutes(app, school, access);
  memberRoutes(app, school, access);
  pageRoutes(app, school, issuer);
  await app.listen({ host: '127.0.0.1', port, backlog: 4096 });
  // To a browser, localhost and 127.0.0.1 are different sites, just as an LMS and its tools are.
  school.url = `http://localhost:${(app.server.address() as AddressInfo).port}`;
  return { app, school, issuer, access, registrationUrl, close: () => app.close() };
}
