import 'playleaf/maze';
import { generateMaze } from 'playleaf/generate';
import { readQuestions } from 'playleaf/questions';

const questions = '2 + 2? {=4 ~5}';
const bank = await readQuestions(questions);
const maze = document.createElement('play-maze');
maze.heading = `${bank.format} in ${generateMaze({ seed: 'a', size: 7 }).rows.length} rows`;
maze.questions = questions;
maze.addEventListener('play-ready', ({ detail }) => (maze.title = detail.game));
document.querySelector('#plain')!.append(maze);

// @ts-expect-error: the types must know a setting's values.
document.createElement('play-maze').shape = 'oval';
