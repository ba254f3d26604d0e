import { musicSettings } from '@playleaf/music/settings';
import { fromDemo, gameMeta } from './parts/game.ts';

export default {
  ...gameMeta(
    'music',
    musicSettings,
    'An endless generator to listen to, compose with, and train the ear on.',
  ),
  title: 'Games/Music',
};

export const Listen = fromDemo('Endless band');
export const Compose = fromDemo('Write a tune');
export const Echo = fromDemo('Echo');
