// What a report is about: an activity, its link, and the games and tasks of its revisions.
import type { Activity, Child, Game } from '@playleaf/core/game';
import type { Task } from '@playleaf/core/task';
import { settingsOf } from '@playleaf/referee/attempt/play';
import { readRevision } from '../activities/revisions.ts';
import { requireGame } from '../attempts/sittings.ts';
import type { Launch } from '../launch/launches.ts';
import type { Services } from '../services.ts';
import { requireActivity, type Shelved } from '../teachers/library.ts';

/** An activity that no link plays yet has a `linkId` that matches no row. */
export type Subject = Shelved & { linkId: string };

export async function requireSubject(
  { db }: Services,
  launch: Launch,
  activityId: string,
): Promise<Subject> {
  const activity = await requireActivity(db, launch, activityId, 'change');
  return { ...activity, linkId: activity.linkId ?? '' };
}

/** One game of a revision: the activity itself, or a game inside a course. */
export interface Part {
  activity: Activity;
  game: Game;
  bank: ReadonlyMap<string, Task>;
  child?: Child;
}

/** By the child's key. The activity itself is under null. */
export type Parts = ReadonlyMap<string | null, Part>;

const known = new WeakMap<Activity, Parts>();

export async function partsOf(services: Services, revisionId: string): Promise<Parts> {
  const whole = await readRevision(services.db, revisionId);
  if (known.has(whole)) return known.get(whole)!;
  const partFor = (activity: Activity, child?: Child): Part => ({
    activity,
    game: requireGame(services, activity.game),
    bank: new Map(activity.bank.map((task) => [task.id, task])),
    child,
  });
  const outer = partFor(whole);
  const setup = { settings: settingsOf(whole), bank: whole.bank, seed: '', secret: '' };
  const parts = new Map<string | null, Part>([[null, outer]]);
  for (const child of outer.game.children?.(setup) ?? []) {
    parts.set(child.key, partFor(child.activity, child));
  }
  known.set(whole, parts);
  return parts;
}

export function childrenIn(parts: Parts): Child[] {
  return [...parts.values()].flatMap(({ child }) => child ?? []);
}

/** The newest version of a question from a bank, even one that an edit has since removed. */
export async function findInBanks(
  services: Services,
  subject: Subject,
  taskId: string,
): Promise<Task | undefined> {
  const older = await services.db
    .selectFrom('revisions')
    .select('id')
    .where('activityId', '=', subject.id)
    .orderBy('number', 'desc')
    .execute();
  for (const id of [subject.revisionId, ...older.map((row) => row.id)]) {
    for (const { bank } of (await partsOf(services, id)).values()) {
      if (bank.has(taskId)) return bank.get(taskId);
    }
  }
  return undefined;
}
