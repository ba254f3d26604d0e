// The `playleaf/questions` entry, the same in Node and in a browser.
export { problemInWords } from './bank.ts';
export type { Bank, BankProblem, Choice, Format, ReadOptions } from './bank.ts';
export { giftCaveats, toGift } from './exporters/gift.ts';
export { toJson } from './exporters/json.ts';
export { LIMITS } from './limits.ts';
export type { Gap, NumericAnswer, Option, Pair, Question, TypedAnswer, Unit } from './model.ts';
export { questionTask, questionType } from './question-type.ts';
export { readQuestions, type QuestionSource } from './read.ts';
export { plainText } from './rich/plain-text.ts';
export type { SentResponse, ShownQuestion } from './shown.ts';
export { summarise, type QuestionSummary } from './summary.ts';
