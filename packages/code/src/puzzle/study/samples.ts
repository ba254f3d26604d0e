import type { PuzzleOptions } from '../generate/puzzle.ts';

export type Sample = PuzzleOptions & { title: string; solution: string };

/** The solutions of the table in docs/code-puzzles.md. */
export const SAMPLES: readonly Sample[] = [
  {
    title: 'One moving block',
    solution: 'block1.move_up()\nblock1.move_right()\nblock1.move_right()',
  },
  {
    title: 'Two moving blocks',
    solution:
      'block1.move_left()\nblock1.move_up()\nblock2.move_down()\nblock2.move_down()\nblock2.move_right()',
  },
  {
    title: 'A block and a statue',
    solution: 'block1.move_right()\nblock1.move_down()\nstatue1.move_left()\nstatue1.move_left()',
  },
  {
    title: 'A rotating fire statue',
    solution: 'fire_statue1.rotate("left")\nfire_statue1.rotate("left")',
  },
  {
    title: 'Three rotating blocks',
    solution:
      'block1.rotate("left")\nblock2.rotate("right")\nblock3.rotate("right")\nblock3.rotate("right")',
  },
  {
    title: 'A for loop with two blocks',
    solution: 'for i in range(3):\n    block1.move_right()\n    block2.move_up()',
  },
  {
    title: 'A lever, a door and an if',
    solution: 'if lever1.position == "right":\n    door1.open()',
    locked: true,
  },
  {
    title: 'A stoppable block, while, if and a plate',
    solution:
      'while block1.is_moving:\n    if block1.position == plate1.position:\n        block1.stop()',
  },
];
