import type { Skill } from '@playleaf/course/format/course';
import { choose, claim, prints, printsNumber } from './questions.ts';

const lesson = `# Output

## Say something

A program is a list of instructions. Python follows them one at a time, from the top down.

\`print\` shows something on the screen. Text goes between quotation marks and is called a **string**.
The marks are not printed.

\`\`\`python
print("Hello!")
print("I am a program.")
\`\`\`

Each \`print\` starts a new line. Write it in small letters: Python does not know \`Print\`.

## Sums

Without quotation marks, Python works a sum out. With them, it prints just what you typed.

\`\`\`python
print(2 + 3)    # 5
print("2 + 3")  # 2 + 3
\`\`\`

Use \`+\` and \`-\` as usual, \`*\` to multiply and \`/\` to divide. As in maths, \`*\` and \`/\` come first,
unless brackets say otherwise.

## Several things at once

Put commas between things to print them on one line. Python adds a space at each comma.

\`\`\`python
print("Legs:", 3 * 4)  # Legs: 12
\`\`\`

Python ignores the rest of a line after \`#\`. That is a **comment**: a note for whoever reads the code.
`;

export const OUTPUT: Skill = {
  id: 'output',
  name: 'Output',
  summary: 'Make the computer talk, and do your sums for you.',
  needs: [],
  difficulty: 'easy',
  weight: 1,
  reward: {},
  landmark: 'cottage',
  theory: {
    game: 'explore',
    settings: {
      lesson,
      terrain: 'caves',
      combat: false,
      width: 40,
      height: 30,
      time: 'day',
      count: 4,
    },
    questions: [
      choose(
        1,
        'Which line prints the word Hello?',
        ['`print("Hello")`', '`print(Hello)`', '`Print("Hello")`', '`print "Hello"`'],
        '`print` is in small letters, with brackets, and text goes in quotation marks.',
      ),
      prints(
        1,
        'print("4 + 4")',
        ['4 + 4', '8', '"4 + 4"', '44'],
        'A string is printed as it is typed, without its quotation marks.',
      ),
      printsNumber(
        2,
        'print(2 + 3 * 4)',
        14,
        'Multiplying comes first: 3 * 4 is 12, and 2 more is 14.',
      ),
      prints(
        2,
        'print("Eggs:", 2 * 6)',
        ['Eggs: 12', 'Eggs:12', 'Eggs: 2 * 6', 'Eggs:, 12'],
        'The sum is worked out, and the comma becomes a space.',
      ),
      prints(
        3,
        'print("up")\n# print("left")\nprint("down")',
        ['up\ndown', 'up\nleft\ndown', 'up down', 'left'],
        'The middle line is a comment, and each `print` starts a new line.',
      ),
      claim(
        1,
        'Python follows the lines of a program from the top down.',
        true,
        'So the order of your lines matters.',
      ),
    ],
  },
  practice: {
    game: 'code',
    settings: {
      mode: 'exercise',
      task: 'The harbour needs a sign. Print `Welcome aboard!` on one line. On the next, print `Hours in a week:` and the number. Let Python work it out from 7 days of 24 hours.',
      starter: 'print("Welcome")\n',
      toolbox: 'print arithmetic',
      tests: [{ name: 'The sign', output: 'Welcome aboard!\nHours in a week: 168' }],
    },
  },
};
