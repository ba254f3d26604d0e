/** A program that passes each exercise of the sample course, by its skill's id. */
export const SOLUTIONS = {
  output: 'print("Welcome aboard!")\nprint("Hours in a week:", 7 * 24)',
  variables:
    'boxes = int(input("Boxes? "))\nloose = int(input("Loose? "))\nprint("Buns:", boxes * 12 + loose)',
  'bug-hunt':
    'n = int(input("Up to? "))\ntotal = 0\nfor i in range(1, n + 1):\n    total = total + i\nprint(total)',
  functions:
    'def nights(coins, goal):\n    count = 0\n    while coins < goal:\n        coins = coins * 2\n        count = count + 1\n    return count',
};
