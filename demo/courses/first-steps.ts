import type { Course } from '@playleaf/course/format/course';
import { BUG_HUNT } from './python/bug-hunt.ts';
import { FOR } from './python/for.ts';
import { FUNCTIONS } from './python/functions.ts';
import { IF } from './python/if.ts';
import { OUTPUT } from './python/output.ts';
import { VARIABLES } from './python/variables.ts';
import { WHILE } from './python/while.ts';

/** For beginners from about age 11. */
export const FIRST_STEPS: Course = {
  version: 1,
  title: 'First steps in Python',
  skills: [OUTPUT, VARIABLES, IF, FOR, WHILE, BUG_HUNT, FUNCTIONS],
};
