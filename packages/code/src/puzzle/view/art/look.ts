import type { Theme } from '@playleaf/core/common-settings';
import { PALETTES, type Palette } from '@playleaf/shell/art/palettes';
import { isActor, type Puzzle, type PuzzleItem } from '../../rules/level.ts';
import { effectsOf, triggerOf } from '../../rules/purpose.ts';

/** The side of a tile in the units that art is painted in. */
export const TILE = 64;

/** Each object shares a colour with its track and with what it sets off. Names and wires say the same. */
const TINTS = ['#4cc3ff', '#ff9f43', '#c79bff', '#5ee08a', '#ff8ab4', '#ffe14d'];

export interface Look {
  theme: Theme;
  palette: Palette;
  tintOf(item: PuzzleItem): string;
}

export function lookOf(puzzle: Puzzle, theme: Theme): Look {
  const tints = new Map<PuzzleItem, string>();
  const actors = puzzle.items.filter(isActor).sort((a, b) => (a.name < b.name ? -1 : 1));
  actors.forEach((actor, index) => {
    const trigger = triggerOf(puzzle, actor);
    const linked = trigger ? [trigger, ...effectsOf(puzzle, trigger)] : [];
    for (const item of [actor, ...linked]) tints.set(item, TINTS[index % TINTS.length]!);
  });
  const palette = PALETTES[theme];
  return { theme, palette, tintOf: (item) => tints.get(item) ?? palette.magic };
}
