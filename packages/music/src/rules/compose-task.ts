import { ProblemError } from '@playleaf/core/problem';
import type { TaskType } from '@playleaf/core/task';
import { leadOf, topLine } from '../generate/matrix.ts';
import { checkGoals, SHORTEST_TUNE, type Goal } from './goals.ts';
import { readPiece, type Piece } from './piece.ts';
import { tuneInLetters, type Tonality } from './spelling.ts';

/** Nothing here is secret: the learner sees the goals and how far each is met. */
export type ComposeSpec = Tonality & { steps: number; goals: Goal[] };

function brief({ key, scale, goals }: ComposeSpec): string {
  if (goals.length === 0) return 'Compose a tune.';
  const listed = goals.map(({ name, count }) => (count ? `${name} ${count}` : name));
  return `Compose a tune in ${key} ${scale}: ${listed.join(', ')}.`;
}

export const composeTask: TaskType<ComposeSpec, ComposeSpec, Piece> = {
  show: (spec) => spec,

  readResponse(spec, sent) {
    const piece = readPiece(sent, 'response');
    const asSet = piece.key === spec.key && piece.scale === spec.scale;
    if (piece.steps === spec.steps && (asSet || spec.goals.length === 0)) return piece;
    const message = `The piece must have ${spec.steps} columns and be in ${spec.key} ${spec.scale}.`;
    throw new ProblemError('music/other-grid', message, { place: 'response' });
  },

  mark({ goals }, piece) {
    const progress = checkGoals(goals, piece);
    const isTune = topLine(leadOf(piece).cells).length >= SHORTEST_TUNE;
    const met = progress.filter((goal) => goal.met).length;
    return { credit: goals.length > 0 ? met / goals.length : Number(isTune), detail: progress };
  },

  prompt: (spec) => ({ format: 'text', text: brief(spec) }),
  responseInWords: (_, piece) => [
    { format: 'text', text: tuneInLetters(piece, piece.steps, leadOf(piece).cells) },
  ],
  solution: () => [],
  interaction: (spec) => ({ name: 'Compose', description: brief(spec), interactionType: 'other' }),
  xapiResponse: (_, piece) => JSON.stringify(piece),
};
