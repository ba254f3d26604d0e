import type { Theme } from '@playleaf/core/common-settings';

/** One theme's colours, all as `#rrggbb`. */
export interface Palette {
  /** What unlit places fade to. */
  dark: string;
  floor: string;
  /** Paths, carpets and markings on the floor. */
  trim: string;
  wallTop: string;
  wallFace: string;
  /** Lamps and flames. */
  light: string;
  /** Magic, energy and exits. */
  magic: string;
  plant: string;
  water: string;
  wood: string;
  gold: string;
  danger: string;
}

export const PALETTES: Readonly<Record<Theme, Palette>> = {
  dungeon: {
    dark: '#0b0914',
    floor: '#9a8672',
    trim: '#a8384a',
    wallTop: '#4b4668',
    wallFace: '#6f6590',
    light: '#ffb347',
    magic: '#62e6c8',
    plant: '#6c9a4c',
    water: '#4a93c9',
    wood: '#96602f',
    gold: '#ffd24d',
    danger: '#ef5d6c',
  },
  space: {
    dark: '#050816',
    floor: '#8494ad',
    trim: '#f2a83b',
    wallTop: '#263559',
    wallFace: '#4c6699',
    light: '#8fe3ff',
    magic: '#d58cff',
    plant: '#4fd6a2',
    water: '#3fb6ec',
    wood: '#a9b6c9',
    gold: '#ffd24d',
    danger: '#ff6470',
  },
  forest: {
    dark: '#06110e',
    floor: '#b39c63',
    trim: '#dccb94',
    wallTop: '#3d8544',
    wallFace: '#245a38',
    light: '#ffe38a',
    magic: '#8fd8ff',
    plant: '#86bd52',
    water: '#4aa7d6',
    wood: '#85552e',
    gold: '#ffd24d',
    danger: '#ee6a55',
  },
};
