import type { Theme } from '@playleaf/core/common-settings';
import { PALETTES } from '@playleaf/shell/art/palettes';

/** The colours of one theme's land and buildings. */
export interface Scenery {
  theme: Theme;
  ground: string;
  /** Patches of moss, meadow or dust, and of bare earth. */
  growth: string;
  bare: string;
  water: string;
  /** The tops of hills from the lowest to the highest, and the cliffs between them. */
  hills: readonly string[];
  cliff: string;
  bark: string;
  leaves: readonly string[];
  blossoms: readonly string[];
  lamp: string;
  /** What hides unseen places: indoors and at night, and in the open by day. */
  fog: string;
  mist: string;
  outside: string;
  floor: string;
  wall: string;
  carpet: string;
  trim: string;
  furniture: string;
}

export const SCENERY: Readonly<Record<Theme, Scenery>> = {
  dungeon: {
    theme: 'dungeon',
    ground: '#c2a67e',
    growth: '#a5a86a',
    bare: '#d3bb93',
    water: '#58a9b8',
    hills: ['#77708c', '#88819d', '#9b95ae', '#b0abc0', '#cbc8d6', '#eeedf4'],
    cliff: '#4d4463',
    bark: '#4a3330',
    leaves: ['#d9822f', '#c2552f', '#e0ad3c', '#7f9a48'],
    blossoms: ['#d9534a', '#7d6be0', '#f3ecd8'],
    lamp: PALETTES.dungeon.light,
    fog: PALETTES.dungeon.dark,
    mist: '#a9a3bf',
    outside: '#2a2439',
    floor: '#a3968a',
    wall: '#6d6788',
    carpet: '#a83a46',
    trim: '#e6b450',
    furniture: '#93603a',
  },
  space: {
    theme: 'space',
    ground: '#d99873',
    growth: '#c47f6e',
    bare: '#e8b288',
    water: '#45d6c4',
    hills: ['#84497c', '#7a529b', '#6f66b8', '#7888d0', '#9db6e6', '#dbeeff'],
    cliff: '#48285a',
    bark: '#2d2350',
    leaves: ['#3fdcc6', '#f06fb6', '#68b8ff', '#b7ec62'],
    blossoms: ['#45e6d2', '#ff7ac2', '#a8e4ff'],
    lamp: PALETTES.space.light,
    fog: PALETTES.space.dark,
    mist: '#8a6496',
    outside: '#0e1230',
    floor: '#9aa8bd',
    wall: '#4d5f8a',
    carpet: '#33587f',
    trim: '#5fe3f0',
    furniture: '#e08a3c',
  },
  forest: {
    theme: 'forest',
    ground: '#a9cc6e',
    growth: '#94bf5e',
    bare: '#dcc68c',
    water: '#5ab4dc',
    hills: ['#4f9150', '#66a055', '#8bab62', '#aaa880', '#c0b9a8', '#f1f3f2'],
    cliff: '#75523a',
    bark: '#573a28',
    leaves: ['#2c7a45', '#3f9a48', '#23685a', '#79b53f'],
    blossoms: ['#ffffff', '#ffd84d', '#f58bb0'],
    lamp: PALETTES.forest.light,
    fog: PALETTES.forest.dark,
    mist: '#b5d2cc',
    outside: '#3f7a48',
    floor: '#c4bb94',
    wall: '#868f7c',
    carpet: '#86b85a',
    trim: '#6ba04a',
    furniture: '#a06e40',
  },
};
