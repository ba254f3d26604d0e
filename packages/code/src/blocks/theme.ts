import * as Blockly from 'blockly/core';
import { CODE_FONT } from '../view/code-font.ts';

/** White text has a contrast of at least 4.5 on each. */
export const BLOCK_COLOURS = {
  commands: '#1f6bd6',
  print: '#7a4bd1',
  variables: '#c2480c',
  arithmetic: '#1b7f4b',
  logic: '#0e7490',
  control: '#a8620a',
  functions: '#c42d6f',
  lists: '#b93a32',
  python: '#586378',
};
export type BlockStyle = keyof typeof BLOCK_COLOURS;

function darker(colour: string, share: number): string {
  return Blockly.utils.colour.blend('#000', colour, share)!;
}

/** The workspace's own colours come from the style sheet, so that they follow the `--play-*` tokens. */
export function blockTheme(): Blockly.Theme {
  const theme = new Blockly.Theme('playleaf');
  for (const [name, colour] of Object.entries(BLOCK_COLOURS)) {
    theme.setBlockStyle(name, {
      colourPrimary: colour,
      colourSecondary: darker(colour, 0.18),
      colourTertiary: darker(colour, 0.32),
      hat: '',
    });
  }
  theme.setFontStyle({ family: CODE_FONT, weight: '600', size: 13 });
  return theme;
}
