import type { Skill } from '@playleaf/course/format/course';
import { choose, claim, prints, printsNumber } from './questions.ts';

const lesson = `# While loops

## As long as

\`while\` repeats its lines as long as a condition is true. The condition is checked **before** each
round, so if it is false at the start, the lines never run.

\`\`\`python
fuel = 3
while fuel > 0:
    print(fuel)
    fuel = fuel - 1
print("Empty")
\`\`\`

## Loops that never end

Something inside the loop must bring it nearer to its end. Take away \`fuel = fuel - 1\` and the
condition stays true for ever: an **infinite loop**.

\`break\` leaves a loop at once.

\`\`\`python
while True:
    if input("Password? ") == "leaf":
        break
print("Come in.")
\`\`\`

## For or while?

Use \`for\` when you know how many rounds you need. Use \`while\` when you only know when to stop.

A robot that cannot count the steps to a wall can still drive up to it:

\`\`\`python
while robot.can_move("right"):
    robot.right()
\`\`\`
`;

export const WHILE: Skill = {
  id: 'while',
  name: 'While loops',
  summary: 'Keep going until the job is done, however long that takes.',
  needs: ['if'],
  difficulty: 'hard',
  weight: 1,
  reward: { item: 'shield' },
  landmark: 'observatory',
  theory: {
    game: 'explore',
    settings: { lesson, terrain: 'caves', difficulty: 'medium', width: 48, height: 36, count: 5 },
    questions: [
      prints(
        2,
        'n = 1\nwhile n < 4:\n    print(n)\n    n = n + 1',
        ['1\n2\n3', '1\n2\n3\n4', '2\n3\n4', '0\n1\n2\n3'],
        'Once `n` is 4 the condition is false, so 4 is not printed.',
      ),
      printsNumber(
        3,
        'size = 1\nwhile size < 10:\n    size = size * 2\nprint(size)',
        16,
        'It goes 1, 2, 4, 8, 16. The first that is not under 10 is 16.',
      ),
      printsNumber(
        3,
        'x = 5\nwhile x < 5:\n    x = x + 1\nprint(x)',
        5,
        'The condition is false at the start, so the loop never runs.',
      ),
      choose(
        2,
        'What is wrong with this loop?',
        ['It never ends', 'It never runs', 'It lacks a colon', 'It prints 0 at the end'],
        'Nothing changes `lives`, so the condition stays true.',
        'lives = 3\nwhile lives > 0:\n    print(lives)',
      ),
      choose(
        1,
        'Which job suits `while` better than `for`?',
        [
          'Asking until the answer is right',
          'Printing a word ten times',
          'Counting from 1 to 100',
          'Drawing the four sides of a square',
        ],
        'You cannot know beforehand how many tries it will take.',
      ),
      printsNumber(
        4,
        'n = 0\nwhile True:\n    n = n + 3\n    if n > 7:\n        break\nprint(n)',
        9,
        'It goes 3, 6, 9, and then `break` leaves the loop.',
      ),
      claim(
        1,
        'The lines of a `while` loop always run at least once.',
        false,
        'The condition is checked first, and may be false at once.',
      ),
    ],
  },
  practice: {
    game: 'code',
    settings: {
      mode: 'robot',
      theme: 'space',
      requires: 'while',
      difficulty: 'easy',
      count: 3,
    },
  },
};
