import type { Task, TaskType } from '@playleaf/core/task';
import { fingerprint, identityOf } from './identity.ts';
import { interactionOf, xapiResponse } from './interaction.ts';
import { markQuestion } from './marking/mark.ts';
import type { Question } from './model.ts';
import { readResponse, type Response } from './response.ts';
import { showQuestion, type ShownQuestion } from './shown.ts';
import { promptInWords, responseInWords, solutionInWords } from './wording.ts';

const MIDDLE_DIFFICULTY = 3;

/** The task type named `question`. */
export const questionType: TaskType<Question, ShownQuestion, Response> = {
  show: showQuestion,
  readResponse,
  mark: markQuestion,
  prompt: promptInWords,
  responseInWords,
  solution: solutionInWords,
  interaction: interactionOf,
  xapiResponse,
};

/** Its id survives reordering the bank or the options, and mending the key or the feedback. */
export function questionTask(question: Question): Task<Question> {
  const skill = question.category?.split('/').at(-1);
  return {
    id: `q-${fingerprint(identityOf(question))}`,
    type: 'question',
    difficulty: question.difficulty ?? MIDDLE_DIFFICULTY,
    ...(skill && { skill }),
    spec: question,
  };
}
