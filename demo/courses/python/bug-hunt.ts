import type { Skill } from '@playleaf/course/format/course';
import { choose, printsNumber } from './questions.ts';

export const BUG_HUNT: Skill = {
  id: 'bug-hunt',
  name: 'Bug hunt',
  summary: 'Broken programs lurk in the old mine. Use all you know to find their faults.',
  needs: ['if', 'for'],
  difficulty: 'medium',
  weight: 1,
  reward: {},
  landmark: 'mine',
  theory: {
    game: 'maze',
    settings: { theme: 'dungeon', count: 6 },
    questions: [
      choose(
        1,
        'Why does this not run?',
        [
          'A quotation mark is missing',
          'A colon is missing',
          '`print` needs a capital P',
          'It must be indented',
        ],
        'A string needs a quotation mark at each end.',
        'print("Good morning)',
      ),
      choose(
        2,
        'Why does this not run?',
        [
          'A colon is missing',
          '`>` should be `=`',
          '`5` needs quotation marks',
          'It has no `else`',
        ],
        'A line that starts with `if`, `for` or `while` ends in a colon.',
        'depth = 9\nif depth > 5\n    print("deep")',
      ),
      choose(
        2,
        'Why does this stop with an error?',
        [
          '`Gems` and `gems` are different names',
          '4 is too small',
          '`print` cannot show numbers',
          '`=` should be `==`',
        ],
        'Capital letters matter in names.',
        'gems = 4\nprint(Gems)',
      ),
      choose(
        3,
        'Why does this stop with an error?',
        [
          '`age` is a string, and 1 is a number',
          '`input` needs a question',
          '`age` is not a legal name',
          '`print` cannot add',
        ],
        '`input` gives a string. Write `int(input())`.',
        'age = input()\nprint(age + 1)',
      ),
      choose(
        2,
        'Why does this not run?',
        [
          'The second line is not indented',
          '`i` is never used',
          '`range` needs two numbers',
          '`for` needs a capital F',
        ],
        'The lines that a loop repeats must be indented.',
        'for i in range(3):\nprint("dig")',
      ),
      choose(
        3,
        'This should count from 1 to 10. What does it do?',
        ['It stops at 9', 'It starts at 0', 'It goes on to 11', 'It never ends'],
        '`range` stops before its end, so it needs `range(1, 11)`.',
        'for n in range(1, 10):\n    print(n)',
      ),
      printsNumber(
        4,
        'for n in range(1, 4):\n    total = 0\n    total = total + n\nprint(total)',
        3,
        '`total` is set to 0 in every round, so only the last number is left.',
      ),
      choose(
        3,
        'Why does this not run?',
        [
          '`=` should be `==`',
          '`door` needs quotation marks',
          '`if` should be `for`',
          'The last line must not be indented',
        ],
        'A condition compares with two equals signs.',
        'door = "open"\nif door = "open":\n    print("Go in")',
      ),
    ],
  },
  practice: {
    game: 'code',
    settings: {
      mode: 'exercise',
      theme: 'dungeon',
      requires: 'for',
      task: 'This program should read a number `n` and print the sum of the numbers from 1 to `n`. It has three bugs. Mend them.',
      starter:
        'n = input("Up to? ")\ntotal = 1\nfor i in range(1, n):\n    total = total + i\nprint(total)\n',
      tests: [
        { input: '4', output: '10' },
        { input: '1', output: '1' },
        { input: '100', output: '5050', hidden: true },
        { input: '0', output: '0', hidden: true },
      ],
    },
  },
};
