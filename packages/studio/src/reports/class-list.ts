// Those who have played, joined with the platform's class list.
import type { LearnerLine } from './contract.ts';

export interface Enrolled {
  learnerId: string | null;
  subject: string;
  name: string | null;
  role: 'learner' | 'teacher';
  active: boolean;
}

const NOT_STARTED = {
  status: 'not-started',
  done: 0,
  total: 0,
  grade: null,
  attempts: 0,
  extraAttempts: 0,
  seconds: 0,
  activeAt: null,
  delivery: null,
  deliveryError: null,
} as const;

export function classList(played: LearnerLine[], members: Enrolled[]): LearnerLine[] {
  const unseen = new Map<string | null, Enrolled>(members.map((one) => [one.subject, one]));
  const lines = played.map((line) => {
    const member = unseen.get(line.subject);
    unseen.delete(line.subject);
    return member ? { ...line, name: member.name ?? line.name, hasLeft: !member.active } : line;
  });
  for (const { learnerId, subject, name, role, active } of unseen.values()) {
    if (role === 'learner' && active) lines.push({ ...NOT_STARTED, id: learnerId, subject, name });
  }
  return lines;
}
