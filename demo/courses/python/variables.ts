import type { Skill } from '@playleaf/course/format/course';
import { choose, prints, printsNumber } from './questions.ts';

const lesson = `# Variables

## A name for a value

A **variable** is a name that remembers a value. \`=\` stores the value on its right under the name on
its left.

\`\`\`python
coins = 10
print(coins)    # 10
print("coins")  # coins
\`\`\`

A name is made of letters, digits and \`_\`. It has no spaces and cannot start with a digit.

## Changing it

A variable holds one value at a time, so a new one replaces the old. Python works out the right side
first, which lets a variable build on itself.

\`\`\`python
coins = 10
coins = coins + 5
print(coins)  # 15
\`\`\`

After \`b = a\`, giving \`a\` a new value does not change \`b\`.

## Asking the user

\`input()\` waits for the user to type a line. What it gives is **always a string**, and \`+\` joins
strings: \`"2" + "2"\` is \`"22"\`. To count with it, turn it into a whole number with \`int\`.

\`\`\`python
age = int(input("How old are you? "))
print("Next year:", age + 1)
\`\`\`
`;

export const VARIABLES: Skill = {
  id: 'variables',
  name: 'Variables',
  summary: 'Give values a name, change them, and ask the user for more.',
  needs: ['output'],
  difficulty: 'easy',
  weight: 1,
  reward: {},
  landmark: 'windmill',
  theory: {
    game: 'explore',
    settings: { lesson, terrain: 'rooms', theme: 'dungeon', rooms: 7, count: 4 },
    questions: [
      printsNumber(
        1,
        'lives = 3\nlives = 5\nprint(lives)',
        5,
        'The new value replaces the old one.',
      ),
      printsNumber(
        2,
        'score = 4\nscore = score * 2\nscore = score + 1\nprint(score)',
        9,
        '4 doubles to 8, and 1 more is 9.',
      ),
      prints(
        1,
        'pet = "cat"\nprint("pet")',
        ['pet', 'cat', '"cat"', 'pet = cat'],
        'In quotation marks it is a string, and not the variable.',
      ),
      choose(
        2,
        'Which of these can be the name of a variable?',
        ['`top_score`', '`top score`', '`1st_score`', '`top-score`'],
        'A name has only letters, digits and `_`, and does not start with a digit.',
      ),
      prints(
        3,
        'a = "3"\nb = "4"\nprint(a + b)',
        ['34', '7', '3 4', 'a + b'],
        'Both are strings, so `+` joins them.',
      ),
      prints(
        4,
        'a = 1\nb = a\na = 9\nprint(a, b)',
        ['9 1', '9 9', '1 1', '1 9'],
        '`b` got the value that `a` had at the time.',
      ),
    ],
  },
  practice: {
    game: 'code',
    settings: {
      mode: 'exercise',
      requires: 'variables',
      task: 'The miller packs 12 buns in a box. Read the number of boxes, then the number of loose buns. Print `Buns:` and how many there are in all.',
      starter: 'boxes = int(input("Boxes? "))\n',
      toolbox: 'print variables arithmetic',
      tests: [
        { input: '2\n3', output: 'Buns: 27' },
        { input: '0\n5', output: 'Buns: 5' },
        { input: '10\n0', output: 'Buns: 120', hidden: true },
        { input: '7\n11', output: 'Buns: 95', hidden: true },
      ],
    },
  },
};
