import type { TaskType } from '@playleaf/core/task';
import * as v from 'valibot';
import { countLines } from './goals.ts';
import type { ModeRules } from './mode.ts';
import { programWording } from './program-task.ts';
import { readProgramResponse, sourceSchema } from './program.ts';

const HAND_INS = 50;

/** Any program earns the credit: this records work done, for the teacher to read. */
const taskType: TaskType<{ task: string }, null, { source: string }> = {
  ...programWording<{ task: string }>('Python sandbox', ({ task }) => task),
  show: () => null,
  readResponse: (_, sent) => readProgramResponse(v.object({ source: sourceSchema }), sent),
  mark: (_, { source }) => ({ credit: countLines(source) > 0 ? 1 : 0 }),
  solution: () => [],
};

export const sandboxRules: ModeRules = {
  taskType,
  slotCount: () => 1,
  task: ({ settings }) => ({
    id: 'sandbox',
    type: 'code-sandbox',
    difficulty: 1,
    tries: HAND_INS,
    spec: { task: settings.task ?? 'Write any Python program.' },
  }),
};
