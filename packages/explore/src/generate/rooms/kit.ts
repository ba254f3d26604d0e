import type { RoomSettings } from '../../settings.ts';
import { CAPS } from './kit/caps.ts';
import { CORRIDORS } from './kit/corridors.ts';
import { DUNGEON_ROOMS } from './kit/dungeon.ts';
import { FOREST_ROOMS } from './kit/forest.ts';
import { HALLS } from './kit/halls.ts';
import { SPACE_ROOMS } from './kit/space.ts';
import { STARTS } from './kit/starts.ts';
import { DIFFICULTIES, piecesOf, type Design, type Piece } from './piece.ts';
import { readKit } from './read-kit.ts';

/** Changing this list changes released levels, and so needs a new generator version. */
export const KIT: readonly Design[] = [
  ...STARTS,
  ...CORRIDORS,
  ...HALLS,
  ...DUNGEON_ROOMS,
  ...SPACE_ROOMS,
  ...FOREST_ROOMS,
  ...CAPS,
];

const turned = new WeakMap<Design, Piece[]>();

/** The pieces that suit a theme and a difficulty, the designer's own included. */
export function piecesFor({ theme, difficulty, kit }: RoomSettings): Piece[] {
  const hardest = DIFFICULTIES.indexOf(difficulty);
  return [...KIT, ...readKit(kit ?? [])]
    .filter((design) => design.themes?.includes(theme) ?? true)
    .filter((design) => DIFFICULTIES.indexOf(design.difficulty ?? 'easy') <= hardest)
    .flatMap((design) => {
      if (!turned.has(design)) turned.set(design, piecesOf(design));
      return turned.get(design)!;
    });
}
