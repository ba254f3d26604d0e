import type { Json } from './json.ts';

/** Text from a teacher. HTML is sanitised wherever it is shown; `text` is shown as typed. */
export type RichText = { format: 'text' | 'html'; text: string };

/** Something to be answered and marked: a question, a program, a melody. It holds the key. */
export interface Task<Spec = unknown> {
  /** Stays the same across attempts, so that reports can group by it. Never sent to a learner. */
  id: string;
  /** The name of its `TaskType`. Questions are `question`. */
  type: string;
  /** From 1 (easiest) to 5. */
  difficulty: number;
  /** How many answers count, the best of them standing. One unless stated. */
  tries?: number;
  skill?: string;
  spec: Spec;
}

export interface Mark {
  /** From 0 to 1. */
  credit: number;
  /** Always shown, so it must not give the key away: which goals were met, which tests passed. */
  detail?: Json;
  /** Shown only as far as `reveal` allows. */
  feedback?: RichText[];
}

/** A task as an xAPI `cmi.interaction`. It goes to the record store, so it may hold the key. */
export interface Interaction {
  name: string;
  description: string;
  interactionType:
    | 'choice'
    | 'true-false'
    | 'fill-in'
    | 'long-fill-in'
    | 'numeric'
    | 'matching'
    | 'performance'
    | 'other';
  correctResponsesPattern?: string[];
  choices?: InteractionComponent[];
  source?: InteractionComponent[];
  target?: InteractionComponent[];
}
export type InteractionComponent = { id: string; description: string };

/**
 * One kind of task, as pure functions. `secret` is a seed that only the referee knows and that is
 * fixed for one task in one attempt. It decides the order and the ids of what the learner is shown.
 */
export interface TaskType<Spec = unknown, Shown = unknown, Response = unknown> {
  /** What the browser may know before the answer. */
  show(spec: Spec, secret: string): Shown;
  /**
   * Checks what the browser sent and returns it in a form that no longer depends on `secret`.
   * That form is stored, so that it can be marked again. Throws a ProblemError.
   */
  readResponse(spec: Spec, sent: unknown, secret: string): Response;
  mark(spec: Spec, response: Response): Mark;
  /** The task, and a response to it, in words for the review and for reports. */
  prompt(spec: Spec): RichText;
  responseInWords(spec: Spec, response: Response): RichText[];
  /** The right answer in words; empty where there is no single one. */
  solution(spec: Spec): RichText[];
  interaction(spec: Spec): Interaction;
  /** `result.response` of the `answered` statement. */
  xapiResponse(spec: Spec, response: Response): string;
}
