import { choice, decimal, longText, text, toggle } from '@playleaf/core/settings';

export const CONCEPTS = ['sequence', 'variables', 'for', 'if', 'while'] as const;
export type Concept = (typeof CONCEPTS)[number];

export const COMPLEXITIES = ['simple', 'uniform', 'complex'] as const;
export type Complexity = (typeof COMPLEXITIES)[number];

const when = { mode: ['puzzle'] };

/** The settings that only puzzles have. They are part of the code game's schema. */
export const puzzleSettings = {
  concepts: text({
    label: 'Concepts',
    help: `What a puzzle practises when you give no solution, separated by spaces: ${CONCEPTS.join(', ')}.`,
    default: 'sequence',
    primary: true,
    when,
  }),
  solution: longText({
    label: 'Solution',
    help: 'Python such as block1.move_up(). The puzzle is built so that this code solves it.',
    default: undefined,
    secret: true,
    when,
  }),
  locked: toggle({
    label: 'Lock the code',
    help: 'The learner reads the solution and sets the levers so that running it opens the way.',
    default: false,
    when,
  }),
  complexity: choice({
    label: 'Complexity',
    help: 'Whether plain mechanisms, such as a bridge, or chains, such as a fire that opens a door, are favoured.',
    choices: COMPLEXITIES,
    default: 'uniform',
    when,
  }),
  penalty: decimal({
    label: 'Repeat penalty',
    help: 'How much less likely a mechanism is once the puzzle has it. At 1, none repeats while there is another.',
    min: 0,
    max: 1,
    default: 0.5,
    when,
  }),
};
