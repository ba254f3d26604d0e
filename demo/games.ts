import type { JsonObject } from '@playleaf/core/json';
import { SILENT_BELL } from './adventures/silent-bell.ts';
import { FIRST_STEPS } from './courses/first-steps.ts';
import { SOLAR_SYSTEM } from './lessons/solar-system.ts';
import { VOLCANOES } from './lessons/volcanoes.ts';

/** One card of the gallery, and one graded link of the practice LMS. */
export interface DemoGame {
  game: string;
  title: string;
  blurb: string;
  /** Whole values, never addresses: a lesson's text, not its URL. */
  settings: JsonObject;
  /** The name of a file in demo/banks. */
  bank?: string;
}

// prettier-ignore
export const demoGames: DemoGame[] = [
  { game: 'maze', title: 'The cell maze', blurb: 'Find the keys in a torchlit dungeon. Every key, chest and monster asks a biology question.', settings: { count: 10 }, bank: 'cells.gift' },
  { game: 'explore', title: 'Volcano valley', blurb: 'Roam hills and forests for the disks of a lesson, past its robot guards.', settings: { terrain: 'caves', theme: 'forest', lesson: VOLCANOES }, bank: 'volcanoes.gift' },
  { game: 'explore', title: 'Silent station', blurb: 'Search a space station, room by room, for a lesson on the planets.', settings: { terrain: 'rooms', theme: 'space', lesson: SOLAR_SYSTEM }, bank: 'solar-system.gift' },
  { game: 'music', title: 'Endless band', blurb: 'Music that never repeats. Change its mood, or compare it with random notes.', settings: { mode: 'listen', mood: 'explore' } },
  { game: 'music', title: 'Write a tune', blurb: 'Compose over a generated accompaniment and meet four goals.', settings: { mode: 'compose', theme: 'space' } },
  { game: 'music', title: 'Echo', blurb: 'Hear a phrase and rebuild it. Each is harder than the last.', settings: { mode: 'echo', theme: 'forest', count: 4, difficulty: 'easy' } },
  { game: 'adventure', title: 'The silent bell', blurb: 'Walk a four-floor school and solve a mystery, by sight or by ear.', settings: { adventure: SILENT_BELL } },
  { game: 'adventure', title: 'A new hunt every time', blurb: 'A story is drafted around the questions for each play.', settings: { difficulty: 'easy', count: 6 }, bank: 'cells.gift' },
  { game: 'adventure', title: 'Make an adventure', blurb: 'Write a scavenger hunt of your own, and hand it in.', settings: { mode: 'make' } },
  { game: 'code', title: 'Robot run', blurb: 'Steer a robot to its disk with blocks or real Python.', settings: { mode: 'robot' } },
  { game: 'code', title: 'Robot loops', blurb: 'The route is too long to write out. Find its pattern and use a loop.', settings: { mode: 'robot', requires: 'for', theme: 'space' } },
  { game: 'code', title: 'Dragon vault', blurb: 'Slide blocks and turn statues with code, then walk out with the treasure.', settings: { mode: 'puzzle', concepts: 'sequence for', complexity: 'complex', count: 3 } },
  { game: 'code', title: 'Read the levers', blurb: 'The code is locked. Read it, and set the levers so that it opens the way.', settings: { mode: 'puzzle', concepts: 'sequence if', locked: true, theme: 'forest', editor: 'text', count: 2 } },
  { game: 'code', title: 'Leap years', blurb: "A teacher's own Python exercise, with hidden tests.", settings: { mode: 'exercise', theme: 'forest', task: 'Finish `is_leap(year)`. A year is a leap year if it divides by 4, except that a whole century must divide by 400.', starter: 'def is_leap(year):\n    return False\n', tests: [{ call: 'is_leap(2024)', output: 'True' }, { call: 'is_leap(2023)', output: 'False' }, { call: 'is_leap(1900)', output: 'False', hidden: true }, { call: 'is_leap(2000)', output: 'True', hidden: true }] } },
  { game: 'code', title: 'Python sandbox', blurb: 'Just Python, with a guessing game to take apart.', settings: { mode: 'sandbox', starter: 'import random\n\nsecret = random.randint(1, 20)\nguess = 0\nwhile guess != secret:\n    guess = int(input("Guess my number: "))\n    if guess < secret:\n        print("Higher!")\n    elif guess > secret:\n        print("Lower!")\nprint("You got it!")\n' } },
  { game: 'course', title: 'First steps in Python', blurb: 'A whole course as a map: seven skills, each with questions and code, and a shop.', settings: { course: FIRST_STEPS, leaderboard: true, reveal: 'now' } },
];
