// The server's background work. All of it is safe to repeat, and to run on every server.
import type { FastifyInstance } from 'fastify';
import { gradeAbandoned } from '../attempts/abandoned.ts';
import type { Services } from '../services.ts';
import { deliverScoresTo, platformsOwed } from './deliver-scores.ts';
import { forwardStatements } from './forward.ts';

const OUTBOX_INTERVAL = 500;
const ABANDONED_INTERVAL = 60_000;

export function workers(app: FastifyInstance, services: Services): void {
  const stopping = new AbortController();
  const { signal } = stopping;
  const running = new Map<string, Promise<void>>();
  const timers: NodeJS.Timeout[] = [];

  /** Each task runs once at a time and apart from the rest, so one slow LMS delays no other. */
  function run(task: string, work: () => Promise<void>): void {
    if (running.has(task) || signal.aborted) return;
    const done = work().catch((err: unknown) => app.log.error({ err, task }, 'worker fault'));
    running.set(
      task,
      done.finally(() => running.delete(task)),
    );
  }

  function every(interval: number, task: string, work: () => Promise<void>): void {
    run(task, work);
    timers.push(setInterval(() => run(task, work), interval));
  }

  app.addHook('onListen', async () => {
    every(OUTBOX_INTERVAL, 'scores', async () => {
      for (const id of await platformsOwed(services)) {
        run(`scores for ${id}`, () => deliverScoresTo(services, id, signal));
      }
    });
    every(OUTBOX_INTERVAL, 'statements', () => forwardStatements(services, signal));
    every(ABANDONED_INTERVAL, 'abandoned attempts', () => gradeAbandoned(services, signal));
  });

  app.addHook('onClose', async () => {
    stopping.abort();
    timers.forEach(clearInterval);
    await Promise.all(running.values());
  });
}
