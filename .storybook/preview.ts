import type { Preview } from '@storybook/web-components-vite';
import { addons } from 'storybook/preview-api';
import { STATEMENT } from './channel.ts';

// The bundler would take a script in the page's head for a source file.
document.head.append(
  Object.assign(document.createElement('script'), { type: 'module', src: 'sdk/playleaf.js' }),
);
document.addEventListener('play-statement', ({ detail }) =>
  addons.getChannel().emit(STATEMENT, detail),
);

export default {
  tags: ['autodocs'],
  parameters: {
    controls: { expanded: true },
    actions: { disable: true },
    interactions: { disable: true },
    options: {
      storySort: {
        order: [
          'Games',
          ['Maze', 'Explore', 'Code', 'Music', 'Adventure', 'Course'],
          'Tools',
          'Generators',
        ],
      },
    },
  },
} satisfies Preview;
