import type { Skill } from '@playleaf/course/format/course';
import { choose, claim, prints, printsNumber } from './questions.ts';

const lesson = `# For loops

## Again and again

A **loop** repeats the lines that are indented under it. \`range(3)\` makes it go round three times.

\`\`\`python
for i in range(3):
    print("Hip hip")
print("Hooray!")
\`\`\`

\`Hooray!\` is not indented, so it is printed once, after the loop.

## The counter

Each time round, the variable after \`for\` takes the next number. Counting starts at **0** and stops
**before** the end.

| Write | To count |
|---|---|
| \`range(4)\` | 0, 1, 2, 3 |
| \`range(2, 5)\` | 2, 3, 4 |
| \`range(0, 10, 3)\` | 0, 3, 6, 9 |

## Adding up

To keep a total, set a variable before the loop and add to it inside.

\`\`\`python
total = 0
for n in range(1, 5):
    total = total + n
print(total)  # 10
\`\`\`

A loop inside another loop runs in full each time the outer one goes round.
`;

export const FOR: Skill = {
  id: 'for',
  name: 'For loops',
  summary: 'Say it once, and have it done a hundred times.',
  needs: ['variables'],
  difficulty: 'medium',
  weight: 1,
  reward: {},
  landmark: 'tower',
  theory: {
    game: 'explore',
    settings: { lesson, terrain: 'rooms', theme: 'space', rooms: 9, count: 5 },
    questions: [
      prints(
        1,
        'for i in range(3):\n    print(i)',
        ['0\n1\n2', '1\n2\n3', '0\n1\n2\n3', '3'],
        '`range` starts at 0 and stops before its end.',
      ),
      choose(
        2,
        'Which counts 1, 2, 3, 4, 5?',
        ['`range(1, 6)`', '`range(5)`', '`range(1, 5)`', '`range(6)`'],
        'It starts at the first number and stops before the second.',
      ),
      prints(
        2,
        'for i in range(2):\n    print("tick")\nprint("tock")',
        ['tick\ntick\ntock', 'tick\ntock\ntick\ntock', 'tick\ntock', 'tick\ntick\ntick\ntock'],
        'Only the indented line is repeated.',
      ),
      printsNumber(
        3,
        'total = 0\nfor n in range(4):\n    total = total + n\nprint(total)',
        6,
        '0 + 1 + 2 + 3 is 6.',
      ),
      prints(
        3,
        'for n in range(2, 8, 2):\n    print(n)',
        ['2\n4\n6', '2\n4\n6\n8', '2\n8\n2', '0\n2\n4\n6'],
        'It counts in twos from 2, and stops before 8.',
      ),
      printsNumber(
        4,
        'steps = 0\nfor a in range(3):\n    for b in range(4):\n        steps = steps + 1\nprint(steps)',
        12,
        'The inner loop goes round 4 times for each of the outer 3.',
      ),
      claim(1, '`range(10)` includes the number 10.', false, 'It gives ten numbers, from 0 to 9.'),
    ],
  },
  practice: {
    game: 'code',
    settings: {
      mode: 'puzzle',
      theme: 'dungeon',
      concepts: 'sequence for',
      difficulty: 'easy',
      count: 3,
    },
  },
};
