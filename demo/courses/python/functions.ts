import type { Skill } from '@playleaf/course/format/course';
import { choose, claim, prints, printsNumber } from './questions.ts';

const lesson = `# Functions

## Your own command

\`def\` gives a name to some lines. They do not run yet. They run each time you **call** the function,
by writing its name and brackets.

\`\`\`python
def cheer():
    print("Hooray!")

cheer()
cheer()
\`\`\`

Define a function before you call it.

## Parameters

**Parameters** are variables that get their values from the call, in the same order.

\`\`\`python
def greet(name, times):
    for i in range(times):
        print("Hello,", name)

greet("Sam", 2)
\`\`\`

A variable that is made inside a function belongs to that function alone.

## Giving an answer

\`return\` ends the function and hands a value back to the call, where you can store it or count with it.

\`\`\`python
def area(width, height):
    return width * height

print(area(3, 4) + 1)  # 13
\`\`\`

\`print\` only shows a value. A function with no \`return\` gives back \`None\`.
`;

export const FUNCTIONS: Skill = {
  id: 'functions',
  name: 'Functions',
  summary: 'Teach Python new commands of your own.',
  needs: ['while', 'bug-hunt'],
  difficulty: 'hard',
  weight: 2,
  reward: { item: 'crown' },
  landmark: 'castle',
  theory: {
    game: 'explore',
    settings: {
      lesson,
      terrain: 'rooms',
      theme: 'dungeon',
      difficulty: 'medium',
      rooms: 10,
      count: 5,
    },
    questions: [
      prints(
        2,
        'def roar():\n    print("Roar!")\n\nprint("Hush")',
        ['Hush', 'Roar!\nHush', 'Hush\nRoar!', 'Roar!'],
        '`roar` is defined, but never called.',
      ),
      choose(
        1,
        'Which line calls the function `jump`?',
        ['`jump()`', '`def jump():`', '`call jump`', '`return jump`'],
        'A call is the name followed by brackets.',
      ),
      printsNumber(
        2,
        'def less(a, b):\n    return a - b\n\nprint(less(10, 3))',
        7,
        '`a` is 10 and `b` is 3, in the order of the call.',
      ),
      printsNumber(
        3,
        'def double(n):\n    return n * 2\n\nprint(double(double(3)))',
        12,
        'The inner call gives 6, and the outer one doubles that.',
      ),
      prints(
        4,
        'def pick():\n    return "red"\n    return "blue"\n\nprint(pick())',
        ['red', 'blue', 'red\nblue', 'None'],
        'The first `return` ends the function.',
      ),
      printsNumber(
        5,
        'gold = 1\ndef dream():\n    gold = 100\n\ndream()\nprint(gold)',
        1,
        'The `gold` inside the function is a variable of its own.',
      ),
      claim(
        3,
        'A function with no `return` gives back `None`.',
        true,
        'Printing a value does not hand it back.',
      ),
    ],
  },
  practice: {
    game: 'code',
    settings: {
      mode: 'exercise',
      theme: 'dungeon',
      requires: 'functions',
      task: "The dragon's hoard doubles every night. Finish `nights(coins, goal)`, which returns how many nights it takes until the hoard has at least `goal` coins.",
      starter: 'def nights(coins, goal):\n    return 0\n',
      tests: [
        { call: 'nights(1, 8)', output: '3' },
        { call: 'nights(5, 21)', output: '3' },
        { call: 'nights(3, 4)', output: '1' },
        { call: 'nights(10, 10)', output: '0', hidden: true },
        { call: 'nights(1, 1000)', output: '10', hidden: true },
      ],
    },
  },
};
