// One function for each kind of statement. docs/records.md lists them.
import type { Outcome } from '@playleaf/core/game';
import type { Happening } from '@playleaf/core/happening';
import type { Interaction, InteractionComponent } from '@playleaf/core/task';
import { gameActivity, inLanguage, partIri, statementIn } from './scope.ts';
import type { Scope, Stamp } from './scope.ts';
import type { LanguageMap, Statement, XapiActivity } from './statement.ts';
import { INTERACTION_TYPE, extension, gameExtension, gameObjectType, verb } from './vocabulary.ts';

export interface Answered {
  taskId: string;
  interaction: Interaction;
  response: string;
  credit: number;
  /** Which answer to this task it is, from 1. */
  number: number;
  counted: boolean;
  difficulty: number;
  skill?: string;
  seconds?: number;
}

export interface Finished {
  outcome: Outcome;
  points: number;
  total: number;
  /** From 0 to 1. */
  grade: number;
  passed: boolean;
  score?: number;
  seconds: number;
  abandoned?: boolean;
}

const round = (value: number): number => Math.round(value * 1e6) / 1e6;

function duration(seconds: number | undefined): string | undefined {
  return seconds !== undefined && seconds >= 0 ? `PT${Number(seconds.toFixed(2))}S` : undefined;
}

function interactionActivity(scope: Scope, { taskId, interaction }: Answered): XapiActivity {
  const components = (
    list: InteractionComponent[] | undefined,
  ): { id: string; description?: LanguageMap }[] | undefined =>
    list?.map(({ id, description }) => ({ id, description: inLanguage(scope, description) }));
  return {
    objectType: 'Activity',
    id: partIri(gameActivity(scope).id, 'questions', taskId),
    definition: {
      type: INTERACTION_TYPE,
      name: inLanguage(scope, interaction.name),
      description: inLanguage(scope, interaction.description),
      interactionType: interaction.interactionType,
      correctResponsesPattern: interaction.correctResponsesPattern,
      choices: components(interaction.choices),
      source: components(interaction.source),
      target: components(interaction.target),
    },
  };
}

export function initialized(scope: Scope, stamp: Stamp, seed: string): Statement {
  return statementIn(scope, stamp, 'initialized', { seed });
}

export function answered(scope: Scope, stamp: Stamp, answer: Answered): Statement {
  const credit = round(answer.credit);
  return statementIn(scope, stamp, 'answered', {
    part: interactionActivity(scope, answer),
    skill: answer.skill,
    result: {
      score: { scaled: credit, raw: credit, min: 0, max: 1 },
      success: answer.credit >= 1,
      response: answer.response,
      duration: duration(answer.seconds),
      extensions: {
        [extension('try')]: answer.number,
        [extension('counted')]: answer.counted,
        [extension('difficulty')]: answer.difficulty,
      },
    },
  });
}

/** `completed`, then `passed` or `failed`. */
export function graded(scope: Scope, stamp: () => Stamp, end: Finished): Statement[] {
  const points = end.total > 0 && { raw: round(end.points), min: 0, max: round(end.total) };
  const result = {
    score: { scaled: round(end.grade), ...points },
    success: end.passed,
    completion: true,
    duration: duration(end.seconds),
    extensions: {
      [extension('outcome')]: end.outcome,
      [extension('game-score')]: end.score,
      [extension('abandoned')]: end.abandoned,
    },
  };
  return [
    statementIn(scope, stamp(), 'completed', { result }),
    statementIn(scope, stamp(), end.passed ? 'passed' : 'failed', { result }),
  ];
}

export function terminated(scope: Scope, stamp: Stamp, seconds: number): Statement {
  return statementIn(scope, stamp, 'terminated', { result: { duration: duration(seconds) } });
}

export function happened(scope: Scope, stamp: Stamp, happening: Happening): Statement {
  const { type, id = type, progress, health, position } = happening;
  const part: XapiActivity = {
    objectType: 'Activity',
    id: partIri(gameActivity(scope).id, type, id),
    definition: { type: gameObjectType(type) },
  };
  const extensions = {
    [gameExtension('progress')]: progress,
    [gameExtension('health')]: health,
    [gameExtension('position')]: position && { x: position.x, y: position.y },
  };
  const isMeasured = Object.values(extensions).some((value) => value !== undefined);
  return statementIn(scope, stamp, happening.verb, {
    part: type === 'serious-game' ? undefined : part,
    result: isMeasured ? { extensions } : undefined,
  });
}

export function voided(stamp: Stamp, target: Statement): Statement {
  // xAPI allows `platform` only where the object is an activity.
  const { platform, ...context } = target.context;
  const object = { objectType: 'StatementRef', id: target.id } as const;
  return { ...stamp, actor: target.actor, verb: verb('voided'), object, context };
}

/**
 * The copy of a statement that a learner's browser may see. A question's id, name, options and
 * response can each hint at the key, so the copy of an `answered` names the slot and nothing more.
 */
export function withoutKey(statement: Statement, slot: number): Statement {
  const game = statement.context.contextActivities?.parent?.[0];
  if (statement.verb.id !== verb('answered').id || !game) return statement;
  const { response, ...result } = statement.result ?? {};
  const definition = { type: INTERACTION_TYPE, interactionType: 'other' };
  const id = partIri(game.id, 'slots', String(slot));
  const context = { ...statement.context, contextActivities: { parent: [game] } };
  return { ...statement, object: { objectType: 'Activity', id, definition }, result, context };
}
