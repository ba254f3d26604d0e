import type { Skill } from '@playleaf/course/format/course';
import { choose, claim, prints, printsNumber } from './questions.ts';

const lesson = `# If and else

## True or false

A **condition** is a question whose answer is \`True\` or \`False\`.

| Write | To ask |
|---|---|
| \`a == b\` | Are they equal? |
| \`a != b\` | Are they different? |
| \`a < b\`, \`a > b\` | Is \`a\` less? Is it greater? |
| \`a <= b\`, \`a >= b\` | Is \`a\` at most \`b\`? At least \`b\`? |

One \`=\` stores a value. Two compare. \`and\` needs both of its sides to be true, and \`or\` needs only one.

## Only if

The **indented** lines under \`if\` run only when its condition is true. Mind the colon.

\`\`\`python
if coins >= 10:
    print("You can buy the hat.")
print("Goodbye.")
\`\`\`

The last line is not indented, so it always runs.

## Otherwise

\`elif\` tries another condition, and \`else\` catches all the rest. Only the **first** branch that fits runs.

\`\`\`python
if speed > 50:
    print("Too fast")
elif speed > 0:
    print("Cruising")
else:
    print("Stopped")
\`\`\`
`;

export const IF: Skill = {
  id: 'if',
  name: 'If and else',
  summary: 'Let a program look at the world and decide what to do.',
  needs: ['variables'],
  difficulty: 'medium',
  weight: 1,
  reward: {},
  landmark: 'lighthouse',
  theory: {
    game: 'explore',
    settings: { lesson, terrain: 'caves', time: 'night', width: 48, height: 36, count: 5 },
    questions: [
      choose(
        1,
        'Which condition asks whether `keys` is 3?',
        ['`keys == 3`', '`keys = 3`', '`keys != 3`', '`keys >= 3`'],
        'Two equals signs compare. One stores a value.',
      ),
      prints(
        2,
        'age = 12\nif age > 12:\n    print("teen")\nelse:\n    print("child")',
        ['child', 'teen', 'teen\nchild', '12'],
        '12 is not greater than 12, so the `else` branch runs.',
      ),
      prints(
        3,
        'n = 20\nif n > 5:\n    print("big")\nelif n > 10:\n    print("huge")',
        ['big', 'huge', 'big\nhuge', '20'],
        'Only the first branch that fits runs.',
      ),
      prints(
        2,
        'rain = False\nif rain:\n    print("coat")\nprint("shoes")',
        ['shoes', 'coat', 'coat\nshoes', 'False'],
        'The last line is not indented, so it runs whatever the weather.',
      ),
      prints(
        3,
        'x = 7\nprint(x > 5 and x < 7)',
        ['False', 'True', '7', 'True False'],
        '`and` needs both sides, and 7 is not less than 7.',
      ),
      printsNumber(
        4,
        'gold = 8\nif gold >= 8:\n    gold = gold - 5\nif gold >= 8:\n    gold = gold - 5\nprint(gold)',
        3,
        'After the first `if`, `gold` is 3, so the second condition is false.',
      ),
      claim(
        1,
        'Every `if` must have an `else`.',
        false,
        'Without `else`, nothing happens when the condition is false.',
      ),
    ],
  },
  practice: {
    game: 'code',
    settings: {
      mode: 'puzzle',
      concepts: 'sequence if',
      difficulty: 'easy',
      count: 2,
    },
  },
};
