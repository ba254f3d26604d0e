import { randomUUID } from 'node:crypto';
import type { Course, Database, Learner } from '../database/tables.ts';

/** Returns the course's id. Details that a launch leaves out stay as they were. */
export async function saveCourse(db: Database, course: Omit<Course, 'id'>): Promise<string> {
  const { contextId, title, rosterUrl } = course;
  const changes = { contextId, title: title || undefined, rosterUrl: rosterUrl ?? undefined };
  const { id } = await db
    .insertInto('courses')
    .values({ ...course, id: randomUUID() })
    .onConflict((conflict) => conflict.columns(['platformId', 'contextId']).doUpdateSet(changes))
    .returning('id')
    .executeTakeFirstOrThrow();
  return id;
}

/** Returns the learner's id. Without a subject, each call makes a new anonymous learner. */
export async function saveLearner(db: Database, learner: Omit<Learner, 'id'>): Promise<string> {
  const { id } = await db
    .insertInto('learners')
    .values({ ...learner, id: randomUUID() })
    .onConflict((conflict) =>
      conflict.columns(['platformId', 'subject']).doUpdateSet({ name: learner.name }),
    )
    .returning('id')
    .executeTakeFirstOrThrow();
  return id;
}
