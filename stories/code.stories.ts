import { codeSettings } from '@playleaf/code/settings';
import { fromDemo, gameMeta } from './parts/game.ts';

export default {
  ...gameMeta(
    'code',
    codeSettings,
    'Blocks and real Python: a robot to steer, generated puzzles, exercises and a sandbox.',
  ),
  title: 'Games/Code',
};

export const Robot = fromDemo('Robot run');
export const RobotWithLoops = fromDemo('Robot loops');
export const Puzzle = fromDemo('Dragon vault');
export const LockedPuzzle = fromDemo('Read the levers');
export const Exercise = fromDemo('Leap years');
export const Sandbox = fromDemo('Python sandbox');
