// Questions and responses as xAPI `cmi.interaction` data.
import type { Interaction, InteractionComponent, RichText } from '@playleaf/core/task';
import { readTypedNumber } from './marking/typed-number.ts';
import { asText, isFullCredit, type Key, type NumericAnswer, type Question } from './model.ts';
import type { Response } from './response.ts';
import { plainText } from './rich/plain-text.ts';
import { matchingAnswers } from './shown.ts';
import { promptInWords, responseInWords, solutionInWords, tidyNumber } from './wording.ts';

const MAX_NAME = 80;

const choiceId = (index: number): string => `choice-${index + 1}`;
const sourceId = (index: number): string => `source-${index + 1}`;
const targetId = (index: number): string => `target-${index + 1}`;

function components(texts: RichText[], id: (index: number) => string): InteractionComponent[] {
  return texts.map((text, index) => ({ id: id(index), description: plainText(text) || id(index) }));
}

function range({ value, tolerance }: NumericAnswer): string {
  if (value === undefined) return '[:]';
  return `${tidyNumber(value - tolerance)}[:]${tidyNumber(value + tolerance)}`;
}

export function xapiResponse(key: Key, response: Response): string {
  switch (key.type) {
    case 'single':
    case 'multiple':
      return (response as number[]).map(choiceId).join('[,]');
    case 'matching':
      return (response as number[])
        .flatMap((target, source) =>
          target < 0 ? [] : `${sourceId(source)}[.]${targetId(target)}`,
        )
        .join('[,]');
    case 'cloze':
      return key.gaps
        .map((gap, index) => responseInWords(gap, (response as Response[])[index]!))
        .map((words) => words.map(plainText).join(', '))
        .join('[,]');
    case 'numeric':
      return String(readTypedNumber(response as string)?.values[0] ?? response);
    default:
      return String(response);
  }
}

function describeKey(key: Key): Omit<Interaction, 'name' | 'description'> {
  switch (key.type) {
    case 'single':
    case 'multiple': {
      const right = key.options.flatMap(({ credit }, index) =>
        (key.type === 'single' ? isFullCredit(credit) : credit > 0) ? choiceId(index) : [],
      );
      const texts = key.options.map(({ text }) => text);
      return {
        interactionType: 'choice',
        correctResponsesPattern: key.type === 'single' ? right : [right.join('[,]')],
        choices: components(texts, choiceId),
      };
    }
    case 'truefalse':
      return { interactionType: 'true-false', correctResponsesPattern: [String(key.answer)] };
    case 'short': {
      const prefix = key.caseSensitive ? '{case_matters=true}' : '';
      const patterns = solutionInWords(key).map(({ text }) => prefix + text);
      return { interactionType: 'fill-in', correctResponsesPattern: patterns };
    }
    case 'numeric': {
      const right = key.answers.filter(({ credit }) => isFullCredit(credit));
      return { interactionType: 'numeric', correctResponsesPattern: right.map(range) };
    }
    case 'matching': {
      const answers = matchingAnswers(key);
      const right = key.pairs.map((pair) => answers.indexOf(pair.answer));
      const prompts = key.pairs.map(({ prompt }) => prompt);
      return {
        interactionType: 'matching',
        correctResponsesPattern: [xapiResponse(key, right)],
        source: components(prompts, sourceId),
        target: components(answers.map(asText), targetId),
      };
    }
    case 'cloze': {
      const words = key.gaps.map((gap) => {
        const right = solutionInWords(gap).map(plainText);
        return gap.type === 'multiple' ? right.join(', ') : right[0];
      });
      return { interactionType: 'fill-in', correctResponsesPattern: [words.join('[,]')] };
    }
  }
}

export function interactionOf(question: Question): Interaction {
  const description = plainText(promptInWords(question)) || question.type;
  // Not the teacher's name for the question: learners see statements, and names give answers away.
  const letters = [...description.slice(0, MAX_NAME * 2 + 2)];
  const name =
    letters.length > MAX_NAME ? `${letters.slice(0, MAX_NAME - 1).join('')}…` : description;
  return { name, description, ...describeKey(question) };
}
