import { commonSettings } from '@playleaf/core/common-settings';
import {
  choice,
  data,
  integer,
  longText,
  text,
  toggle,
  type SettingsOf,
} from '@playleaf/core/settings';
import { puzzleSettings } from './puzzle/settings.ts';

export const MODES = ['robot', 'puzzle', 'exercise', 'sandbox'] as const;
export type Mode = (typeof MODES)[number];

/** The groups of blocks that `toolbox` can name. `commands` are those of the level. */
export const TOOLBOX_GROUPS = [
  'commands',
  'print',
  'variables',
  'arithmetic',
  'logic',
  'if',
  'for',
  'while',
  'functions',
  'lists',
  'python',
] as const;
export type ToolboxGroup = (typeof TOOLBOX_GROUPS)[number];

// Nothing moves here until a program runs, and no questions are dealt.
const { pace, reveal, ...shared } = commonSettings;

const withLevels = { mode: ['robot', 'puzzle'] };
const marked = { mode: ['robot', 'puzzle', 'exercise'] };

export const codeSettings = {
  mode: choice({
    label: 'Mode',
    help: 'Steer a robot, open the way through a puzzle, do your own exercise, or just write Python.',
    choices: MODES,
    default: 'robot',
    primary: true,
  }),
  ...shared,
  count: integer({
    label: 'Levels',
    help: 'How many levels are played. Unset, three robot boards or one puzzle.',
    min: 1,
    max: 30,
    default: undefined,
    primary: true,
    when: withLevels,
  }),
  difficulty: {
    ...shared.difficulty,
    label: 'Difficulty',
    help: 'How hard the first level is.',
    when: withLevels,
  },
  adaptive: toggle({
    label: 'Adaptive',
    help: "Whether the number of boxes and the distance follow the learner's results.",
    default: true,
    when: { mode: ['robot'] },
  }),
  editor: choice({
    label: 'Editor',
    help: 'Blocks, Python text, or both with a switch between them.',
    choices: ['blocks', 'text', 'both'],
    default: 'both',
    primary: true,
  }),
  task: longText({
    label: 'Task',
    help: 'What the learner is asked to do. Put code between `backticks`.',
    default: undefined,
    primary: true,
  }),
  starter: longText({
    label: 'Starter code',
    help: 'The Python that is in the editor at the start.',
    default: undefined,
  }),
  tests: data({
    label: 'Test cases',
    help: 'Each case has what must be printed, for some input or for a call such as square(4). Of a hidden case the learner sees only whether it passed.',
    fields: {
      input: { label: 'Input', kind: 'text' },
      call: { label: 'Call', kind: 'text' },
      output: { label: 'Expected output', kind: 'text', required: true },
      hidden: { label: 'Hidden', kind: 'toggle' },
    },
    secret: true,
    primary: true,
    when: { mode: ['exercise'] },
  }),
  ...puzzleSettings,
  attempts: integer({
    label: 'Runs that count',
    help: 'How many runs of a level, or hand-ins of an exercise, count in the grade. The best stands.',
    min: 1,
    max: 50,
    default: 5,
    when: marked,
  }),
  requires: text({
    label: 'Required constructs',
    help: 'What the program must use, separated by spaces: for, while, if, variables, functions, lists.',
    default: undefined,
    when: marked,
  }),
  maxLines: integer({
    label: 'Size limit',
    help: 'The most lines of code that a program may have. Unset, a robot board with required constructs sets its own.',
    min: 1,
    max: 500,
    default: undefined,
    when: { mode: ['robot', 'exercise'] },
  }),
  toolbox: text({
    label: 'Toolbox',
    help: `The blocks on offer, separated by spaces: ${TOOLBOX_GROUPS.join(', ')}. Unset, all.`,
    default: undefined,
    when: { editor: ['blocks', 'both'] },
  }),
  timeLimit: integer({
    label: 'Time limit',
    help: 'The seconds of computing within which a program is stopped. Waiting and animation do not count.',
    min: 1,
    max: 30,
    default: 1,
  }),
};

export type CodeSettings = SettingsOf<typeof codeSettings>;

/** The words of a setting such as `requires="for if"`. */
export function wordsOf(setting: string | undefined): string[] {
  return [...new Set(setting?.toLowerCase().match(/[^\s,;]+/g))];
}
