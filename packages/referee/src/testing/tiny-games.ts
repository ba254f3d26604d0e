// Games as small as the contract allows, and the means to answer their questions.
import { commonSettings } from '@playleaf/core/common-settings';
import { ProblemError } from '@playleaf/core/problem';
import { data, readSettings, text, toggle } from '@playleaf/core/settings';
import { asText } from '@playleaf/questions/model';
import { questionTask } from '@playleaf/questions/question-type';

export const quiz = {
  kind: 'quiz',
  schema: { ...commonSettings, leaderboard: toggle({ label: '', help: '', default: false }) },
  usesBank: () => true,
};

/** One word to guess in three tries, a door that opens to it, and a win only once it is guessed. */
export const riddle = {
  kind: 'riddle',
  schema: {
    ...commonSettings,
    word: text({ label: '', help: '', secret: true, default: 'sesame' }),
  },
  usesBank: () => false,
  slotCount: () => 1,
  task: ({ settings }) => ({
    id: 'word',
    type: 'guess',
    difficulty: 2,
    tries: 3,
    spec: settings.word,
  }),
  taskTypes: {
    guess: {
      show: (word) => ({ length: word.length }),
      readResponse: (_, sent) => String(sent),
      mark: (word, guess) => ({
        credit: word.startsWith(guess) ? guess.length / word.length : 0,
        detail: { letters: guess.length },
      }),
      prompt: () => asText('Guess the word'),
      responseInWords: (_, guess) => [asText(guess)],
      solution: (word) => [asText(word)],
      interaction: (word) => ({
        name: 'Word',
        description: 'Guess the word',
        interactionType: 'fill-in',
        correctResponsesPattern: [word],
      }),
      xapiResponse: (_, guess) => guess,
    },
  },
  content: ({ settings }) => ({ initial: settings.word[0] }),
  consult({ settings }, query) {
    if (query !== settings.word) throw new ProblemError('riddle/shut', 'The door stays shut.');
    return 'open';
  },
  judge: (_, ending, [slot]) =>
    ending.outcome === 'won' && !slot.solved ? 'left' : ending.outcome,
};

export const path = {
  kind: 'path',
  schema: { ...commonSettings, steps: data({ label: '', help: '', secret: true }) },
  usesBank: () => false,
  children: ({ settings }) => settings.steps,
};

export const tinyGames = [quiz, riddle, path];
export const loadTinyGame = async (kind) => tinyGames.find((game) => game.kind === kind);

/** "n + n", whose options are the sum and the two numbers after it. */
export function sum(n, { keyOffset = 0, ...more } = {}) {
  return questionTask({
    type: 'single',
    prompt: asText(`${n} + ${n}`),
    name: `The sum is ${2 * n}`,
    feedback: asText(`Doubling gives ${2 * n}.`),
    options: [0, 1, 2].map((offset) => ({
      text: asText(String(2 * n + offset)),
      credit: Number(offset === keyOffset),
    })),
    ...more,
  });
}

export const sums = (count) => Array.from({ length: count }, (_, index) => sum(index + 1));

export function activityOf(game, settings = {}, bank = []) {
  return { game: game.kind, settings: readSettings(game.schema, settings), bank };
}

export const quizOf = (count, settings = {}) => activityOf(quiz, settings, sums(count));

/** Two questions, and then a riddle that weighs three times as much. */
export function pathOf(settings = {}) {
  const steps = [
    { key: 'theory', activity: quizOf(2), needs: [], skill: 'Sums', weight: 1 },
    { key: 'practice', activity: activityOf(riddle), needs: ['theory'], skill: 'Words', weight: 3 },
  ];
  return activityOf(path, { ...settings, steps });
}

/** The id of the option that a learner who can add, or who is one out, would choose. */
export function choose({ prompt, options }, isRight = true) {
  const wanted = String(2 * parseInt(prompt.text) + (isRight ? 0 : 1));
  return options.find((option) => option.text.text === wanted).id;
}

export async function answerSum(referee, slot, isRight = true) {
  return referee.answer(slot, choose((await referee.deal(slot)).shown, isRight), 2.5);
}

/** Starts an attempt, answers its first slots rightly or wrongly, and finishes it. */
export async function playThrough(referee, answers) {
  await referee.start();
  for (const [slot, isRight] of answers.entries()) await answerSum(referee, slot, isRight);
  return referee.finish({ outcome: 'won' });
}
