import type { Theme } from '@playleaf/core/common-settings';

/** The colours of one theme's map. */
export interface MapLook {
  theme: Theme;
  sea: string;
  deep: string;
  shallows: string;
  foam: string;
  sand: string;
  cliff: string;
  cliffShade: string;
  grass: string;
  grassLight: string;
  leaves: string;
  leavesLight: string;
  wall: string;
  stone: string;
  roof: string;
  window: string;
  plank: string;
  beam: string;
  cloud: string;
}

// prettier-ignore
export const MAP_LOOKS: Readonly<Record<Theme, MapLook>> = {
  forest: {
    theme: 'forest', sea: '#35aed0', deep: '#1c6fa8', shallows: '#7fe0e2', foam: '#ffffff',
    sand: '#f7e3a6', cliff: '#b07a4c', cliffShade: '#855636', grass: '#74c04e', grassLight: '#9adb62',
    leaves: '#2e8a4d', leavesLight: '#4fb35e', wall: '#fdf1d6', stone: '#c3c4d4', roof: '#e4573f',
    window: '#ffd96b', plank: '#e0aa64', beam: '#7a4c2a', cloud: '#f4f9ff',
  },
  dungeon: {
    theme: 'dungeon', sea: '#3d2f73', deep: '#171132', shallows: '#6a55b5', foam: '#c9b8ff',
    sand: '#9d92bb', cliff: '#625a86', cliffShade: '#443e63', grass: '#4f8f7d', grassLight: '#6cb093',
    leaves: '#245a58', leavesLight: '#38806f', wall: '#dccfbd', stone: '#a29cc0', roof: '#b83d5c',
    window: '#ffb347', plank: '#b98552', beam: '#4a2f22', cloud: '#bdb3e0',
  },
  space: {
    theme: 'space', sea: '#1d2560', deep: '#070a22', shallows: '#5a6bff', foam: '#dfe9ff',
    sand: '#8494c4', cliff: '#56629b', cliffShade: '#39426f', grass: '#a874d6', grassLight: '#c898ea',
    leaves: '#27b3c4', leavesLight: '#9af0f2', wall: '#eef3ff', stone: '#aab7d8', roof: '#f2913b',
    window: '#8fe3ff', plank: '#8fe3ff', beam: '#2a4a94', cloud: '#97a3dd',
  },
};
