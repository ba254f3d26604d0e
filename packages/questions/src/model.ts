import type { RichText } from '@playleaf/core/task';

export const QUESTION_TYPES = [
  'single',
  'multiple',
  'truefalse',
  'short',
  'numeric',
  'matching',
  'cloze',
] as const;

/** What an answer earns, from -1 to 1, and what the learner is told about it. */
export type Graded = { credit: number; feedback?: RichText };

export type Option = Graded & { text: RichText };
/** In `text`, `*` stands for anything and `\*` for a star. */
export type TypedAnswer = Graded & { text: string };
/** Without a `value`, it stands for any number. */
export type NumericAnswer = Graded & { value?: number; tolerance: number };
/** A response in this unit is divided by `multiplier`. The first unit is the answer's own. */
export type Unit = { name: string; multiplier: number };
export type Pair = { prompt: RichText; answer: string };

export type SingleKey = { type: 'single'; options: Option[] };
/** The credits of the ticked options are added up. */
export type MultipleKey = { type: 'multiple'; options: Option[] };
export type TrueFalseKey = { type: 'truefalse'; answer: boolean };
/** The first answer that fits decides. */
export type ShortKey = { type: 'short'; answers: TypedAnswer[]; caseSensitive?: boolean };
/** The first answer that fits decides. */
export type NumericKey = { type: 'numeric'; answers: NumericAnswer[]; units?: Unit[] };
export type MatchingKey = { type: 'matching'; pairs: Pair[]; distractors?: string[] };
export type GapKey = SingleKey | MultipleKey | ShortKey | NumericKey;
export type Gap = GapKey & { weight: number };
/** The prompt holds `[[1]]`, `[[2]]` and so on where the gaps go. */
export type ClozeKey = { type: 'cloze'; gaps: Gap[] };

/** The part of a question that says how it is answered and marked. */
export type Key = GapKey | TrueFalseKey | MatchingKey | ClozeKey;

export type About = {
  prompt: RichText;
  /** Text that stood before a group of questions, such as a passage to read. */
  instructions?: RichText;
  /** Shown after any answer. */
  feedback?: RichText;
  feedbackIfRight?: RichText;
  /** Unset, a partly right answer gets `feedbackIfWrong`. */
  feedbackIfPartly?: RichText;
  feedbackIfWrong?: RichText;
  /** From 1 (easiest) to 5. Unset counts as 3. */
  difficulty?: number;
  /** Keeps a question's results together when its wording changes. */
  id?: string;
  /** For teachers only: a name often gives the answer away. */
  name?: string;
  /** A path such as `Biology/Cells`. Its last part is the question's skill. */
  category?: string;
  tags?: string[];
  /** The author's copyright or licence notice, kept for exports. */
  notice?: string;
};

export type Question = About & Key;

export const GAP_MARKER = /\[\[(\d{1,3})\]\]/g;
/** Stands in a prompt for the word that is asked for. */
export const BLANK = '_____';

/** The marker of the gap with this index, counted from 0. */
export function gapMarker(index: number): string {
  return `[[${index + 1}]]`;
}

export function asText(text: string): RichText {
  return { format: 'text', text };
}

export function asHtml(text: string): RichText {
  return { format: 'html', text };
}

/** Files write thirds as 33.33333%, so sums fall a little short. */
export function isFullCredit(credit: number): boolean {
  return credit > 0.9995;
}
