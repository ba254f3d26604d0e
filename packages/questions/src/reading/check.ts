// What every question must satisfy, whichever format it came from.
import type { Worded } from '@playleaf/core/phrase';
import { ProblemError } from '@playleaf/core/problem';
import { LIMITS } from '../limits.ts';
import { gapMarker, isFullCredit } from '../model.ts';
import type { Gap, Graded, Key, MatchingKey, Option, Question } from '../model.ts';
import { say } from '../problems/say.ts';
import { isBlank } from '../rich/plain-text.ts';

/** `fault` completes a sentence that starts with the question. */
export type Warn = (code: string, fault: Worded) => void;

/** The message completes a sentence that starts with the question. */
function fault(code: string, message: Worded): ProblemError {
  return new ProblemError(`question/${code}`, message);
}

function checkCount(answers: readonly unknown[]): void {
  if (answers.length <= LIMITS.answers) return;
  throw fault('too-many-answers', say('fault.tooManyAnswers', { most: LIMITS.answers }));
}

/** Scales the credits so that the best response earns exactly full credit. */
function withFullCredit<T extends Graded>(answers: T[], summed: boolean, warn: Warn): T[] {
  checkCount(answers);
  const credits = answers.map(({ credit }) => Math.max(0, credit));
  const best = summed ? credits.reduce((sum, credit) => sum + credit, 0) : Math.max(0, ...credits);
  if (!(best > 0)) throw fault('no-key', say('fault.noKey'));
  const isOff = !isFullCredit(best) || best > 1.0005;
  if (Math.abs(best - 1) > 0.02) {
    const percent = Math.round(best * 100);
    warn('question/weights', say('fault.weights', { percent: String(percent) }));
  }
  if (!isOff && answers.every(({ credit }) => credit >= -1)) return answers;
  const scaled = (credit: number): number =>
    credit > 0 && isOff ? credit / best : Math.max(-1, credit);
  return answers.map((answer) => ({ ...answer, credit: scaled(answer.credit) }));
}

function checkOptions(given: Option[], summed: boolean, warn: Warn): Option[] {
  const options = given.filter(({ text, credit }) => {
    if (!isBlank(text)) return true;
    if (credit > 0) throw fault('empty-answer', say('fault.emptyAnswer'));
    return false;
  });
  if (options.length < 2) throw fault('too-few-options', say('fault.fewOptions'));
  const credits = new Map<string, number>();
  for (const { text, credit } of options) {
    if (credit > 0 !== (credits.get(text.text) ?? credit) > 0) {
      warn('question/same-options', say('fault.sameOptions'));
      break;
    }
    credits.set(text.text, credit);
  }
  return withFullCredit(options, summed, warn);
}

function checkPairs(key: MatchingKey): MatchingKey {
  checkCount([...key.pairs, ...(key.distractors ?? [])]);
  const pairs = key.pairs.filter(({ prompt }) => !isBlank(prompt));
  if (pairs.some(({ answer }) => answer === '')) {
    throw fault('empty-answer', say('fault.noPartner'));
  }
  const spare = key.pairs.filter(({ prompt }) => isBlank(prompt)).map(({ answer }) => answer);
  const used = new Set(pairs.map(({ answer }) => answer));
  const distractors = [...new Set([...(key.distractors ?? []), ...spare])].filter(
    (answer) => answer !== '' && !used.has(answer),
  );
  if (pairs.length === 0 || used.size + distractors.length < 2) {
    throw fault('too-few-options', say('fault.fewPairs'));
  }
  return {
    type: 'matching',
    pairs,
    ...((distractors.length > 0 || key.distractors) && { distractors }),
  };
}

function checkKey(key: Key, warn: Warn): Partial<Key> {
  switch (key.type) {
    case 'single':
    case 'multiple':
      return { options: checkOptions(key.options, key.type === 'multiple', warn) };
    case 'truefalse':
      return {};
    case 'short': {
      const answers = key.answers.filter(({ text }) => text !== '');
      return { answers: withFullCredit(answers, false, warn) };
    }
    case 'numeric':
      if (key.answers.some(({ value = 0, tolerance }) => !Number.isFinite(value + tolerance))) {
        throw fault('bad-number', say('fault.hugeNumber'));
      }
      return { answers: withFullCredit(key.answers, false, warn) };
    case 'matching':
      return checkPairs(key);
    case 'cloze':
      checkCount(key.gaps);
      if (!key.gaps.some(({ weight }) => weight > 0)) throw fault('no-gaps', say('fault.noGaps'));
      return { gaps: key.gaps.map((gap) => ({ ...gap, ...checkKey(gap, warn) }) as Gap) };
  }
}

/** The question, made playable. Throws a ProblemError where that cannot be done. */
export function checkQuestion(question: Question, warn: Warn): Question {
  if (isBlank(question.prompt) && !question.instructions && question.type !== 'matching') {
    throw fault('no-prompt', say('fault.noPrompt'));
  }
  const checked = { ...question, ...checkKey(question, warn) } as Question;
  if (question.type !== 'cloze') return checked;
  const lost = question.gaps.findIndex(
    (_, at) => question.prompt.text.split(gapMarker(at)).length !== 2,
  );
  if (lost >= 0) throw fault('gap-marker', say('fault.gapMarker', { number: lost + 1 }));
  return checked;
}
